package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonType;
import dev.jsongate.tree.Member;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class IgnoredKeyword implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "ignored-keyword",
              "A keyword that has no effect where it stands: it is another draft's, it is beside"
                  + " `$ref` before 2019-09, it is for another type, or it lacks the keyword that"
                  + " it goes with.")
          .withSample(
              "{\"type\": \"array\", \"minLength\": 1}", "{\"type\": \"array\", \"minItems\": 1}");

  private record Reason(String why, String help) {}

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    for (Member member : written.members()) {
      Keyword keyword = Keyword.named(member.name());
      Reason reason = keyword == null ? null : reason(keyword, schema, written);
      if (reason != null) {
        visit.report(
            RULE.at(schema.span(member.key()), member.name() + " is ignored " + reason.why())
                .withHelp(reason.help()));
      }
    }
  }

  private static @Nullable Reason reason(Keyword keyword, Subschema schema, JsonObject written) {
    Draft draft = schema.draft();
    if (!keyword.isIn(draft)) {
      List<String> drafts =
          Arrays.stream(Draft.values()).filter(keyword::isIn).map(Draft::label).toList();
      return new Reason(
          "in draft " + draft.label(),
          "it belongs to draft " + Words.series(drafts, "and") + "; check $schema");
    }
    if (!keyword.constrains() || keyword == Keyword.REF) {
      return null;
    }
    if (draft.refStandsAlone() && written.has("$ref")) {
      return new Reason("beside $ref in draft " + draft.label(), "put the $ref into an allOf");
    }
    Clause type = schema.clause(Keyword.TYPE);
    JsonType needed = keyword.appliesTo();
    if (type != null
        && needed != null
        && keyword != Keyword.FORMAT
        && type.names().stream()
            .noneMatch(name -> name.replace("integer", "number").equals(Words.of(needed)))) {
      return new Reason(
          "for " + Expectations.types(type.names()), "it applies only to " + needed.phrase());
    }
    return withoutPartner(keyword, written);
  }

  private static @Nullable Reason withoutPartner(Keyword keyword, JsonObject written) {
    String lacking =
        switch (keyword) {
          case THEN, ELSE -> written.has("if") ? null : "if";
          case IF -> written.has("then") || written.has("else") ? null : "then or else";
          case MIN_CONTAINS, MAX_CONTAINS -> written.has("contains") ? null : "contains";
          case ADDITIONAL_ITEMS ->
              written.get("items") instanceof JsonArray ? null : "an array under items";
          default -> null;
        };
    return lacking == null ? null : new Reason("without " + lacking, "add that, or remove this");
  }
}

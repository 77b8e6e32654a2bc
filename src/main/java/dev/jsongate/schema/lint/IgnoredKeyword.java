package dev.jsongate.schema.lint;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.Member;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class IgnoredKeyword implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "ignored-keyword",
              "A keyword that has no effect: it belongs to another draft, it is beside"
                  + " `$ref` before 2019-09, it is for another type, or it lacks the keyword that"
                  + " it depends on.")
          .withSample(
              "{\"type\": \"array\", \"minLength\": 1}", "{\"type\": \"array\", \"minItems\": 1}");

  private record Reason(String why, String help) {}

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public List<Finding> check(Subschema schema, JsonObject written, LintContext context) {
    List<Finding> findings = new ArrayList<>(0);
    for (int i = 0; i < written.size(); i++) {
      Member member = written.member(i);
      Keyword keyword =
          context.extensions().keywordNames().contains(member.name())
              ? Keyword.CUSTOM
              : Keyword.named(member.name());
      Reason reason = keyword == null ? null : reason(keyword, schema, written);
      if (reason != null) {
        findings.add(
            RULE.at(schema.span(member.key()), member.name() + " is ignored " + reason.why())
                .withHelp(reason.help()));
      }
    }
    return findings;
  }

  private static @Nullable Reason reason(Keyword keyword, Subschema schema, JsonObject written) {
    Draft draft = schema.draft();
    if (!keyword.isIn(draft)) {
      List<String> drafts =
          Arrays.stream(Draft.values()).filter(keyword::isIn).map(Draft::label).toList();
      return schema.resource().dialect().isApi()
          ? new Reason(
              "in this version of the API specification",
              "remove it, or use a version whose schemas have it")
          : new Reason(
              "in draft " + draft.label(),
              "it belongs to draft " + Words.series(drafts, "and") + "; check $schema");
    }
    if (keyword == Keyword.SCHEMA
        && !written.equals(schema.resource().root())
        && namesOtherDraft(schema)) {
      return new Reason(
          "in a subschema without an "
              + schema.resource().dialect().idKeyword()
              + ", which is read as draft "
              + draft.label(),
          "give the subschema an id, move it to a file of its own, or remove $schema");
    }
    // The required of a Swagger parameter is not the keyword.
    if (!keyword.constrains()
        || keyword == Keyword.REF
        || (keyword == Keyword.REQUIRED && written.has("in"))) {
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
        && !type.types().contains(needed)) {
      return new Reason(
          "for " + Expectations.types(type.names()), "it applies only to " + needed.phrase());
    }
    return withoutPartner(keyword, written);
  }

  private static boolean namesOtherDraft(Subschema schema) {
    return Draft.ofMetaschema(requireNonNullElse(schema.text("$schema"), ""))
        .filter(named -> named != schema.draft())
        .isPresent();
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
    return lacking == null
        ? null
        : new Reason("without " + lacking, "add " + lacking + ", or remove " + keyword.spelling());
  }
}

package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.Member;

final class MissingDescription implements SchemaLintRule {
  private static final Rule RULE =
      Rule.off(
              Family.SCHEMA_LINT,
              "missing-description",
              "A property without a `description`, which editors and jsongate's own help would"
                  + " show.")
          .withSample(
              "{\"properties\": {\"id\": {\"type\": \"string\"}}}",
              "{\"properties\": {\"id\": {\"type\": \"string\", \"description\": \"The order's"
                  + " number.\"}}}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    for (Member member : written.membersOf("properties")) {
      Subschema property = schema.named(Keyword.PROPERTIES).get(member.name());
      if (property != null
          && !property.isFalse()
          && property.conjuncts().stream().allMatch(part -> part.text("description") == null)) {
        visit.report(
            RULE.at(
                    schema.span(member.key()),
                    "the property " + Words.quote(member.name()) + " has no description")
                .withHelp("say what it means"));
      }
    }
  }
}

package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import java.util.List;

final class InvalidEnumValue implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "invalid-enum-value",
              "An `enum` or `const` value that the rest of its schema rejects.")
          .withSample(
              "{\"type\": \"string\", \"enum\": [\"a\", 1]}",
              "{\"type\": \"string\", \"enum\": [\"a\", \"1\"]}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    for (Keyword keyword : List.of(Keyword.ENUM, Keyword.CONST)) {
      Clause listed = schema.clause(keyword);
      if (listed != null && schema.clauses().size() > 1) {
        listed
            .allowed()
            .forEach(
                value ->
                    visit.requireValid(
                        RULE, schema, value, "this " + keyword.spelling() + " value"));
      }
    }
  }
}

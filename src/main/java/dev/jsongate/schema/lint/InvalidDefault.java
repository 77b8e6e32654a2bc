package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;

final class InvalidDefault implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT, "invalid-default", "A `default` that its own schema rejects.")
          .withSample(
              "{\"type\": \"integer\", \"default\": \"80\"}",
              "{\"type\": \"integer\", \"default\": 80}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    JsonValue value = written.get("default");
    if (value != null) {
      visit.requireValid(RULE, schema, value, "this default");
    }
  }
}

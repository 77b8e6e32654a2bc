package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;

final class InvalidExamples implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "invalid-examples",
              "An entry of `examples` that its own schema rejects.")
          .withSample("{\"minimum\": 1, \"examples\": [0]}", "{\"minimum\": 1, \"examples\": [1]}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    written
        .itemsOf("examples")
        .forEach(example -> visit.requireValid(RULE, schema, example, "this example"));
  }
}

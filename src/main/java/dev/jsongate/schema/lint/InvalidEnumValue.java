package dev.jsongate.schema.lint;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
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
  public List<Finding> check(Subschema schema, JsonObject written, LintContext context) {
    if (schema.clauses().size() < 2) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>(0);
    for (Clause clause : schema.clauses()) {
      if (clause.keyword().listsValues()) {
        findings.addAll(
            context.rejected(
                clause.allowed(), schema, RULE, "this " + clause.keyword().spelling() + " value"));
      }
    }
    return findings;
  }
}

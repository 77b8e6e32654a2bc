package dev.jsongate.schema.lint;

import dev.jsongate.finding.Rule;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;

/** A rule that is shown each subschema written in a file. */
interface SchemaLintRule {
  Rule rule();

  void check(Subschema schema, JsonObject written, SchemaVisit visit);
}

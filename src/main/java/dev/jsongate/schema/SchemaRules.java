package dev.jsongate.schema;

import java.util.List;
import dev.jsongate.finding.Rule;

/** The ways in which a schema can fail to load. Documents that it would judge go unjudged. */
public final class SchemaRules {
  public static final Rule INVALID = Rule.error("schema-lint/invalid-schema", "A schema that breaks its metaschema, or has a pattern that JavaScript rejects.")
      .withSample("{\"type\": \"text\"}", "{\"type\": \"string\"}");
  public static final Rule UNRESOLVED = Rule.error("schema-lint/unresolved-ref", "A reference to something that isn't there, isn't fetched, or lies outside the repository.")
      .withSample("{\"$ref\": \"#/$defs/prce\", \"$defs\": {\"price\": {}}}", "{\"$ref\": \"#/$defs/price\", \"$defs\": {\"price\": {}}}");
  public static final Rule AMBIGUOUS = Rule.error("schema-lint/ambiguous-ref", "A reference to an `$id` that several other files declare.");
  public static final Rule LOOP = Rule.error("schema-lint/ref-loop", "References that lead back to themselves without stepping into the value.")
      .withSample("{\"allOf\": [{\"$ref\": \"#\"}]}", "{\"items\": {\"$ref\": \"#\"}}");

  private SchemaRules() {}

  public static List<Rule> all() {
    return List.of(INVALID, UNRESOLVED, AMBIGUOUS, LOOP);
  }
}

package dev.jsongate.schema;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import java.util.List;

/** The ways in which a schema can fail to load. Documents that it would judge go unjudged. */
public final class SchemaRules {
  public static final Rule INVALID =
      Rule.error(
              "schema-lint/invalid-schema",
              "A schema that breaks its metaschema, or has a pattern that JavaScript rejects.")
          .withSample("{\"type\": \"text\"}", "{\"type\": \"string\"}");
  public static final Rule UNRESOLVED =
      Rule.error(
              "schema-lint/unresolved-ref",
              "A reference to something that isn't there, isn't fetched, or lies outside the"
                  + " repository.")
          .withSample(
              "{\"$ref\": \"#/$defs/prce\", \"$defs\": {\"price\": {}}}",
              "{\"$ref\": \"#/$defs/price\", \"$defs\": {\"price\": {}}}");
  public static final Rule AMBIGUOUS =
      Rule.error(
          "schema-lint/ambiguous-ref", "A reference to an `$id` that several other files declare.");
  public static final Rule LOOP =
      Rule.error(
              "schema-lint/ref-loop",
              "References that lead back to themselves without stepping into the value.")
          .withSample("{\"allOf\": [{\"$ref\": \"#\"}]}", "{\"items\": {\"$ref\": \"#\"}}");

  public static final Rule UNKNOWN_VERSION =
      Rule.error(
          "schema/unknown-version",
          "A document that lacks the value which fills the placeholder in its set's `schema`, or"
              + " has one that no schema exists for.");

  private SchemaRules() {}

  /** Whether a finding means that a schema couldn't judge. */
  public static boolean isLoadFailure(Finding finding) {
    return finding.is(INVALID)
        || finding.is(UNRESOLVED)
        || finding.is(AMBIGUOUS)
        || finding.is(LOOP);
  }

  public static List<Rule> all() {
    return List.of(INVALID, UNRESOLVED, AMBIGUOUS, LOOP);
  }
}

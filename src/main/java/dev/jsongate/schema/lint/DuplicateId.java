package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Resource;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import java.util.HashMap;
import java.util.Map;

final class DuplicateId implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "duplicate-id",
              "An `$id` that another schema has too, so that a reference to it is ambiguous.")
          .withSample(
              "{\"$defs\": {\"a\": {\"$id\": \"urn:x:a\"}, \"b\": {\"$id\": \"urn:x:a\"}}}",
              "{\"$defs\": {\"a\": {\"$id\": \"urn:x:a\"}, \"b\": {\"$id\": \"urn:x:b\"}}}");

  private final Map<String, Span> firsts = new HashMap<>();

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    Resource resource = schema.resource();
    if (written.equals(resource.root())
        && written.get(resource.dialect().idKeyword()) instanceof JsonString id) {
      Span span = schema.span(id);
      Span first = firsts.putIfAbsent(resource.uri(), span);
      if (first != null
          && !(first.source().name().equals(span.source().name())
              && first.start() == span.start())) {
        visit.report(
            RULE.at(span, "another schema has the $id " + Words.quote(id.value()) + " too")
                .withHelp("give each schema, and each version, its own")
                .withRelated(first, "this is the other"));
      }
    }
  }
}

package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.Member;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class UnusedDefinition implements SchemaLintRule {
  private static final Rule RULE =
      Rule.off(
              Family.SCHEMA_LINT,
              "unused-definition",
              "A definition that no checked schema refers to.")
          .withSample(
              "{\"$defs\": {\"id\": {}}}",
              "{\"items\": {\"$ref\": \"#/$defs/id\"}, \"$defs\": {\"id\": {}}}");

  private record Use(Span from, Span target) {}

  private @Nullable List<Use> uses;

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    if (uses == null) {
      uses = visit.all().stream().flatMap(UnusedDefinition::uses).toList();
    }
    for (Member definition :
        Stream.of("$defs", "definitions")
            .flatMap(key -> written.membersOf(key).stream())
            .toList()) {
      Span body = schema.span(definition.value());
      boolean dynamic =
          definition.value() instanceof JsonObject object && object.has("$dynamicAnchor");
      if (!dynamic
          && uses.stream()
              .noneMatch(use -> holds(body, use.target()) && !holds(body, use.from()))) {
        visit.report(
            RULE.at(
                    schema.span(definition.key()),
                    "nothing refers to the definition " + Words.quote(definition.name()))
                .withHelp("use it, or remove it"));
      }
    }
  }

  private static Stream<Use> uses(Subschema schema) {
    return schema.clauses().stream()
        .filter(clause -> clause.keyword().holds() == Keyword.Holds.REFERENCE)
        .map(clause -> new Use(schema.span(), clause.schema().span()));
  }

  private static boolean holds(Span outer, Span inner) {
    return outer.source().name().equals(inner.source().name())
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }
}

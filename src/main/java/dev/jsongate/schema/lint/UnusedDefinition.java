package dev.jsongate.schema.lint;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.Member;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class UnusedDefinition implements CrossFileRule {
  private static final Rule RULE =
      Rule.off(
              Family.SCHEMA_LINT,
              "unused-definition",
              "A definition that no checked schema refers to.")
          .withSample(
              "{\"$defs\": {\"id\": {}}}",
              "{\"items\": {\"$ref\": \"#/$defs/id\"}, \"$defs\": {\"id\": {}}}");

  private record Use(Span from, Span target) {}

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public List<Finding> check(List<Subschema> all) {
    Map<String, List<Use>> usesByFile =
        all.stream()
            .flatMap(UnusedDefinition::uses)
            .collect(Collectors.groupingBy(use -> use.target().source().name()));
    List<Finding> findings = new ArrayList<>();
    for (Subschema schema : all) {
      List<Use> uses = usesByFile.getOrDefault(schema.span().source().name(), List.of());
      for (Member definition : schema.definitions()) {
        if (!isUsed(definition, schema.span(definition.value()), uses)) {
          findings.add(
              RULE.at(
                      schema.span(definition.key()),
                      "nothing refers to the definition " + Words.quote(definition.name()))
                  .withHelp("refer to the definition, or remove it"));
        }
      }
    }
    return findings;
  }

  private static boolean isUsed(Member definition, Span body, List<Use> uses) {
    return (definition.value() instanceof JsonObject object && object.has("$dynamicAnchor"))
        || uses.stream()
            .anyMatch(use -> contains(body, use.target()) && !contains(body, use.from()));
  }

  private static Stream<Use> uses(Subschema schema) {
    return schema.clauses().stream()
        .filter(Clause::isReference)
        .map(clause -> new Use(schema.span(), clause.schema().span()));
  }

  private static boolean contains(Span outer, Span inner) {
    return outer.source().name().equals(inner.source().name())
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }
}

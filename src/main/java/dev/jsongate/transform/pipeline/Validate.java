package dev.jsongate.transform.pipeline;

import dev.jsongate.finding.Words;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.transform.path.Match;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonType;
import dev.jsongate.tree.JsonValue;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Holds the value so far to a schema. A schema for one record would pass any array, and one for the
 * array any record, so the schema decides which it gets.
 *
 * @param shapes the types that its keywords are about
 * @param namesType whether it has a {@code type}, and so rejects the other shape by itself
 */
record Validate(
    Subschema schema, Paths paths, Validator validator, Set<JsonType> shapes, boolean namesType)
    implements Step {
  static Validate of(Subschema schema, Paths paths, Validator validator) {
    List<Clause> clauses =
        schema.inPlace().stream().flatMap(part -> part.clauses().stream()).toList();
    List<String> types =
        clauses.stream()
            .filter(clause -> clause.keyword() == Keyword.TYPE)
            .flatMap(clause -> clause.names().stream())
            .toList();
    Set<JsonType> shapes = EnumSet.noneOf(JsonType.class);
    clauses.stream()
        .flatMap(clause -> Stream.ofNullable(clause.keyword().appliesTo()))
        .forEach(shapes::add);
    Arrays.stream(JsonType.values())
        .filter(type -> types.contains(Words.of(type)))
        .forEach(shapes::add);
    return new Validate(schema, paths, validator, shapes, !types.isEmpty());
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    for (Match match : paths.matchesIn(value, work)) {
      for (Match part : isForItemsOf(match.value(), work) ? match.children() : List.of(match)) {
        check(part.value(), work.shown(part.pointer()), work);
      }
    }
    return value;
  }

  private boolean isForItemsOf(JsonValue value, Work work) {
    if (paths.isEmpty() && work.hasRecords()) {
      return value instanceof JsonArray && !isForArrays();
    }
    return value instanceof JsonArray && !namesType && shapes.equals(Set.of(JsonType.OBJECT));
  }

  private boolean isForArrays() {
    return shapes.equals(Set.of(JsonType.ARRAY));
  }

  private void check(JsonValue value, String pointer, Work work) {
    validator
        .validate(
            schema,
            work.document().withoutAliases().withRoot(value),
            pointer.isEmpty() ? Leniency.FILE : Leniency.NONE,
            pointer)
        .forEach(work::report);
  }

  @Override
  public boolean streams() {
    return paths.isEmpty() ? !isForArrays() : paths.stayInRecords();
  }
}

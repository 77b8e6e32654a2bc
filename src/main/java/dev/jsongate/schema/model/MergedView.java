package dev.jsongate.schema.model;

import dev.jsongate.document.tree.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Several subschemas that describe one value, read as a single schema. */
public interface MergedView {
  /** The subschemas, nearest first. */
  List<Subschema> parts();

  static MergedView of(List<Subschema> parts) {
    return () -> parts;
  }

  /** A schema and all that must hold with it. */
  static MergedView always(Subschema schema) {
    return of(schema.conjuncts());
  }

  static MergedView always(List<Subschema> schemas) {
    return of(union(schemas, Subschema::conjuncts));
  }

  /** A schema and all that may describe the same value, also in an alternative or a condition. */
  static MergedView possibly(Subschema schema) {
    return of(schema.inPlace());
  }

  static MergedView possibly(List<Subschema> schemas) {
    return of(union(schemas, Subschema::inPlace));
  }

  private static List<Subschema> union(
      List<Subschema> schemas, Function<Subschema, List<Subschema>> parts) {
    return schemas.size() == 1
        ? parts.apply(schemas.get(0))
        : schemas.stream().flatMap(schema -> parts.apply(schema).stream()).distinct().toList();
  }

  default Stream<Clause> allClauses() {
    return parts().stream().flatMap(part -> part.clauses().stream());
  }

  default List<Clause> clauses(Keyword... keywords) {
    List<Keyword> wanted = List.of(keywords);
    List<Clause> found = new ArrayList<>();
    for (Subschema part : parts()) {
      for (Clause clause : part.clauses()) {
        if (wanted.contains(clause.keyword())) {
          found.add(clause);
        }
      }
    }
    return found;
  }

  default boolean has(Keyword... keywords) {
    return has(List.of(keywords)::contains);
  }

  default boolean has(Predicate<Keyword> wanted) {
    return allClauses().map(Clause::keyword).anyMatch(wanted);
  }

  /** Whether a part is the schema {@code false}. */
  default boolean isFalse() {
    return parts().stream().anyMatch(Subschema::isFalse);
  }

  /** Whether no {@code type} excludes the type of this name. */
  default boolean allowsType(String name) {
    return clauses(Keyword.TYPE).stream().allMatch(type -> type.allowsType(name));
  }

  /** The subschemas under keywords such as {@code items}. */
  default List<Subschema> children(Keyword... keywords) {
    return clauses(keywords).stream().flatMap(clause -> clause.schemas().stream()).toList();
  }

  /** The keys of a keyword such as {@code properties}. */
  default List<String> names(Keyword keyword) {
    return clauses(keyword).stream()
        .flatMap(clause -> clause.named().keySet().stream())
        .distinct()
        .toList();
  }

  /** The subschemas that a keyword such as {@code properties} has under a key. */
  default List<Subschema> named(Keyword keyword, String key) {
    return parts().stream()
        .flatMap(part -> Stream.ofNullable(part.named(keyword).get(key)))
        .toList();
  }

  /** The names under {@code properties} that some value is allowed for. */
  default List<String> allowedNames() {
    return clauses(Keyword.PROPERTIES).stream()
        .flatMap(clause -> clause.named().entrySet().stream())
        .filter(property -> !property.getValue().isFalse())
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  /** What {@code properties} has for a name, with all that must hold with that. */
  default MergedView property(String name) {
    return always(named(Keyword.PROPERTIES, name));
  }

  /** The shortest of the lists of {@code const} and {@code enum}. Empty if there is none. */
  default List<JsonValue> fixedValues() {
    return clauses(Keyword.CONST, Keyword.ENUM).stream()
        .map(Clause::allowed)
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  default List<String> required() {
    return clauses(Keyword.REQUIRED).stream()
        .flatMap(clause -> clause.names().stream())
        .distinct()
        .toList();
  }

  /** The subschemas for the item at an index. */
  default List<Subschema> item(int index) {
    return parts().stream().flatMap(part -> Stream.ofNullable(part.item(index))).toList();
  }

  /** The number of items that have subschemas of their own. */
  default int tupleLength() {
    return clauses(Keyword.PREFIX_ITEMS).stream()
        .mapToInt(clause -> clause.schemas().size())
        .max()
        .orElse(0);
  }
}

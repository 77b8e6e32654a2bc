package dev.jsongate.tool.docgen.describe;

import static java.util.stream.Collectors.toSet;

import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Lists;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the subschemas that apply to one value, seen as a single schema.
 *
 * @param declarations the subschemas that are written for the value
 * @param parts the declarations and all that they include by reference or {@code allOf}, nearest
 *     first
 */
public record MergedSchema(List<Subschema> declarations, List<Subschema> parts)
    implements MergedView {
  public static MergedSchema of(Subschema schema) {
    return of(List.of(schema));
  }

  static MergedSchema of(List<Subschema> schemas) {
    return new MergedSchema(
        schemas.stream().distinct().toList(), MergedView.always(schemas).parts());
  }

  /** The parts that are written in place, without those that references lead to. */
  private MergedView own() {
    return MergedView.of(
        declarations.stream()
            .flatMap(schema -> schema.reach(keyword -> keyword == Keyword.ALL_OF).stream())
            .toList());
  }

  /** The references in {@link #own}. */
  List<Reference> bases() {
    return own().allClauses().filter(Clause::isReference).map(Reference::of).distinct().toList();
  }

  /** Whether it adds no more than annotations and a type to a single reference. */
  boolean isAlias() {
    return bases().size() == 1
        && own()
            .allClauses()
            .allMatch(clause -> clause.keyword().isConjunct() || clause.keyword() == Keyword.TYPE);
  }

  /** Whether it has no subschemas for inner values, alternatives or conditions. */
  boolean isLeaf() {
    return allClauses()
        .map(Clause::keyword)
        .allMatch(keyword -> keyword.isConjunct() || keyword.holds() == Keyword.Holds.ASSERTION);
  }

  /** Whether it has properties or positional items, which are shown in a table. */
  boolean hasTable() {
    return !children(Keyword.PROPERTIES, Keyword.PATTERN_PROPERTIES, Keyword.PREFIX_ITEMS)
        .isEmpty();
  }

  boolean allowsEverything() {
    return !isFalse() && allClauses().allMatch(clause -> clause.keyword().isConjunct());
  }

  /** Whether it is plain to see that no value is valid. */
  boolean allowsNothing() {
    return isFalse()
        || children(Keyword.NOT).stream().anyMatch(MergedSchema::isEmptySchema)
        || (has(Keyword.TYPE, Keyword.ENUM, Keyword.CONST) && types().isEmpty());
  }

  static boolean isEmptySchema(Subschema schema) {
    return schema.isTrue() && schema.linkErrors().isEmpty();
  }

  /** The subschemas under keywords such as {@code items}, merged. */
  MergedSchema child(Keyword... keywords) {
    return of(children(keywords));
  }

  /** Another part's {@code additionalProperties} or {@code patternProperties} can apply too. */
  MergedSchema property(String name, Limits limits) {
    List<Subschema> applying = new ArrayList<>(Patterns.applying(parts, name, limits));
    applying.removeIf(MergedSchema::isEmptySchema);
    return of(Lists.concat(named(Keyword.PROPERTIES, name), applying));
  }

  /** The types that every part allows. The list is empty if no part limits the type. */
  List<String> types() {
    List<Clause> declared = clauses(Keyword.TYPE);
    List<JsonValue> allowed = allowedValues();
    Stream<String> candidates =
        allowed != null
            ? allowed.stream().map(MergedSchema::typeOf)
            : declared.stream().flatMap(clause -> clause.names().stream());
    List<String> types = new ArrayList<>(candidates.distinct().filter(this::allowsType).toList());
    if (types.contains("number")) {
      types.remove("integer");
    }
    return types;
  }

  private static String typeOf(JsonValue value) {
    return value instanceof JsonNumber number && number.isInteger()
        ? "integer"
        : Words.of(value.type());
  }

  /**
   * The values that every {@code enum}, {@code const} and {@code type} allows, if they are listed.
   */
  @Nullable List<JsonValue> allowedValues() {
    List<Clause> lists = clauses(Keyword.ENUM, Keyword.CONST);
    if (lists.isEmpty()) {
      return null;
    }
    List<JsonValue> values = new ArrayList<>(lists.get(0).allowed());
    for (Clause other : lists.subList(1, lists.size())) {
      Set<String> keys = other.allowed().stream().map(Values::key).collect(toSet());
      values.removeIf(value -> !keys.contains(Values.key(value)));
    }
    values.removeIf(value -> !allowsType(typeOf(value)));
    return values;
  }

  /** The nearest value under a key such as {@code default}. */
  @Nullable JsonValue annotation(String key) {
    return parts.stream()
        .map(part -> part.note(key))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The title of a referenced schema names that schema, not this value. */
  String title() {
    return nearestText(own(), "title");
  }

  /** An object with properties of its own doesn't take the description of what it includes. */
  public String description() {
    return nearestText(
        hasTable() && !isAlias() ? own() : this, "markdownDescription", "description");
  }

  /** Whether its description, if any, is that of the one schema that it refers to. */
  boolean hasOnlyLinkedDescription() {
    return isAlias() && nearestText(own(), "markdownDescription", "description").isEmpty();
  }

  private static String nearestText(MergedView sources, String... keys) {
    for (Subschema part : sources.parts()) {
      for (String key : keys) {
        if (part.note(key) instanceof JsonString text && !text.value().isBlank()) {
          return text.value().strip();
        }
      }
    }
    return "";
  }

  /** Editors also take a {@code deprecationMessage} alone as a deprecation. */
  public boolean isDeprecated() {
    return isMarked("deprecated") || annotation("deprecationMessage") instanceof JsonString;
  }

  boolean isMarked(String key) {
    return parts.stream().anyMatch(part -> part.isMarked(key));
  }
}

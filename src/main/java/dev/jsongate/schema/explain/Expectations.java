package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.JsonWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what a keyword asks for, in words that can follow "must". */
public final class Expectations {
  private static final int LONGEST_LITERAL = 100;

  private Expectations() {}

  public static String of(Subschema schema, Clause clause) {
    return switch (clause.keyword()) {
      case TYPE -> "be " + types(clause.names());
      case ENUM, CONST ->
          clause.allowed().isEmpty()
              ? "not be there"
              : "be " + Words.series(literals(clause.allowed()), "or");
      case MINIMUM -> "be at least " + literal(clause.value());
      case MAXIMUM -> "be at most " + literal(clause.value());
      case EXCLUSIVE_MINIMUM -> "be greater than " + literal(clause.value());
      case EXCLUSIVE_MAXIMUM -> "be less than " + literal(clause.value());
      case MULTIPLE_OF -> "be a multiple of " + literal(clause.value());
      case MIN_LENGTH -> "have at least " + Words.count(clause.count(), "character");
      case MAX_LENGTH -> "have at most " + Words.count(clause.count(), "character");
      case MIN_ITEMS -> "have at least " + Words.count(clause.count(), "item");
      case MAX_ITEMS -> "have at most " + Words.count(clause.count(), "item");
      case MIN_PROPERTIES -> "have at least " + Words.count(clause.count(), "property");
      case MAX_PROPERTIES -> "have at most " + Words.count(clause.count(), "property");
      case PATTERN -> "match " + Words.shorten(clause.text(), LONGEST_LITERAL);
      case FORMAT -> "be a valid " + clause.text();
      case UNIQUE_ITEMS -> "have no item twice";
      case REQUIRED ->
          "have " + Words.series(clause.names().stream().map(Words::quote).toList(), "and");
      case CONTAINS -> "have an item that would " + summary(clause.schema());
      case MIN_CONTAINS, MAX_CONTAINS ->
          "have at "
              + (clause.keyword() == Keyword.MIN_CONTAINS ? "least " : "most ")
              + Words.count(clause.count(), "item")
              + " that would "
              + summary(requireNonNull(schema.child(Keyword.CONTAINS)));
      case NOT -> forbids(clause.schema());
      default -> "satisfy " + clause.source().name();
    };
  }

  private static String forbids(Subschema schema) {
    if (schema.isTrue()) {
      return "not be there";
    }
    Clause required = schema.clause(Keyword.REQUIRED);
    if (required != null
        && schema.clauses().stream()
            .allMatch(
                clause ->
                    clause.keyword() == Keyword.REQUIRED || clause.keyword() == Keyword.TYPE)) {
      return "not " + of(schema, required) + (required.names().size() > 1 ? " together" : "");
    }
    if (required != null && required.names().size() > 1) {
      return "not " + of(schema, required) + " together with such values";
    }
    return "not "
        + requireNonNullElse(
            summary(schema, 0),
            "match " + requireNonNullElse(name(schema), "what its schema rules out with not"));
  }

  /** What a small schema asks for; a larger one goes by its name. */
  public static String summary(Subschema schema) {
    return requireNonNullElse(
        summary(schema, 0), "match " + requireNonNullElse(name(schema), "the schema"));
  }

  private static @Nullable String summary(Subschema schema, int depth) {
    List<String> parts = new ArrayList<>();
    for (Subschema part : schema.conjuncts()) {
      for (Clause clause : part.clauses()) {
        boolean implied =
            clause.keyword().isConjunct()
                || (clause.keyword() == Keyword.TYPE && part.clauses().size() > 1);
        if (!implied) {
          parts.add(depth > 2 ? null : summary(part, clause, depth));
        }
      }
    }
    return parts.isEmpty() || parts.size() > 3 || parts.contains(null)
        ? null
        : String.join(" and ", parts);
  }

  private static @Nullable String summary(Subschema schema, Clause clause, int depth) {
    List<String> parts = new ArrayList<>();
    if (clause.keyword() == Keyword.PROPERTIES) {
      clause
          .named()
          .forEach(
              (name, property) -> {
                String inner = summary(property, depth + 1);
                parts.add(
                    inner == null
                        ? null
                        : "have "
                            + Words.quote(name)
                            + " "
                            + inner.replaceFirst("^be ", "set to "));
              });
    } else if (clause.keyword() == Keyword.ANY_OF || clause.keyword() == Keyword.ONE_OF) {
      clause.schemas().forEach(branch -> parts.add(summary(branch, depth + 1)));
    } else if (clause.keyword().holds() == Keyword.Holds.ASSERTION
        && clause.keyword() != Keyword.MIN_CONTAINS
        && clause.keyword() != Keyword.MAX_CONTAINS) {
      parts.add(of(schema, clause));
    }
    return parts.isEmpty() || parts.size() > 4 || parts.contains(null)
        ? null
        : String.join(clause.keyword() == Keyword.PROPERTIES ? " and " : " or ", parts);
  }

  /** What the schema's author calls it: its title, or the last part of its reference. */
  public static @Nullable String name(Subschema schema) {
    String title =
        schema.conjuncts().stream()
            .limit(2)
            .map(part -> part.text("title"))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    String reference = schema.text("$ref");
    String name =
        title != null
            ? title
            : reference == null ? null : reference.substring(reference.lastIndexOf('/') + 1);
    return name == null ? null : Words.quote(name);
  }

  public static String types(List<String> names) {
    return Words.series(
        names.stream()
            .distinct()
            .map(
                name ->
                    name.equals("null") ? name : (name.matches("[aeiou].*") ? "an " : "a ") + name)
            .toList(),
        "or");
  }

  static List<String> literals(List<JsonValue> values) {
    return values.stream().map(Expectations::literal).toList();
  }

  /** A value from a schema, which unlike a document's is never a secret. */
  public static String literal(JsonValue value) {
    return Words.shorten(JsonWriter.compact(value), LONGEST_LITERAL);
  }
}

package dev.jsongate.schema.explain;

import static dev.jsongate.schema.explain.Expectation.be;
import static dev.jsongate.schema.explain.Expectation.have;
import static dev.jsongate.schema.explain.Expectation.match;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Describes what a keyword requires, in words that can follow "must". */
public final class Expectations {
  private static final int LONGEST_LITERAL = 100;

  private Expectations() {}

  public static String of(Subschema schema, Clause clause) {
    return expectation(schema, clause).infinitive();
  }

  /** Null unless the keyword limits a type, a number or a size. Its words then need no markup. */
  public static @Nullable Expectation ofLimit(Clause clause) {
    return switch (clause.keyword()) {
      case TYPE -> be(types(clause.names()));

      case MINIMUM -> be("at least " + literal(clause.value()));
      case MAXIMUM -> be("at most " + literal(clause.value()));
      case EXCLUSIVE_MINIMUM -> be("greater than " + literal(clause.value()));
      case EXCLUSIVE_MAXIMUM -> be("less than " + literal(clause.value()));
      case MULTIPLE_OF -> be("a multiple of " + literal(clause.value()));
      case MIN_LENGTH -> have("at least " + count(clause, "character"));
      case MAX_LENGTH -> have("at most " + count(clause, "character"));
      case MIN_ITEMS -> have("at least " + count(clause, "item"));
      case MAX_ITEMS -> have("at most " + count(clause, "item"));
      case MIN_PROPERTIES -> have("at least " + count(clause, "property"));
      case MAX_PROPERTIES -> have("at most " + count(clause, "property"));
      default -> null;
    };
  }

  /** With all digits, also of a size that no int holds. */
  private static String count(Clause size, String noun) {
    return Words.count(size.count(), noun)
        .replaceFirst("\\d+", literal(JsonNumber.of(size.number())));
  }

  static Expectation expectation(Subschema schema, Clause clause) {
    return switch (clause.keyword()) {
      case ENUM, CONST -> clause.allowed().isEmpty() ? Expectation.ABSENT : oneOf(clause.allowed());
      case PATTERN -> match(Words.shorten(clause.text(), LONGEST_LITERAL));
      case FORMAT -> be(clause.text().equals("byte") ? "valid Base64" : "a valid " + clause.text());
      case CUSTOM -> CustomViolations.expectation(clause);
      case UNIQUE_ITEMS -> have("no item twice");
      case REQUIRED ->
          have(Words.series(clause.names().stream().map(Words::quote).toList(), "and"));
      case CONTAINS -> have("an item that would " + summary(clause.schema()));
      case MIN_CONTAINS, MAX_CONTAINS ->
          have(
              "at "
                  + (clause.keyword() == Keyword.MIN_CONTAINS ? "least " : "most ")
                  + Words.count(clause.count(), "item")
                  + " that would "
                  + summary(requireNonNull(schema.child(Keyword.CONTAINS))));
      case NOT -> forbids(clause.schema());
      default ->
          requireNonNullElse(
              ofLimit(clause), new Expectation(Expectation.Verb.SATISFY, clause.source().name()));
    };
  }

  static Expectation oneOf(List<JsonValue> values) {
    return be(Words.series(literals(values), "or"));
  }

  private static Expectation forbids(Subschema schema) {
    if (schema.isTrue()) {
      return Expectation.ABSENT;
    }
    Clause required = schema.clause(Keyword.REQUIRED);
    if (required != null
        && schema.clauses().stream()
            .allMatch(
                clause ->
                    clause.keyword() == Keyword.REQUIRED || clause.keyword() == Keyword.TYPE)) {
      return expectation(schema, required)
          .negated()
          .plus(required.names().size() > 1 ? " together" : "");
    }
    if (required != null && required.names().size() > 1) {
      return expectation(schema, required).negated().plus(" together with such values");
    }
    return requireNonNullElse(
            summary(schema, 0), match(requireNonNullElse(name(schema), "the schema under \"not\"")))
        .negated();
  }

  /** What a small schema requires. For a larger schema, it gives the name. */
  public static String summary(Subschema schema) {
    return requireNonNullElse(
            summary(schema, 0), match(requireNonNullElse(name(schema), "the schema")))
        .infinitive();
  }

  /** Null if the schema is too large to describe. */
  private static @Nullable Expectation summary(Subschema schema, int depth) {
    List<Expectation> parts = new ArrayList<>();
    for (Subschema part : schema.conjuncts()) {
      for (Clause clause : part.clauses()) {
        boolean implied =
            clause.keyword().isConjunct()
                || (clause.keyword() == Keyword.TYPE && part.clauses().size() > 1);
        if (!implied) {
          Expectation expectation = depth > 2 ? null : summary(part, clause, depth);
          if (expectation == null || parts.size() == 3) {
            return null;
          }
          parts.add(expectation);
        }
      }
    }
    return parts.isEmpty() ? null : Expectation.join(parts, "and");
  }

  private static @Nullable Expectation summary(Subschema schema, Clause clause, int depth) {
    return switch (clause.keyword()) {
      case PROPERTIES, ANY_OF, ONE_OF -> summaryOfChildren(clause, depth);
      case MIN_CONTAINS, MAX_CONTAINS -> null;
      default ->
          clause.keyword().holds() == Keyword.Holds.ASSERTION ? expectation(schema, clause) : null;
    };
  }

  private static @Nullable Expectation summaryOfChildren(Clause clause, int depth) {
    List<String> names = List.copyOf(clause.named().keySet());
    List<Expectation> parts = new ArrayList<>();
    for (Subschema child : clause.schemas()) {
      Expectation inner = summary(child, depth + 1);
      if (inner == null || parts.size() == 4) {
        return null;
      }
      parts.add(names.isEmpty() ? inner : ofProperty(names.get(parts.size()), inner));
    }
    return parts.isEmpty() ? null : Expectation.join(parts, names.isEmpty() ? "or" : "and");
  }

  private static Expectation ofProperty(String name, Expectation inner) {
    return have(
        Words.quote(name)
            + (inner.verb() == Expectation.Verb.BE
                ? " set to " + inner.complement()
                : " that " + inner.singular()));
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
    String name = title != null ? title : schema.referenceName();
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

  /** A view, since a message shows only the first few of a long list. */
  public static List<String> literals(List<JsonValue> values) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return literal(values.get(index));
      }

      @Override
      public int size() {
        return values.size();
      }
    };
  }

  /** A value from a schema, which unlike a document's is never a secret. */
  public static String literal(JsonValue value) {
    return Words.shorten(JsonWriter.compact(value), LONGEST_LITERAL);
  }
}

package dev.jsongate.check.compat.changes;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says briefly what a subschema asks for, in words that can follow "must". */
final class Requirements {
  private static final int MOST_VALUES = 3;

  private Requirements() {}

  static String of(Subschema owner, Clause clause) {
    if (clause.keyword().holds() != Keyword.Holds.ASSERTION) {
      return switch (clause.keyword()) {
        case ANY_OF -> "match an alternative of anyOf";
        case ONE_OF -> "match exactly one alternative of oneOf";
        default -> "satisfy its " + clause.source().name() + " rule";
      };
    }
    if (clause.source().name().equals(Keyword.FORMAT.spelling())) {
      // OpenAPI's integer formats are linked as bounds.
      return "be a valid " + Values.text(clause.source().value());
    }
    if (clause.keyword() == Keyword.UNIQUE_ITEMS) {
      return "have unique items";
    }
    boolean isList = clause.keyword() == Keyword.ENUM && clause.allowed().size() > MOST_VALUES;
    return isList
        ? "be one of " + clause.allowed().size() + " listed values"
        : Expectations.of(owner, clause);
  }

  /**
   * The name of its definition, or what it asserts if that is one thing, or else what it is for.
   */
  static String of(Subschema schema) {
    String reference = referenceOf(schema);
    if (reference != null) {
      return "match " + reference;
    }
    List<Clause> clauses = schema.clauses();
    return clauses.size() == 1 && clauses.get(0).keyword().holds() == Keyword.Holds.ASSERTION
        ? of(schema, clauses.get(0))
        : "match a schema" + subjectOf(schema).map(subject -> " for " + subject).orElse("");
  }

  /** What tells an alternative from the others. */
  static Optional<String> nameOf(Subschema alternative) {
    return Optional.ofNullable(Expectations.name(alternative))
        .or(() -> discriminatorOf(alternative))
        .or(() -> subjectOf(alternative).map(subject -> "for " + subject));
  }

  private static Optional<String> subjectOf(Subschema alternative) {
    MergedView all = MergedView.always(alternative);
    Clause clause =
        Stream.of(Keyword.CONST, Keyword.ENUM, Keyword.REQUIRED, Keyword.TYPE)
            .flatMap(keyword -> all.clauses(keyword).stream())
            .findFirst()
            .orElse(null);
    if (clause == null) {
      return Optional.empty();
    }
    return Optional.of(
        switch (clause.keyword()) {
          case REQUIRED ->
              "objects with "
                  + Words.list(clause.names().stream().map(Words::quote).toList(), MOST_VALUES);
          case TYPE -> Expectations.types(clause.names());
          default -> Words.list(Expectations.literals(clause.allowed()), MOST_VALUES);
        });
  }

  static @Nullable String referenceOf(Subschema schema) {
    for (Subschema part : schema.conjuncts()) {
      String name = part.referenceName();
      if (name != null) {
        return Words.quote(name);
      }
    }
    return null;
  }

  private static Optional<String> discriminatorOf(Subschema schema) {
    for (String name : MergedView.possibly(schema).allowedNames()) {
      List<JsonValue> values = schema.fixedValuesOf(name);
      if (values.size() == 1) {
        return Optional.of(
            "for objects whose "
                + Words.quote(name)
                + " is "
                + Expectations.literal(values.get(0)));
      }
    }
    return Optional.empty();
  }
}

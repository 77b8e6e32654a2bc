package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.evaluate.ValidationContext;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the help for a violation: a likely fix, then the texts of the schema's author. */
final class Advice {
  private static final int MOST_BRANCHES = 6;
  private static final int MOST_PER_BRANCH = 2;

  private Advice() {}

  static @Nullable String of(Violation violation, ValidationContext context) {
    return sentences(
        fix(violation, context),
        SchemaTexts.errorMessage(violation),
        SchemaTexts.description(violation));
  }

  private static @Nullable String sentences(@Nullable String... parts) {
    StringBuilder text = new StringBuilder();
    for (String part : parts) {
      if (part != null) {
        text.append(
                text.isEmpty()
                    ? ""
                    : ".?!".indexOf(text.charAt(text.length() - 1)) >= 0 ? " " : ". ")
            .append(part);
      }
    }
    return text.isEmpty() ? null : text.toString();
  }

  private static @Nullable String fix(Violation violation, ValidationContext context) {
    String forApi = ApiAdvice.of(violation);
    if (forApi != null) {
      return forApi;
    }
    Violation.Detail detail = violation.detail();
    ReachedValue place = violation.place();
    if (detail instanceof Violation.Unwanted) {
      return meant(violation).map(Spelling::didYouMean).orElseGet(() -> forUnwanted(violation));
    }
    if (detail instanceof Violation.BadName bad) {
      return fix(bad.reasons().get(0), context);
    }
    if (detail instanceof Violation.Missing missing) {
      return forMissing(place.whole(), missing.name());
    }
    if (detail instanceof Violation.NoneMatch none) {
      return Messages.isAllAboutPlace(none, place)
          ? ValueAdvice.of(violation, context)
          : forAlternatives(violation, none);
    }
    List<JsonValue> allowed = violation.allowed().values();
    if (allowed.size() > 1) {
      String hint = ValueAdvice.of(violation, context);
      return sentences(
          hint,
          (hint == null ? "allowed: " : "Allowed: ") + Words.list(Expectations.literals(allowed)));
    }
    return switch (requireNonNull(violation.clause()).keyword()) {
      case UNIQUE_ITEMS -> "remove one of the two";
      case ONE_OF ->
          detail instanceof Violation.SeveralMatch
              ? "remove or add a property so that only one matches; if several may, the schema"
                  + " needs anyOf"
              : null;
      default -> ValueAdvice.of(violation, context);
    };
  }

  private static String forMissing(Subschema ofObject, String name) {
    List<JsonValue> values =
        ofObject.inPlace().stream().flatMap(part -> part.fixedValuesOf(name).stream()).toList();
    if (!values.isEmpty()) {
      return "add it, as "
          + Words.series(Expectations.literals(values).stream().distinct().toList(), "or");
    }
    return MergedView.possibly(ofObject).property(name).clauses(Keyword.TYPE).stream()
        .findFirst()
        .map(type -> "add it, as " + Expectations.types(type.names()))
        .orElse("add it");
  }

  /** The allowed key or value that the wrong one is probably a misspelling of. */
  static Optional<String> meant(Violation violation) {
    if (violation.detail() instanceof Violation.Unwanted unwanted) {
      return Optional.ofNullable(unwanted.meant()).or(() -> closestKey(violation));
    }
    if (!(violation.place().value() instanceof JsonString text)) {
      return Optional.empty();
    }
    if (violation.detail() instanceof Violation.NoneMatch none) {
      return none.branches().stream()
          .flatMap(branch -> meant(branch.violations().get(0)).stream())
          .findFirst();
    }
    return violation.breaks(Keyword.TYPE)
            && requireNonNull(violation.clause()).names().contains("boolean")
        ? Spelling.closest(text.value(), List.of("true", "false"))
        : violation.allowed().closest(text.value());
  }

  private static Optional<String> closestKey(Violation violation) {
    JsonObject object = ownerOfUnknownKey(violation);
    if (object == null) {
      return Optional.empty();
    }
    String name = violation.place().name();
    List<String> near =
        declaring(violation).parts().stream()
            .flatMap(part -> part.closestProperty(name, object).stream())
            .toList();
    return Spelling.closest(name, near);
  }

  /** The schemas whose properties count as declared for the keyword that rejects a key. */
  private static MergedView declaring(Violation violation) {
    return violation.breaks(Keyword.ADDITIONAL_PROPERTIES)
        ? MergedView.of(List.of(violation.schema()))
        : MergedView.possibly(violation.schema());
  }

  /** There is none for an item, and for a key that the schema declares and forbids. */
  private static @Nullable JsonObject ownerOfUnknownKey(Violation violation) {
    ReachedValue parent = violation.place().parent();
    return parent != null
            && parent.value() instanceof JsonObject object
            && !violation.breaks(Keyword.PROPERTIES)
        ? object
        : null;
  }

  private static String forUnwanted(Violation violation) {
    return ownerOfUnknownKey(violation) == null ? "remove it" : forUnknownKey(violation);
  }

  private static String forUnknownKey(Violation violation) {
    List<String> known = declaring(violation).allowedNames();
    List<String> allowed = new ArrayList<>(known);
    // The others are only counted.
    allowed.subList(0, Math.min(allowed.size(), Words.LONGEST_LIST)).replaceAll(Words::quote);
    violation
        .schema()
        .named(Keyword.PATTERN_PROPERTIES)
        .keySet()
        .forEach(pattern -> allowed.add("keys that match " + Words.shorten(pattern, 100)));
    return allowed.isEmpty() || known.contains(violation.place().name())
        ? "remove it"
        : "remove it. Allowed: " + Words.list(allowed);
  }

  private static String forAlternatives(Violation violation, Violation.NoneMatch none) {
    List<Subschema> all = requireNonNull(violation.clause()).schemas();
    return none.branches().stream()
        .limit(MOST_BRANCHES)
        .map(
            branch ->
                "for "
                    + Messages.label(branch.schema(), all)
                    + ", "
                    + requirements(branch, violation.place(), 0))
        .collect(joining("; "));
  }

  /** What an alternative needs, as in "it must have "a" and /b must be a string". */
  private static String requirements(Violation.Branch branch, ReachedValue around, int depth) {
    List<Violation> violations = branch.violations();
    return violations.stream()
            .limit(MOST_PER_BRANCH)
            .map(violation -> requirement(violation, around, depth))
            .collect(joining(" and "))
        + (violations.size() > MOST_PER_BRANCH ? ", and more" : "");
  }

  private static String requirement(Violation violation, ReachedValue around, int depth) {
    if (violation.detail() instanceof Violation.NoneMatch nested
        && !Messages.isAllAboutPlace(nested, violation.place())) {
      // Alternatives that are nested even deeper are shown by the first of them.
      return depth > 0
          ? requirements(nested.branches().get(0), around, depth + 1)
          : nested.branches().stream()
              .map(branch -> requirements(branch, around, depth + 1))
              .distinct()
              .limit(MOST_BRANCHES / 2)
              .collect(joining(", or "));
    }
    return (violation.place().is(around) ? "it" : violation.place().shown())
        + " must "
        + Messages.expectation(violation).infinitive();
  }
}

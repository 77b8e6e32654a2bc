package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.Pointers;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import org.jspecify.annotations.Nullable;

/**
 * A keyword that rejects a value.
 *
 * @param clause none if the whole schema is {@code false}
 * @param pointer the value; for a missing property, the place that it would have
 * @param name the property that is missing or unwanted
 */
public record Blame(
    Subschema schema,
    @Nullable Clause clause,
    Kind kind,
    String pointer,
    @Nullable String name,
    boolean conditional) {
  /** How the value fails. */
  public enum Kind {
    MISSING,
    UNWANTED,
    /** Several alternatives of a {@code oneOf} match. */
    OVERLAP,
    OTHER
  }

  public static Blame of(Violation violation) {
    Violation.Detail detail = violation.detail();
    ReachedValue place = violation.place();
    boolean requires =
        violation.breaks(Keyword.REQUIRED) || violation.breaks(Keyword.DEPENDENT_REQUIRED);
    boolean conditional =
        violation.condition() != null
            || violation.breaks(Keyword.DEPENDENT_REQUIRED)
            || violation.breaks(Keyword.DEPENDENT_SCHEMAS);
    String missing =
        detail instanceof Violation.Missing absent
            ? absent.name()
            : requires && detail instanceof Violation.Unwanted misspelt ? misspelt.meant() : null;
    if (missing != null) {
      ReachedValue object =
          detail instanceof Violation.Missing ? place : requireNonNull(place.parent());
      return new Blame(
          violation.schema(),
          violation.clause(),
          Kind.MISSING,
          Pointers.child(object.pointer(), missing),
          missing,
          conditional);
    }
    Kind kind =
        detail instanceof Violation.Unwanted
            ? Kind.UNWANTED
            : detail instanceof Violation.SeveralMatch ? Kind.OVERLAP : Kind.OTHER;
    boolean aboutParent =
        detail instanceof Violation.Duplicate || detail instanceof Violation.BadName;

    return new Blame(
        violation.schema(),
        violation.clause(),
        kind,
        (aboutParent ? requireNonNull(place.parent()) : place).pointer(),
        place.member() == null ? null : place.name(),
        conditional);
  }
}

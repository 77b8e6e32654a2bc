package dev.jsongate.schema.explain;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.extension.CustomViolation;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.ValueSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One cause of a failure, before it is put into words.
 *
 * @param schema the subschema that holds the clause
 * @param clause the keyword that fails; none if the whole schema is {@code false}
 * @param condition the {@code if} that made the keyword apply
 */
public record Violation(
    ReachedValue place,
    Subschema schema,
    @Nullable Clause clause,
    Detail detail,
    @Nullable Condition condition) {

  /** An {@code if} and the value that did or didn't meet it. */
  public record Condition(Subschema owner, ReachedValue place, boolean met) {}

  /** The facts that the keyword alone doesn't give. */
  sealed interface Detail {}

  /** The value violates the clause, and there is no further detail. */
  record Plain() implements Detail {}

  /** The object lacks a property, which may be needed only {@code because} another is there. */
  public record Missing(String name, @Nullable String because) implements Detail {}

  /** The member or item must not be there; it may be a misspelling of {@code meant}. */
  public record Unwanted(@Nullable String meant) implements Detail {}

  /** The member's key breaks {@code propertyNames}. */
  record BadName(List<Violation> reasons) implements Detail {}

  /** The item repeats an earlier one. */
  public record Duplicate(JsonValue first, int firstIndex) implements Detail {}

  /** The value is none of those that the alternatives allow between them. */
  record NotAmong(ValueSet allowed) implements Detail {}

  /** No alternative matches, and none is clearly the intended one. */
  record NoneMatch(List<Branch> branches) implements Detail {}

  record SeveralMatch(List<Subschema> matching) implements Detail {}

  /** A custom keyword has described the violation itself. */
  record Reported(CustomViolation report) implements Detail {}

  /** An alternative of {@code anyOf} or {@code oneOf}. */
  record Branch(Subschema schema, List<Violation> violations) {
    int count(Predicate<Violation> test) {
      return (int) violations.stream().filter(test).count();
    }
  }

  static Violation of(
      ReachedValue place, Subschema schema, @Nullable Clause clause, Detail detail) {
    return new Violation(place, schema, clause, detail, null);
  }

  /** The value violates the clause, and there is no further detail. */
  public static Violation of(ReachedValue place, Subschema schema, Clause clause) {
    return of(place, schema, clause, new Plain());
  }

  boolean breaks(Keyword keyword) {
    return clause != null && clause.keyword() == keyword;
  }

  /** The allowed values, if the violation is that the value is not one of them. */
  ValueSet allowed() {
    if (detail instanceof NotAmong among) {
      return among.allowed();
    }
    return clause != null && (breaks(Keyword.ENUM) || breaks(Keyword.CONST))
        ? schema.allowedBy(clause)
        : ValueSet.EMPTY;
  }

  /** The innermost condition explains the most, so one that is set stays. */
  Violation under(Condition outer) {
    return condition != null ? this : new Violation(place, schema, clause, detail, outer);
  }

  /** What two violations have in common if they say the same about the same place. */
  record Identity(String pointer, @Nullable Keyword keyword, String detail) {
    // The generated methods take a cold JVM some milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that
          && keyword == that.keyword
          && pointer.equals(that.pointer)
          && detail.equals(that.detail);
    }

    @Override
    public int hashCode() {
      return 31 * pointer.hashCode() + detail.hashCode();
    }
  }

  Identity identity() {
    if (detail instanceof Missing missing) {
      return new Identity(place.pointer(), Keyword.REQUIRED, missing.name());
    }
    if (detail instanceof Unwanted || clause == null) {
      return new Identity(place.pointer(), null, "");
    }
    if (detail instanceof Reported reported) {
      return new Identity(
          place.pointer(), Keyword.CUSTOM, clause.name() + " " + reported.report().message());
    }
    String requirement =
        breaks(Keyword.ENUM)
            ? allowed().key()
            : clause.schemas().isEmpty()
                ? Values.key(clause.value())
                : schema.resource().file().uri() + "@" + clause.source().start();
    return new Identity(place.pointer(), clause.keyword(), requirement);
  }
}

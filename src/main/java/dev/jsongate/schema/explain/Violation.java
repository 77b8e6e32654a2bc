package dev.jsongate.schema.explain;

import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mistake, before it is put into words.
 *
 * @param schema the subschema that holds the clause
 * @param clause the keyword to blame; none if the whole schema is {@code false}
 * @param condition the {@code if} that made the keyword apply
 */
public record Violation(
    Place place,
    Subschema schema,
    @Nullable Clause clause,
    Detail detail,
    @Nullable Condition condition) {

  /** An {@code if} and the value that did or didn't meet it. */
  public record Condition(Subschema owner, Place place, boolean met) {}

  /** What the keyword alone doesn't tell. */
  sealed interface Detail {}

  /** The value breaks the clause, and that is all. */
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
  record NotAmong(List<JsonValue> allowed) implements Detail {}

  /** No alternative matches, and none stands out; each comes with what it finds wrong. */
  record NoneMatch(List<Branch> branches) implements Detail {}

  record SeveralMatch(List<Subschema> matching) implements Detail {}

  /** An alternative of {@code anyOf} or {@code oneOf}. */
  record Branch(Subschema schema, List<Violation> violations) {}

  static Violation of(Place place, Subschema schema, @Nullable Clause clause, Detail detail) {
    return new Violation(place, schema, clause, detail, null);
  }

  boolean breaks(Keyword keyword) {
    return clause != null && clause.keyword() == keyword;
  }

  /** The values that would have done, if the violation is that the value is none of them. */
  List<JsonValue> allowed() {
    if (detail instanceof NotAmong among) {
      return among.allowed();
    }
    return clause != null && (breaks(Keyword.ENUM) || breaks(Keyword.CONST))
        ? clause.allowed()
        : List.of();
  }

  /** The innermost condition explains the most, so one that is set stays. */
  Violation under(Condition outer) {
    return condition != null ? this : new Violation(place, schema, clause, detail, outer);
  }

  /** A text that two violations share when they say the same of the same place. */
  String identity() {
    String what =
        detail instanceof Missing missing
            ? "missing " + missing.name()
            : detail instanceof Unwanted
                ? "unwanted"
                : clause == null
                    ? ""
                    : clause.keyword()
                        + (clause.schemas().isEmpty()
                            ? Values.key(clause.value())
                            : " at " + clause.source().start());
    return place.pointer() + "\0" + what;
  }
}

package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Lists;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.ValueFinder;
import dev.jsongate.schema.solver.Formula;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a schema demands at a position of a valid document.
 *
 * @param missingKey for {@code required} and {@code dependentRequired}, the one key to remove
 * @param presentKeys the keys that the keyword expects, with the missing one
 */
record Constraint(
    JsonValue document,
    Position position,
    Subschema schema,
    Clause clause,
    @Nullable String missingKey,
    List<String> presentKeys) {
  private static final Set<Keyword> BREAKABLE_APPLICATORS =
      EnumSet.of(
          Keyword.NOT,
          Keyword.ANY_OF,
          Keyword.ONE_OF,
          Keyword.CONTAINS,
          Keyword.PROPERTY_NAMES,
          Keyword.DEPENDENT_SCHEMAS);

  private static final String UNEXPECTED_KEY = "unexpected";

  /** Exceeding a larger maximum would make a huge file. */
  private static final int LARGEST_SIZE = 1_000;

  private static final Set<Keyword> MAXIMUM_SIZES =
      EnumSet.of(
          Keyword.MAX_LENGTH, Keyword.MAX_ITEMS, Keyword.MAX_PROPERTIES, Keyword.MAX_CONTAINS);

  static List<Constraint> at(JsonValue document, Position position) {
    List<Constraint> constraints = new ArrayList<>();
    for (Subschema schema : position.parts()) {
      for (Clause clause : schema.clauses()) {
        Constraint whole = new Constraint(document, position, schema, clause, null, List.of());
        if (clause.keyword() == Keyword.REQUIRED) {
          constraints.addAll(whole.forEachMissing(clause.names(), List.of()));
        } else if (clause.keyword() == Keyword.DEPENDENT_REQUIRED) {
          clause
              .dependents()
              .forEach(
                  (cause, keys) -> constraints.addAll(whole.forEachMissing(keys, List.of(cause))));
        } else if (canBeBroken(clause)) {
          constraints.add(whole);
        }
      }
    }
    return constraints;
  }

  private List<Constraint> forEachMissing(List<String> keys, List<String> causes) {
    List<String> present = Lists.concat(causes, keys);
    return keys.stream()
        .map(key -> new Constraint(document, position, schema, clause, key, present))
        .toList();
  }

  /** Other keywords only pass a value on to subschemas, which have their own constraints. */
  private static boolean canBeBroken(Clause clause) {
    Keyword keyword = clause.keyword();
    if (MAXIMUM_SIZES.contains(keyword)) {
      return clause.count() <= LARGEST_SIZE;
    }
    return keyword.holds() == Keyword.Holds.ASSERTION
        || BREAKABLE_APPLICATORS.contains(keyword)
        || (keyword != Keyword.IF && clause.schemas().stream().anyMatch(Subschema::isFalse));
  }

  /** The same in every document that has this constraint at any position. */
  Object identity() {
    return position.choice(List.of(schema, clause.name(), String.valueOf(missingKey)));
  }

  /** A value that breaks this constraint, and satisfies the others at its position. */
  Formula brokenAlone(ValueFinder finder) {
    List<Formula> parts = new ArrayList<>(List.of(finder.of(schema, clause).not()));
    if (missingKey != null) {
      presentKeys.stream()
          .map(key -> key.equals(missingKey) ? finder.has(key).not() : finder.has(key))
          .forEach(parts::add);
    }
    Set<Subschema> below = inPlaceBelow(clause);
    for (Subschema owner : position.parts()) {
      for (Clause other : below.contains(owner) ? List.<Clause>of() : owner.clauses()) {
        boolean isThis = owner.equals(schema) && other.compareKeywords(clause) == 0;
        if (!isThis && !other.keyword().isConjunct() && !inPlaceBelow(other).contains(schema)) {
          parts.add(finder.of(owner, other));
        }
      }
    }
    return finder.allOf(parts);
  }

  /** The valid value with one child removed or added, where that may break the constraint. */
  @Nullable JsonValue smallestEdit() {
    JsonValue valid = Pointers.find(document, position.pointer());
    if (valid instanceof JsonArray array && clause.keyword() == Keyword.UNIQUE_ITEMS) {
      return JsonArray.of(
          Stream.concat(array.items().stream(), array.items().stream().limit(1)).toList());
    }
    if (!(valid instanceof JsonObject object) || clause.keyword().appliesTo() != JsonType.OBJECT) {
      return null;
    }
    List<Member> members = new ArrayList<>(object.members());
    members.removeIf(
        member -> member.name().equals(missingKey != null ? missingKey : UNEXPECTED_KEY));
    if (missingKey == null) {
      members.add(Member.of(UNEXPECTED_KEY, JsonBoolean.of(true)));
    }
    return JsonObject.of(members);
  }

  private static Set<Subschema> inPlaceBelow(Clause clause) {
    return clause.keyword().isInPlace()
        ? Set.copyOf(MergedView.possibly(clause.schemas()).parts())
        : Set.of();
  }
}

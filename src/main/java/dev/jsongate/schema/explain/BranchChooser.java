package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.evaluate.ValidationContext;
import dev.jsongate.schema.explain.Violation.Branch;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.ValueSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks the alternative of a failed {@code anyOf} or {@code oneOf} that the author meant: by a
 * discriminating property, then by type, then by closeness.
 */
record BranchChooser(
    ValidationContext context, Subschema schema, Clause clause, ReachedValue place) {

  List<Violation> choose(List<Branch> all) {
    List<Branch> ofType =
        all.stream()
            .filter(branch -> branch.violations().stream().noneMatch(this::rulesOutType))
            .toList();
    if (all.size() == 1 || (ofType.size() == 1 && !isList(ofType.get(0)))) {
      return (ofType.isEmpty() ? all : ofType).get(0).violations();
    }
    if (all.stream().allMatch(this::isList)) {
      return notAmong(
          place,
          all.stream().flatMap(branch -> branch.violations().get(0).allowed().values().stream()));
    }
    if (ofType.isEmpty()) {
      return noneMatch(all);
    }
    if (place.value() instanceof JsonObject object) {
      return byDiscriminator(object, ofType);
    }
    return ofType.size() == 1 || place.value() instanceof JsonArray
        ? byCloseness(ofType)
        : inCommon(ofType);
  }

  private boolean rulesOutType(Violation violation) {
    if (!violation.place().is(place)) {
      return false;
    }
    if (violation.detail() instanceof Violation.NoneMatch nested) {
      return nested.branches().stream()
          .allMatch(branch -> branch.violations().stream().anyMatch(this::rulesOutType));
    }
    ValueSet allowed = violation.allowed();
    return violation.breaks(Keyword.TYPE)
        || violation.detail() instanceof Violation.Unwanted
        || (!allowed.isEmpty() && !allowed.has(place.value().type()));
  }

  /** Whether all that the branch requires is one of some listed values. */
  private boolean isList(Branch branch) {
    return branch.violations().size() == 1
        && branch.violations().get(0).place().is(place)
        && !branch.violations().get(0).allowed().isEmpty();
  }

  private List<Violation> byDiscriminator(JsonObject object, List<Branch> branches) {
    List<Branch> remaining = byOpenApiDiscriminator(object, branches);
    for (Member member : object.distinctMembers()) {
      Map<Subschema, List<JsonValue>> fixed = new LinkedHashMap<>();
      remaining.forEach(
          branch -> fixed.put(branch.schema(), branch.schema().fixedValuesOf(member.name())));
      if (fixed.values().stream().map(values -> Values.key(JsonArray.of(values))).distinct().count()
          < 2) {
        continue;
      }
      List<Branch> named =
          remaining.stream()
              .filter(
                  branch ->
                      requireNonNull(fixed.get(branch.schema())).stream()
                          .anyMatch(value -> Values.same(value, member.value())))
              .toList();
      if (named.isEmpty() && fixed.values().stream().noneMatch(List::isEmpty)) {
        return notAmong(
            place.child(member.name(), member.value(), schema),
            fixed.values().stream().flatMap(List::stream));
      }
      // A branch that says nothing of the property still counts, unless others name it as theirs.
      if (!named.isEmpty()
          && fixed.values().stream().filter(values -> !values.isEmpty()).count() > 1) {
        remaining = named;
      }
    }
    return byCloseness(remaining);
  }

  /**
   * OpenAPI's {@code discriminator} names a branch by a mapping, else by the last part of its
   * reference.
   */
  private List<Branch> byOpenApiDiscriminator(JsonObject object, List<Branch> branches) {
    if (!(schema.note("discriminator") instanceof JsonObject discriminator)) {
      return branches;
    }
    String tag = object.string(requireNonNullElse(discriminator.string("propertyName"), ""));
    String mapped =
        tag != null && discriminator.get("mapping") instanceof JsonObject mapping
            ? mapping.string(tag)
            : null;
    String wanted = mapped != null ? mapped : tag;
    List<Branch> named =
        branches.stream()
            .filter(
                branch -> {
                  String reference = branch.schema().text("$ref");
                  return reference != null
                      && (reference.equals(wanted) || reference.endsWith("/" + wanted));
                })
            .toList();
    return named.isEmpty() ? branches : named;
  }

  /**
   * The closest branch declares the most of the object's keys. Among those, it has the fewest
   * violations at the value itself.
   */
  private List<Violation> byCloseness(List<Branch> branches) {
    List<Branch> closest = best(branches, branch -> -knownKeys(branch));
    closest = best(closest, branch -> branch.count(this::isAboutShape));
    if (closest.stream()
        .anyMatch(branch -> branch.count(violation -> violation.place().is(place)) == 0)) {
      closest = best(closest, branch -> branch.violations().size());
      closest = best(closest, branch -> branch.count(violation -> violation.breaks(Keyword.TYPE)));
    }
    return inCommon(closest);
  }

  /** The violations that all the branches have, which must be fixed whichever branch was meant. */
  private List<Violation> inCommon(List<Branch> branches) {
    List<Violation> shared = new ArrayList<>(branches.get(0).violations());
    for (Branch branch : branches.subList(1, branches.size())) {
      Set<Violation.Identity> own =
          branch.violations().stream().map(Violation::identity).collect(Collectors.toSet());
      shared.removeIf(violation -> !own.contains(violation.identity()));
    }
    return shared.isEmpty() ? noneMatch(branches) : shared;
  }

  private boolean isAboutShape(Violation violation) {
    return violation.place().is(place)
        || (violation.detail() instanceof Violation.Unwanted unwanted
            && unwanted.meant() == null
            && violation.place().isChildOf(place));
  }

  private int knownKeys(Branch branch) {
    if (!(place.value() instanceof JsonObject object)) {
      return 0;
    }
    return (int)
        object.members().stream()
            .filter(member -> context.declares(branch.schema(), member.name()))
            .count();
  }

  private static List<Branch> best(List<Branch> branches, ToIntFunction<Branch> cost) {
    int[] costs = branches.stream().mapToInt(cost).toArray();
    int lowest = Arrays.stream(costs).min().orElseThrow();
    return IntStream.range(0, costs.length)
        .filter(i -> costs[i] == lowest)
        .mapToObj(branches::get)
        .toList();
  }

  private List<Violation> notAmong(ReachedValue at, Stream<JsonValue> allowed) {
    Map<String, JsonValue> distinct = new LinkedHashMap<>();
    allowed.forEach(value -> distinct.putIfAbsent(Values.key(value), value));
    return List.of(
        Violation.of(
            at,
            schema,
            clause,
            new Violation.NotAmong(new ValueSet(List.copyOf(distinct.values())))));
  }

  private List<Violation> noneMatch(List<Branch> branches) {
    return List.of(Violation.of(place, schema, clause, new Violation.NoneMatch(branches)));
  }
}

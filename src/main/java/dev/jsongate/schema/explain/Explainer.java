package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.evaluate.Failure;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.evaluate.ValidationContext;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a tree of failures into violations, one for each cause. */
public record Explainer(ValidationContext context) {

  public List<Violation> explain(Failure failure, ReachedValue place) {
    return ViolationMerger.merge(collect(failure, place), context);
  }

  private List<Violation> collect(Failure failure, ReachedValue place) {
    List<Violation> found = new ArrayList<>();
    if (failure.schema().isFalse()) {
      found.add(Violation.of(place, failure.schema(), failure.via(), new Violation.Unwanted(null)));
    }
    for (Clause clause : failure.broken()) {
      if (clause.keyword() != Keyword.ONE_OF) {
        broken(failure.schema(), clause, place, found);
      }
    }
    for (Keyword combinator : List.of(Keyword.ANY_OF, Keyword.ONE_OF)) {
      alternatives(failure, combinator, place, found);
    }
    for (Failure child : failure.children()) {
      if (!child.isVia(Keyword.ANY_OF)
          && !child.isVia(Keyword.ONE_OF)
          && !isOnlyUnevaluatedByFailure(failure, child)) {
        found.addAll(child(failure, child, place));
      }
    }
    return found;
  }

  private List<Violation> child(Failure parent, Failure child, ReachedValue place) {
    ReachedValue at =
        child.step() == null ? place : place.child(child.step(), child.value(), child.schema());
    List<Violation> found =
        child.schema().isFalse()
            ? List.of(Violation.of(at, parent.schema(), child.via(), new Violation.Unwanted(null)))
            : collect(child, at);
    if (child.isVia(Keyword.THEN) || child.isVia(Keyword.ELSE)) {
      Violation.Condition condition =
          new Violation.Condition(parent.schema(), place, child.isVia(Keyword.THEN));
      return found.stream().map(violation -> violation.under(condition)).toList();
    }
    return found;
  }

  /**
   * A subschema that fails evaluates nothing, so all that it declares is reported as unevaluated
   * too.
   */
  private boolean isOnlyUnevaluatedByFailure(Failure parent, Failure child) {
    boolean items = child.isVia(Keyword.UNEVALUATED_ITEMS);
    if (!items && !child.isVia(Keyword.UNEVALUATED_PROPERTIES)) {
      return false;
    }
    String step = requireNonNull(child.step());
    // Networknt also counts a key as unevaluated whose value fails the subschema of its pattern.
    if (!items && !Patterns.declaring(parent.schema(), step, context.limits()).isEmpty()) {
      return true;
    }
    return parent.children().stream()
        .filter(other -> other.step() == null)
        .flatMap(other -> other.schema().inPlace().stream())
        .anyMatch(
            schema ->
                items
                    ? schema.clause(Keyword.ITEMS) != null
                        || Integer.parseInt(step) < schema.children(Keyword.PREFIX_ITEMS).size()
                    : schema.clause(Keyword.ADDITIONAL_PROPERTIES) != null
                        || !Patterns.declaring(schema, step, context.limits()).isEmpty());
  }

  private void alternatives(
      Failure failure, Keyword combinator, ReachedValue place, List<Violation> found) {
    Clause clause = failure.schema().clause(combinator);
    List<Failure> failed = failure.childrenVia(combinator);
    if (clause == null
        || (failed.isEmpty()
            && failure.broken().stream().noneMatch(broken -> broken.keyword() == combinator))) {
      return;
    }
    if (failed.size() < clause.schemas().size()) {
      List<Subschema> matching =
          clause.schemas().stream()
              .filter(branch -> context.alwaysAccepts(branch, place.value()))
              .toList();
      found.add(
          Violation.of(place, failure.schema(), clause, new Violation.SeveralMatch(matching)));
    } else {
      List<Violation.Branch> branches =
          failed.stream()
              .map(branch -> new Violation.Branch(branch.schema(), explain(branch, place)))
              .toList();
      if (branches.stream().noneMatch(branch -> branch.violations().isEmpty())) {
        found.addAll(new BranchChooser(context, failure.schema(), clause, place).choose(branches));
      }
    }
  }

  private void broken(Subschema schema, Clause clause, ReachedValue place, List<Violation> found) {
    switch (clause.keyword()) {
      case REQUIRED -> missing(schema, clause, place, clause.names(), null, found);
      case DEPENDENT_REQUIRED ->
          clause
              .dependents()
              .forEach(
                  (trigger, names) -> {
                    if (((JsonObject) place.value()).has(trigger)) {
                      missing(schema, clause, place, names, trigger, found);
                    }
                  });
      case CUSTOM -> found.addAll(CustomViolations.of(schema, clause, place));
      case UNIQUE_ITEMS -> duplicates(schema, clause, place, found);
      case PROPERTY_NAMES -> badNames(schema, clause, place, found);
      default -> found.add(Violation.of(place, schema, clause, new Violation.Plain()));
    }
  }

  private void missing(
      Subschema schema,
      Clause clause,
      ReachedValue place,
      List<String> names,
      @Nullable String because,
      List<Violation> found) {
    for (String name : names) {
      if (!((JsonObject) place.value()).has(name)
          && (because != null || !context.leniency().excusesAbsence(place.whole(), name))) {
        found.add(Violation.of(place, schema, clause, new Violation.Missing(name, because)));
      }
    }
  }

  private void duplicates(
      Subschema schema, Clause clause, ReachedValue place, List<Violation> found) {
    List<JsonValue> items = Values.children(place.value());
    Map<String, Integer> firsts = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      Integer first = firsts.putIfAbsent(Values.key(items.get(i)), i);
      if (first != null && !context.unknown().hasPlaceholder(items.get(i))) {
        found.add(
            Violation.of(
                place.child(Integer.toString(i), items.get(i), schema),
                schema,
                clause,
                new Violation.Duplicate(items.get(first), first)));
      }
    }
  }

  private void badNames(
      Subschema schema, Clause clause, ReachedValue place, List<Violation> found) {
    for (Member member : ((JsonObject) place.value()).distinctMembers()) {
      Failure failure =
          context.exempts(place.value(), member.name(), clause, clause.schema())
              ? null
              : context.evaluate(clause.schema(), member.key());
      ReachedValue key = place.child(member.name(), member.key(), clause.schema());
      List<Violation> reasons = failure == null ? List.of() : explain(failure, key);
      if (!reasons.isEmpty()) {
        found.add(Violation.of(key, schema, clause, new Violation.BadName(reasons)));
      }
    }
  }
}

package dev.jsongate.check.compat.breaks;

import dev.jsongate.check.compat.diff.Constraint;
import dev.jsongate.check.compat.diff.DocumentPlace;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.SchemaBuilder;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.check.compat.diff.Trail;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.PointerPattern;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Reach;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.SearchResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places inside a subschema that an edit added as a whole, such as a new {@code items} or
 * {@code then}. After each counterexample, it looks for one that satisfies the blamed keywords.
 */
final class InnerBreaks {
  private static final int MOST = 20;

  /** A recursive subschema has places without end, and their counterexamples grow exponentially. */
  private static final int DEEPEST = 5;

  private final Edit edit;
  private final Trail.Visit visit;

  /** The added subschemas that apply under no condition. */
  private final List<Subschema> certain;

  private final Set<Subschema> inside = new HashSet<>();
  private final Set<String> declared = new HashSet<>();

  InnerBreaks(Edit edit, Side rejecting, Trail.Visit visit) {
    this.edit = edit;
    this.visit = visit;
    Constraint own = edit.in(rejecting);
    boolean isCertain =
        !visit.place().isConditional()
            && visit.place().choice() == DocumentPlace.Choice.NONE
            && (own == null || (isUnconditional(own.keyword()) && !DocumentPlace.skipsSome(own)));
    this.certain = isCertain ? edit.subschemasIn(rejecting) : List.of();
    inside.addAll(Reach.all(edit.subschemasIn(rejecting)));
    inside.forEach(schema -> declared.addAll(schema.named(Keyword.PROPERTIES).keySet()));
  }

  private static boolean isUnconditional(Keyword keyword) {
    return keyword.isConjunct()
        || keyword == Keyword.PROPERTIES
        || keyword == Keyword.ITEMS
        || keyword == Keyword.ADDITIONAL_PROPERTIES;
  }

  /**
   * The breaks, or none if they can't all be named.
   *
   * @param search finds a counterexample for the edit at this place that satisfies a schema
   */
  List<InnerBreak> find(
      JsonValue first,
      Function<JsonValue, List<Blame>> blames,
      Function<Subschema, SearchResult> search) {
    Map<List<Object>, InnerBreak> found = new LinkedHashMap<>();
    List<Subschema> satisfied = new ArrayList<>();
    SearchResult result = new SearchResult.Counterexample(first);
    while (!inside.isEmpty() && result instanceof SearchResult.Counterexample next) {
      int known = found.size();
      for (Blame blame : blames.apply(next.document())) {
        InnerBreak inner = innerBreak(blame, next.document());
        Clause clause = blame.clause();
        if (inner != null
            && clause != null
            && found.putIfAbsent(List.of(inner.steps(), blame.schema(), clause.keyword()), inner)
                == null) {
          satisfied.add(satisfying(inner, clause));
        }
      }
      if (found.size() == known
          || found.size() > MOST
          || found.values().stream().anyMatch(this::isTooDeep)) {
        return List.of();
      }
      result = search.apply(SchemaBuilder.allOf(satisfied));
    }
    return result instanceof SearchResult.Proof ? List.copyOf(found.values()) : List.of();
  }

  private boolean isTooDeep(InnerBreak inner) {
    return inner.steps().size() - visit.place().stepsOf(edit).size() > DEEPEST;
  }

  private @Nullable InnerBreak innerBreak(Blame blame, JsonValue document) {
    List<String> own = visit.place().stepsOf(edit);
    List<String> steps = new ArrayList<>(Pointers.steps(blame.pointer()));
    if (!inside.contains(blame.schema())
        || steps.size() < own.size()
        || !new PointerPattern(own).matches(steps.subList(0, own.size()))) {
      return null;
    }
    JsonValue value = document;
    for (int i = 0; i < steps.size(); i++) {
      String step = steps.get(i);
      boolean isNamed =
          value instanceof JsonObject
              && (declared.contains(step)
                  || (blame.kind() == Blame.Kind.MISSING && i == steps.size() - 1));
      steps.set(i, i < own.size() ? own.get(i) : isNamed ? step : DocumentPlace.ANY);
      value = Pointers.step(value, step);
    }
    List<String> further = steps.subList(own.size(), steps.size());
    boolean isConditional =
        blame.conditional()
            || further.contains(DocumentPlace.ANY)
            || !certainAt(hostOf(blame, further)).contains(blame.schema());
    return new InnerBreak(blame, steps, isConditional, document);
  }

  /** The added subschemas that always apply to the value at these property names. */
  private List<Subschema> certainAt(List<String> names) {
    MergedView value = MergedView.always(certain);
    for (String name : names) {
      value = value.property(name);
    }
    return value.parts();
  }

  /**
   * The steps to the value that the blamed subschema describes, given those to the blamed value.
   */
  private static List<String> hostOf(Blame blame, List<String> steps) {
    Clause clause = blame.clause();
    boolean isAboutChild =
        blame.kind() == Blame.Kind.MISSING
            || (blame.kind() == Blame.Kind.UNWANTED
                && clause != null
                && !clause.keyword().isInPlace());
    return isAboutChild && !steps.isEmpty() ? steps.subList(0, steps.size() - 1) : steps;
  }

  /** A schema for the documents that don't have this break. */
  private static Subschema satisfying(InnerBreak inner, Clause clause) {
    Blame blame = inner.blame();
    List<String> steps = inner.steps();
    return SchemaBuilder.at(
        hostOf(blame, steps),
        blame.kind() == Blame.Kind.MISSING
            ? SchemaBuilder.requiring(blame.schema(), steps.get(steps.size() - 1))
            : SchemaBuilder.keywordOf(blame.schema(), clause));
  }
}

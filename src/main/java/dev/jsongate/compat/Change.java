package dev.jsongate.compat;

import dev.jsongate.compat.prover.Inclusion;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.evaluate.SubschemaFinder;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import java.util.List;

/** Says in plain words what changed, and finds it in both schemas. */
record Change(
    Inclusion.Break found,
    Subschema accepting,
    Comparison.Direction direction,
    SubschemaFinder places) {
  private Blame blame() {
    return found.blame();
  }

  private boolean isBackward() {
    return direction == Comparison.Direction.BACKWARD;
  }

  String message() {
    Blame blame = blame();
    String place = Pointers.show(blame.pointer());
    String sometimes = blame.conditional() ? " in some cases" : "";
    return switch (blame.kind()) {
      case MISSING ->
          place + (isBackward() ? " is now required" : " is no longer required") + sometimes;
      case UNWANTED -> unwanted(place) + sometimes;
      case OVERLAP ->
          place
              + (isBackward()
                  ? " can now match several alternatives of a oneOf"
                  : " may now be a value that matches several alternatives of the old oneOf");
      case OTHER -> constraint(place) + sometimes;
    };
  }

  private String unwanted(String place) {
    if (blame().name() == null
        || places.declares(accepting, found.counterexample(), blame().pointer())) {
      return place
          + (isBackward()
              ? " is no longer allowed"
              : " is now allowed, which the old schema forbids");
    }
    String object = Pointers.show(Pointers.parent(blame().pointer()));
    return object
        + (isBackward() ? " no longer allows" : " now allows")
        + " other properties, such as "
        + Words.quote(blame().name());
  }

  private String constraint(String place) {
    Clause clause = blame().clause();
    Subschema counterpart = counterpart();
    Clause other = clause == null ? null : counterpart.clause(clause.keyword());
    if (clause != null && other != null && clause.keyword() == Keyword.ENUM) {
      List<String> lost =
          other.allowed().stream()
              .filter(
                  value -> clause.allowed().stream().noneMatch(kept -> Values.same(value, kept)))
              .map(Expectations::literal)
              .toList();
      if (!lost.isEmpty()) {
        return place
            + (isBackward() ? " no longer allows " : " now also allows ")
            + Words.series(lost, "and");
      }
    }
    String before =
        other == null || other.keyword().holds() != Keyword.Holds.ASSERTION
            ? blame().expectation()
            : Expectations.of(counterpart, other);
    if (isBackward()) {
      return place
          + " must now "
          + blame().expectation()
          + (before.equals(blame().expectation()) ? "" : ", where it had to " + before);
    }
    return place
        + " no longer has to "
        + blame().expectation()
        + (before.equals(blame().expectation()) ? "" : ", but to " + before);
  }

  /** The place that a team names to accept the change. A made-up key is no part of it. */
  String place() {
    boolean madeUp =
        blame().kind() == Blame.Kind.UNWANTED
            && blame().name() != null
            && !places.declares(accepting, found.counterexample(), blame().pointer());
    return madeUp ? Pointers.parent(blame().pointer()) : blame().pointer();
  }

  Span inNewSchema() {
    return isBackward() ? inRejecting() : inAccepting();
  }

  Span inOldSchema() {
    return isBackward() ? inAccepting() : inRejecting();
  }

  private Span inRejecting() {
    Clause clause = blame().clause();
    return clause == null ? blame().schema().span() : blame().schema().span(clause);
  }

  private Span inAccepting() {
    Subschema counterpart = counterpart();
    Clause clause =
        blame().clause() == null ? null : counterpart.clause(blame().clause().keyword());
    return clause == null ? counterpart.span() : counterpart.span(clause);
  }

  /**
   * The subschema of the other version at the same place, with the same keyword if there is such a
   * one.
   */
  private Subschema counterpart() {
    String pointer =
        blame().kind() == Blame.Kind.MISSING ? Pointers.parent(blame().pointer()) : place();
    List<Subschema> candidates = places.nearest(accepting, found.counterexample(), pointer);
    Clause clause = blame().clause();
    List<Subschema> same =
        candidates.stream()
            .filter(schema -> clause != null && schema.clause(clause.keyword()) != null)
            .toList();
    if (same.size() == 1
        || (!same.isEmpty() && candidates.get(0).conjuncts().contains(same.get(0)))) {
      return same.get(0);
    }
    return candidates.stream()
        .filter(schema -> schema.clause(Keyword.REF) == null && !same.contains(schema))
        .findFirst()
        .orElse(candidates.get(0));
  }
}

package dev.jsongate.compat.prover;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.evaluate.SubschemaFinder;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonType;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares two schemas. Every counterexample is confirmed by the validator, which shares no
 * reasoning with the search.
 */
public record Prover(Validator validator, Policy policy, Limits limits) {
  private static final int MOST_BREAKS = 50;

  /**
   * Searches for documents that {@code accepting} accepts and {@code rejecting} doesn't, leaving
   * out each keyword once it is blamed.
   */
  public Inclusion compare(Subschema accepting, Subschema rejecting) {
    Budget budget = new Budget(limits.of(Limit.PROOF));
    List<Inclusion.Break> breaks = new ArrayList<>();
    String obstacle;
    try {
      obstacle = findBreaks(accepting, rejecting, budget, breaks);
    } catch (Budget.GiveUp | Patterns.TooSlow | FindingException e) {
      obstacle = e.getMessage();
    } catch (StackOverflowError e) {
      obstacle = "references loop or nest too deeply";
    }
    return new Inclusion(
        breaks, obstacle == null ? null : new Inclusion.Obstacle(obstacle, budget.isSpent()));
  }

  /** Returns what stood in the way, or null after a proof that there is no further break. */
  private @Nullable String findBreaks(
      Subschema accepting, Subschema rejecting, Budget budget, List<Inclusion.Break> breaks) {
    Set<Waiver> waivers = new LinkedHashSet<>();
    while (waivers.size() < MOST_BREAKS) {
      Answer answer = search(accepting, rejecting, waivers, budget);
      if (!(answer instanceof Answer.Witness witness)) {
        return answer instanceof Answer.Unknown unknown ? unknown.reason() : null;
      }
      JsonValue document = witness.value();
      if (!validator.accepts(accepting, document) || validator.accepts(rejecting, document)) {
        return "the validator doesn't confirm the counterexample " + Expectations.literal(document);
      }
      List<Blame> blames =
          validator.blame(
              rejecting, document, blame -> !waivers.contains(waiver(blame, accepting, document)));
      if (blames.isEmpty()) {
        return "further breaks can't be told from those that are known";
      }
      for (Blame blame : blames) {
        // A value of the wrong type fails its other keywords too, and that is still one break.
        boolean follows =
            breaks.stream()
                .anyMatch(
                    known ->
                        known.blame().pointer().equals(blame.pointer())
                            && Values.same(known.counterexample(), document));
        if (waivers.add(waiver(blame, accepting, document)) && !follows) {
          breaks.add(new Inclusion.Break(blame, document));
        }
      }
      if (rejecting.isFalse()) {
        return null;
      }
    }
    return "there are more than " + MOST_BREAKS + " breaks";
  }

  private Answer search(
      Subschema accepting, Subschema rejecting, Set<Waiver> waivers, Budget budget) {
    View plain = new View(Set.of());
    List<View.Node> roots =
        List.of(
            plain.node(accepting),
            plain.node(rejecting),
            (waivers.isEmpty() ? plain : new View(waivers)).node(rejecting));
    StructuralEquivalence.number(roots, budget);
    Formulas formulas = new Formulas(budget);
    Translator translator = new Translator(formulas);
    Solver solver = new Solver(formulas, budget, limits);
    Formula goal = formulas.and(translator.of(roots.get(0)), translator.of(roots.get(2)).not());
    Formula assumed =
        policy == Policy.STRICT
            ? formulas.always()
            : new Assumption(formulas, translator, limits)
                .at(roots.subList(0, 1), roots.subList(1, 2));
    Formula rejected = translator.of(roots.get(1)).not();
    // Each further condition makes the search and its witness larger, so it is brought in only if
    // it changes the answer.
    Answer answer = solver.solve(goal);
    for (Formula further : List.of(assumed, rejected, formulas.and(assumed, rejected))) {
      if (answer instanceof Answer.Unknown
          || (answer instanceof Answer.Witness witness
              && !solver.evaluator().holds(further, witness.value()))) {
        goal = formulas.and(goal, further);
        answer = solver.solve(goal);
      }
    }
    return answer;
  }

  /**
   * Each property that is newly required, or dropped from a closed object, is a break of its own.
   * Closing an object is one.
   */
  private Waiver waiver(Blame blame, Subschema accepting, JsonValue document) {
    Clause clause = blame.clause();
    Keyword keyword = clause == null ? Keyword.NOT : clause.keyword();
    String name =
        switch (blame.kind()) {
          case MISSING -> blame.name();
          case UNWANTED ->
              keyword.appliesTo() == JsonType.OBJECT
                      && (keyword == Keyword.PROPERTIES
                          || isDropped(blame, keyword, accepting, document))
                  ? blame.name()
                  : null;
          case OVERLAP -> "";
          case OTHER -> null;
        };
    return new Waiver(
        blame.schema(),
        keyword,
        keyword == Keyword.DEPENDENT_SCHEMAS || keyword == Keyword.PROPERTY_NAMES ? null : name);
  }

  private boolean isDropped(Blame blame, Keyword keyword, Subschema accepting, JsonValue document) {
    SubschemaFinder places = new SubschemaFinder(limits);
    return places.declares(accepting, document, blame.pointer())
        && places.nearest(accepting, document, Pointers.parent(blame.pointer())).stream()
            .anyMatch(schema -> schema.clause(keyword) != null);
  }
}

package dev.jsongate.compat.prover;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.Clause;
import dev.jsongate.schema.Keyword;
import dev.jsongate.schema.Subschema;
import dev.jsongate.schema.validate.Blame;
import dev.jsongate.schema.validate.Expectations;
import dev.jsongate.schema.validate.Patterns;
import dev.jsongate.schema.validate.Places;
import dev.jsongate.schema.validate.Validator;
import dev.jsongate.syntax.JsonType;
import dev.jsongate.syntax.JsonValue;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
    Map<Waiver, Inclusion.Break> breaks = new LinkedHashMap<>();
    String obstacle;
    try {
      obstacle = findBreaks(accepting, rejecting, budget, breaks);
    } catch (Budget.GiveUp | Patterns.TooSlow | FindingException e) {
      obstacle = e.getMessage();
    } catch (StackOverflowError e) {
      obstacle = "references loop or nest too deeply";
    }
    return new Inclusion(
        List.copyOf(breaks.values()),
        obstacle == null ? null : new Inclusion.Obstacle(obstacle, budget.isSpent()));
  }

  /** Returns what stood in the way, or null after a proof that there is no further break. */
  private @Nullable String findBreaks(
      Subschema accepting,
      Subschema rejecting,
      Budget budget,
      Map<Waiver, Inclusion.Break> breaks) {
    while (breaks.size() < MOST_BREAKS) {
      Answer answer = search(accepting, rejecting, new LinkedHashSet<>(breaks.keySet()), budget);
      if (!(answer instanceof Answer.Witness witness)) {
        return answer instanceof Answer.Unknown unknown ? unknown.reason() : null;
      }
      JsonValue document = witness.value();
      List<Blame> blames =
          validator.accepts(accepting, document) ? validator.blame(rejecting, document) : List.of();
      int before = breaks.size();
      blames.forEach(
          blame ->
              breaks.putIfAbsent(
                  waiver(blame, accepting, document), new Inclusion.Break(blame, document)));
      if (breaks.size() == before || blames.get(0).clause() == null) {
        return blames.isEmpty()
            ? "the validator doesn't confirm the counterexample " + Expectations.literal(document)
            : "further breaks can't be told from those that are known";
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
    Likeness.number(roots, budget);
    Formulas formulas = new Formulas(budget);
    Translator translator = new Translator(formulas);
    Formula assumed =
        policy == Policy.STRICT
            ? formulas.always()
            : new Assumption(formulas, translator, limits)
                .at(roots.subList(0, 1), roots.subList(1, 2));
    return new Solver(formulas, budget, limits)
        .solve(
            formulas.and(
                translator.of(roots.get(0)),
                translator.of(roots.get(1)).not(),
                translator.of(roots.get(2)).not(),
                assumed));
  }

  /**
   * Each property that is newly required or dropped is a break of its own; all undeclared ones
   * together are one.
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
                          || new Places(limits).declares(accepting, document, blame.pointer()))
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
}

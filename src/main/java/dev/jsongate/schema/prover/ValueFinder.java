package dev.jsongate.schema.prover;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.pattern.EcmaPattern;
import dev.jsongate.schema.solver.Answer;
import dev.jsongate.schema.solver.Budget;
import dev.jsongate.schema.solver.Formula;
import dev.jsongate.schema.solver.Formulas;
import dev.jsongate.schema.solver.ItemResidual;
import dev.jsongate.schema.solver.MemberResiduals;
import dev.jsongate.schema.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives other packages the solvers, for many small searches in one schema. A call that exceeds a
 * limit finds nothing, and later calls still work. So the caller must confirm a value with the
 * validator.
 */
public final class ValueFinder {
  /** One call may take this fraction of the limit {@code proof}. */
  private static final int SHARE = 10;

  private final Limits limits;
  private final Budget budget;
  private final Formulas formulas;
  private final Translator translator;
  private Solver solver;
  private long stepsLeft;

  /** Later calls may name any subschema that the {@code root} leads to. */
  public ValueFinder(Subschema root, Limits limits) {
    this.limits = limits;
    this.budget = new Budget(Math.max(SHARE, limits.of(Limit.PROOF) / SHARE));
    this.stepsLeft = limits.of(Limit.PROOF);
    this.formulas = new Formulas(budget);
    this.translator = new Translator(formulas, new StructuralEquivalence(List.of(root)));
    this.solver = new Solver(formulas, budget, limits);
  }

  public Formula of(Subschema schema) {
    return requirement(() -> translator.of(schema));
  }

  /** One keyword of a schema, which must not be a reference or {@code allOf}. */
  public Formula of(Subschema schema, Clause clause) {
    return requirement(() -> translator.of(schema, clause));
  }

  public Formula allOf(List<Formula> parts) {
    return requirement(() -> formulas.and(parts));
  }

  public Formula is(JsonType type) {
    return requirement(() -> formulas.is(type));
  }

  public Formula among(List<JsonValue> values) {
    return requirement(() -> formulas.among(values));
  }

  /** A string, array or object with exactly this many characters, items or members. */
  public Formula size(JsonType type, int size) {
    return requirement(
        () -> formulas.and(formulas.size(type, size), formulas.size(type, size + 1L).not()));
  }

  /** An object with this key. */
  public Formula has(String key) {
    return requirement(() -> formulas.has(key));
  }

  public Formula has(String key, Formula value) {
    return requirement(() -> formulas.member(key, value));
  }

  /** A string that contains a match of the pattern. */
  public Formula matches(EcmaPattern pattern) {
    return requirement(() -> formulas.matches(pattern));
  }

  /** What a value must satisfy to replace one item of an array that satisfies {@code whole}. */
  public Formula forItem(Formula whole, JsonArray array, int index) {
    return requirement(
        () -> new ItemResidual(formulas, solver.evaluator(), array, index).of(whole));
  }

  /**
   * The same for the members of an object. The function takes a key, and the values of all members
   * after the replacements so far.
   */
  public BiFunction<String, Map<String, JsonValue>, Formula> forMembers(
      Formula whole, JsonObject object) {
    Optional<MemberResiduals> members =
        bounded(
            () -> Optional.of(new MemberResiduals(formulas, solver.evaluator(), whole, object)),
            Optional.empty());
    return (name, values) ->
        requirement(() -> members.map(all -> all.of(name, values)).orElse(formulas.never()));
  }

  public boolean holds(Formula requirement, JsonValue value) {
    return bounded(() -> solver.evaluator().holds(requirement, value), false);
  }

  /** A small value that satisfies the requirement, or null if none is found. */
  public @Nullable JsonValue find(Formula requirement) {
    return solve(requirement) instanceof Answer.Witness witness ? witness.value() : null;
  }

  /** Whether it is proved that no value satisfies the requirement. */
  public boolean isImpossible(Formula requirement) {
    return solve(requirement) instanceof Answer.Empty;
  }

  private Answer solve(Formula requirement) {
    return bounded(() -> solver.solve(requirement), new Answer.Unknown("a limit was exceeded"));
  }

  private Formula requirement(Supplier<Formula> formula) {
    return bounded(formula, formulas.never());
  }

  /** Lets the following calls together take the limit {@code proof} again. */
  public void renewSteps() {
    stepsLeft = limits.of(Limit.PROOF);
  }

  /** Whether all calls together have used up their steps, so that each further call fails. */
  public boolean isExhausted() {
    return stepsLeft < 0;
  }

  private <T> T bounded(Supplier<T> call, T fallback) {
    try {
      return isExhausted() ? fallback : call.get();
    } catch (Budget.GiveUp | Patterns.TooSlow | FindingException | StackOverflowError e) {
      // The solver was interrupted while it assumed that its open goals have no value.
      solver = new Solver(formulas, budget, limits);

      return fallback;
    } finally {
      stepsLeft -= budget.refill();
    }
  }
}

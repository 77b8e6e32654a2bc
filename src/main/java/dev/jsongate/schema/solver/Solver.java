package dev.jsongate.schema.solver;

import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds a value that satisfies a formula, or proves that there is none. Each goal is solved once.
 */
public final class Solver {
  /** No witness is built that is larger than this in one string, array or object. */
  static final int LARGEST = 1 << 20;

  private static final Answer EMPTY = new Answer.Empty(List.of());

  private final Formulas formulas;
  private final Budget budget;
  private final Evaluator evaluator;
  private final StringSolver strings;
  private final Map<JsonType, TypeView> typeViews = new EnumMap<>(JsonType.class);
  private final Map<Formula, Answer> answers = new HashMap<>();

  /** The goals being solved, each with whether a search inside it has come back to it. */
  private final Map<Formula, Boolean> open = new HashMap<>();

  /** The goals without a witness, in order. They may depend on an open goal having none. */
  private final List<Formula> provisional = new ArrayList<>();

  public Solver(Formulas formulas, Budget budget, Limits limits) {
    this.formulas = formulas;
    this.budget = budget;
    this.evaluator = new Evaluator(budget, limits);
    this.strings = new StringSolver(formulas, budget, evaluator);
  }

  public Formulas formulas() {
    return formulas;
  }

  public Budget budget() {
    return budget;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Answer solve(Formula goal) {
    Answer known = answers.get(goal);
    if (known != null) {
      return known;
    }
    if (open.containsKey(goal)) {
      // The smallest witness of a goal doesn't hold another witness of the same goal.
      open.put(goal, true);
      return EMPTY;
    }
    open.put(goal, false);
    int start = provisional.size();
    Answer answer = splitByType(goal);
    if (Boolean.TRUE.equals(open.remove(goal)) && !(answer instanceof Answer.Empty)) {
      List<Formula> misled = provisional.subList(start, provisional.size());
      misled.forEach(answers::remove);
      misled.clear();
    }
    if (!(answer instanceof Answer.Witness)) {
      provisional.add(goal);
    }
    answers.put(goal, answer);
    return answer;
  }

  private Answer splitByType(Formula goal) {
    Answer answer = EMPTY;
    for (JsonType type : JsonType.values()) {
      TypeView view = typeViews.computeIfAbsent(type, TypeView::new);
      Answer ofType = view.truth(goal) == Truth.FALSE ? EMPTY : new Cases(this, view).search(goal);
      if (ofType instanceof Answer.Witness) {
        return ofType;
      }
      answer = ofType instanceof Answer.Unknown ? ofType : answer;
    }
    return answer;
  }

  /** Solves one case: atoms of one type, all of which must hold. */
  public Answer solve(JsonType type, List<Formula> atoms) {
    budget.lookups(5 + 2L * atoms.size());
    if (atoms.stream().anyMatch(OpaqueSolver::isOpaque)) {
      return new OpaqueSolver(this).solve(type, atoms);
    }
    for (Formula atom : atoms) {
      if (atom.isPositive() && atom.term() instanceof Term.Among among) {
        return firstOf(among.values().values(), atoms);
      }
    }
    return switch (type) {
      case NULL -> firstOf(List.of(JsonNull.MADE), atoms);
      case BOOLEAN -> firstOf(List.of(JsonBoolean.of(true), JsonBoolean.of(false)), atoms);
      case NUMBER -> new NumberSolver(atoms, evaluator).solve();
      case STRING -> strings.solve(atoms);
      case ARRAY -> new ArraySolver(new Inquiry(this), atoms).solve();
      case OBJECT -> new ObjectSolver(new Inquiry(this), atoms).solve();
    };
  }

  private Answer firstOf(Collection<JsonValue> candidates, List<Formula> atoms) {
    for (JsonValue candidate : candidates) {
      if (evaluator.holdAll(atoms, candidate)) {
        return new Answer.Witness(candidate);
      }
    }
    return new Answer.Empty(atoms);
  }

  static Answer tooLarge(JsonType type, int largest) {
    return new Answer.Unknown(
        "a document that could show a break needs " + type.phrase() + " of a size past " + largest);
  }
}

package dev.jsongate.compat.solver;

import dev.jsongate.tree.JsonType;
import java.util.HashMap;
import java.util.Map;

/** What the type of a value alone decides about formulas. */
final class TypeView {
  private final JsonType type;
  private final Formulas formulas;
  private final Map<Formula, Truth> known = new HashMap<>();

  TypeView(JsonType type, Formulas formulas) {
    this.type = type;
    this.formulas = formulas;
  }

  JsonType type() {
    return type;
  }

  Truth truth(Formula formula) {
    Term term = formula.term();
    if (term instanceof Term.Atom atom) {
      return atom.type() == type ? Truth.OPEN : Truth.of(!formula.isPositive());
    }
    if (term instanceof Term.Is is) {
      return Truth.of((is.type() == type) == formula.isPositive());
    }
    if (term instanceof Term.Deferred deferred && deferred.branching()) {
      return Truth.OPEN;
    }
    Truth truth = known.get(formula);
    if (truth == null) {
      // References that loop come back to this.
      known.put(formula, Truth.OPEN);
      truth =
          term instanceof Term.All all
              ? Truth.ofAll(all.parts(), this::truth).signed(formula.isPositive())
              : truth(formulas.expand(formula));
      known.put(formula, truth);
    }
    return truth;
  }
}

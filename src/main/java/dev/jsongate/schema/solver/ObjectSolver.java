package dev.jsongate.schema.solver;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds an object. Each demand for a member gets one of its own, or shares one with other demands;
 * then the members get different keys, and more are added up to the least size.
 */
final class ObjectSolver {
  /** What one member must satisfy, beside the rules for all members. */
  private record Slot(Formula key, @Nullable String name, Formula value) {}

  private final Inquiry inquiry;
  private final Formulas formulas;
  private final Evaluator evaluator;
  private final List<Formula> atoms;
  private final SizeRange sizes;
  private final Map<String, List<Formula>> namedDemands = new LinkedHashMap<>();
  private final List<Formula> openDemands = new ArrayList<>();
  private final Map<String, List<Formula>> namedRules = new HashMap<>();
  private final List<Formula> openRules = new ArrayList<>();
  private final Map<Slot, Matching.Candidates> keys = new HashMap<>();

  /** The rules that were applied, which are all that a proof can depend on. */
  private final Set<Formula> rulesUsed = new HashSet<>();

  ObjectSolver(Inquiry inquiry, List<Formula> atoms) {
    this.inquiry = inquiry;
    this.formulas = inquiry.solver().formulas();
    this.evaluator = inquiry.solver().evaluator();
    this.atoms = atoms;
    this.sizes = SizeRange.of(atoms);
    for (Formula atom : atoms) {
      if (atom.term() instanceof Term.SomeMember some && some.name() != null) {
        (atom.isPositive() ? namedDemands : namedRules)
            .computeIfAbsent(some.name(), name -> new ArrayList<>())
            .add(atom);
      } else if (atom.term() instanceof Term.SomeMember) {
        (atom.isPositive() ? openDemands : openRules).add(atom);
      }
    }
  }

  Answer solve() {
    if (sizes.isEmpty()) {
      return new Answer.Empty(sizes.atoms());
    }
    List<List<Formula>> groups = new ArrayList<>(namedDemands.values());
    openDemands.forEach(demand -> groups.add(List.of(demand)));
    // The latest demands come from the latest choices, and are the likeliest to fail.
    Collections.reverse(groups);
    for (List<Formula> demands : groups) {
      Answer.Empty refutation = refute(demands);
      if (refutation != null) {
        return refutation;
      }
    }
    if (sizes.least() > Solver.LARGEST) {
      return Solver.tooLarge(JsonType.OBJECT, Solver.LARGEST);
    }
    JsonValue object =
        place(0, new ArrayList<>(namedDemands.values().stream().map(this::slotOf).toList()));
    return object != null
        ? new Answer.Witness(object)
        : inquiry.nothing(
            atoms.stream()
                .filter(
                    atom ->
                        atom.isPositive()
                            || atom.term() instanceof Term.Size
                            || rulesUsed.contains(atom))
                .toList());
  }

  /** Why the rules allow no member that meets these demands, or null if they may allow one. */
  Answer.@Nullable Empty refute(List<Formula> demands) {
    Inquiry alone = new Inquiry(inquiry.solver());
    rulesUsed.clear();
    if (nextKey(slotOf(demands), List.of(), alone) != null || !alone.isCertain()) {
      return null;
    }
    rulesUsed.addAll(demands);
    return new Answer.Empty(List.copyOf(rulesUsed));
  }

  private static Term.SomeMember termOf(Formula atom) {
    return (Term.SomeMember) atom.term();
  }

  private Slot slotOf(List<Formula> demands) {
    Term.SomeMember first = termOf(demands.get(0));
    return new Slot(
        first.key(),
        first.name(),
        formulas.and(demands.stream().map(demand -> termOf(demand).value()).toList()));
  }

  /** Gives the open demands from {@code index} on their slots. */
  private @Nullable JsonValue place(int index, List<Slot> slots) {
    evaluator.budget().step();
    if (slots.size() > sizes.most()) {
      return null;
    }
    if (index == openDemands.size()) {
      return build(slots);
    }
    Slot demand = slotOf(List.of(openDemands.get(index)));
    // Its own slot comes first, as sharing is needed only where keys or room are short.
    for (int i = slots.size(); i >= 0; i--) {
      List<Slot> next = new ArrayList<>(slots);
      Slot other = i == slots.size() ? demand : next.remove(i);
      Slot shared =
          new Slot(
              formulas.and(other.key(), demand.key()),
              other.name(),
              formulas.and(other.value(), demand.value()));
      next.add(i, shared);
      JsonValue object = keysOf(shared).has(0) ? place(index + 1, next) : null;
      if (object != null) {
        return object;
      }
    }
    return null;
  }

  private @Nullable JsonValue build(List<Slot> demanded) {
    List<Slot> slots = new ArrayList<>(demanded);
    slots.addAll(
        Collections.nCopies(
            (int) Math.max(0, sizes.least() - slots.size()),
            new Slot(formulas.always(), null, formulas.always())));
    Matching matching = new Matching(evaluator.budget());
    for (Slot slot : slots) {
      if (!matching.add(keysOf(slot))) {
        return null;
      }
    }
    List<Member> members = new ArrayList<>();
    for (JsonValue key : matching.values()) {
      String name = ((JsonString) key).value();
      members.add(
          Member.of(
              name,
              requireNonNull(
                  inquiry.witness(valueGoal(slots.get(members.size()), rulesFor(name))))));
    }
    return JsonObject.of(members);
  }

  private Matching.Candidates keysOf(Slot slot) {
    return keys.computeIfAbsent(
        slot, key -> new Matching.Candidates(taken -> nextKey(slot, taken, inquiry)));
  }

  /**
   * A further key under which the slot has a value. A key that has none rules out all keys under
   * the same rules.
   */
  private @Nullable JsonValue nextKey(Slot slot, List<JsonValue> taken, Inquiry asking) {
    if (slot.name() != null) {
      JsonString key = JsonString.of(slot.name());
      return taken.isEmpty()
              && evaluator.holds(slot.key(), key)
              && asking.witness(valueGoal(slot, rulesFor(slot.name()))) != null
          ? key
          : null;
    }
    Formula wanted =
        formulas.and(formulas.is(JsonType.STRING), slot.key(), formulas.among(taken).not());
    for (JsonValue key = asking.witness(wanted); key != null; key = asking.witness(wanted)) {
      List<Formula> rules = rulesFor(((JsonString) key).value());
      if (asking.witness(valueGoal(slot, rules)) != null) {
        return key;
      }
      wanted =
          formulas.and(
              wanted,
              formulas
                  .and(fewest(slot, rules).stream().map(rule -> termOf(rule).key()).toList())
                  .not());
    }
    return null;
  }

  /** Drops each rule without which the slot provably still has no value. */
  private List<Formula> fewest(Slot slot, List<Formula> rules) {
    List<Formula> needed = new ArrayList<>(rules);
    for (Formula rule : rules) {
      needed.remove(rule);
      if (!(inquiry.solver().solve(valueGoal(slot, needed)) instanceof Answer.Empty)) {
        needed.add(rule);
      }
    }
    return needed;
  }

  private List<Formula> rulesFor(String name) {
    List<Formula> rules = new ArrayList<>(namedRules.getOrDefault(name, List.of()));
    openRules.stream()
        .filter(rule -> evaluator.holds(termOf(rule).key(), JsonString.of(name)))
        .forEach(rules::add);
    rulesUsed.addAll(rules);
    return rules;
  }

  private Formula valueGoal(Slot slot, List<Formula> rules) {
    List<Formula> parts = new ArrayList<>(List.of(slot.value()));
    rules.forEach(rule -> parts.add(termOf(rule).value().not()));
    return formulas.and(parts);
  }
}

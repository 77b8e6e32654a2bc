package dev.jsongate.schema.solver;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds an array item by item, choosing for each which of the counted conditions it meets. */
final class ArraySolver {
  private static final int LONGEST = 100_000;

  /**
   * How far a plan has come. The {@code twin} is the goal of an item that a later one is to repeat.
   */
  private record Progress(
      int length, List<Long> counts, @Nullable Formula twin, boolean repeated) {}

  /** A goal for the next item, and the counts with it. */
  private record Option(Formula goal, List<Long> counts) {}

  private final Inquiry inquiry;
  private final Formulas formulas;
  private final Budget budget;
  private final List<Formula> atoms;
  private final SizeRange sizes;
  private final List<Term.SomeItems> rules = new ArrayList<>();

  /** Positive ones need so many items, and negative ones allow fewer than so many. */
  private final List<Formula> counted = new ArrayList<>();

  private final List<Formula> plan = new ArrayList<>();
  private final Set<Progress> dead = new HashSet<>();
  private final boolean repeats;
  private @Nullable Matching distinct;
  private final long longest;
  private int twinIndex;

  ArraySolver(Inquiry inquiry, List<Formula> atoms) {
    this.inquiry = inquiry;
    this.formulas = inquiry.solver().formulas();
    this.budget = inquiry.solver().budget();
    this.atoms = atoms;
    this.sizes = SizeRange.of(atoms);
    this.repeats = atoms.contains(formulas.of(new Term.Repeats()));
    long lastBoundary = sizes.least();
    long needed = repeats ? 2 : 0;
    for (Formula atom : atoms) {
      if (atom.term() instanceof Term.SomeItems some) {
        lastBoundary =
            Math.max(lastBoundary, some.to() == Term.SomeItems.END ? some.from() : some.to());
        needed += atom.isPositive() ? some.least() : 0;
        if (atom.isPositive() || some.least() > 1) {
          counted.add(atom);
        } else {
          rules.add(some);
        }
      }
    }
    // Past the last boundary, an item that meets no need could be dropped.
    this.longest = Math.min(sizes.most(), lastBoundary + needed);
  }

  Answer solve() {
    if (sizes.isEmpty()) {
      return new Answer.Empty(sizes.atoms());
    }
    if (longest > LONGEST) {
      return Solver.tooLarge(JsonType.ARRAY, LONGEST);
    }
    Progress start = new Progress(0, Collections.nCopies(counted.size(), 0L), null, !repeats);
    if (!extend(start)) {
      return inquiry.nothing(atoms);
    }
    if (plan.size() < 2 || !atoms.contains(formulas.of(new Term.Repeats()).not())) {
      return new Answer.Witness(
          JsonArray.of(plan.stream().map(goal -> requireNonNull(inquiry.witness(goal))).toList()));
    }
    Matching matching = new Matching(budget);
    distinct = matching;
    plan.clear();
    return extend(start)
        ? new Answer.Witness(JsonArray.of(matching.values()))
        : inquiry.nothing(atoms);
  }

  private boolean extend(Progress progress) {
    budget.step();
    if (progress.length() >= sizes.least()
        && progress.repeated()
        && IntStream.range(0, counted.size()).noneMatch(i -> isUnmet(i, progress.counts()))) {
      return true;
    }
    if (progress.length() >= longest || dead.contains(progress) || isTooLate(progress)) {
      return false;
    }
    Formula ruled =
        formulas.and(
            rules.stream()
                .filter(rule -> rule.spans(progress.length()))
                .map(rule -> rule.item().not())
                .toList());
    boolean found = choose(progress, 0, new Option(ruled, progress.counts()));
    // With unique items, what can follow depends on the items so far too.
    if (!found && distinct == null) {
      dead.add(progress);
    }
    return found;
  }

  private Term.SomeItems counter(int index) {
    return (Term.SomeItems) counted.get(index).term();
  }

  private boolean isUnmet(int index, List<Long> counts) {
    return counted.get(index).isPositive() && counts.get(index) < counter(index).least();
  }

  private boolean isTooLate(Progress progress) {
    return IntStream.range(0, counted.size())
        .anyMatch(
            i ->
                isUnmet(i, progress.counts())
                    && counter(i).least() - progress.counts().get(i)
                        > Math.min(longest, counter(i).to()) - progress.length());
  }

  /**
   * Decides for each counter from {@code index} on whether the next item counts. The way that helps
   * comes first.
   */
  private boolean choose(Progress progress, int index, Option option) {
    if (inquiry.witness(option.goal()) == null) {
      return false;
    }
    if (index == counted.size()) {
      return append(progress, option);
    }
    Term.SomeItems counter = counter(index);
    boolean needs = counted.get(index).isPositive();
    if (!counter.spans(progress.length()) || (needs && !isUnmet(index, option.counts()))) {
      return choose(progress, index + 1, option);
    }
    List<Long> more = new ArrayList<>(option.counts());
    more.set(index, more.get(index) + 1);
    Formula helping = formulas.and(option.goal(), counter.item().signed(needs));
    if (choose(progress, index + 1, new Option(helping, needs ? more : option.counts()))) {
      return true;
    }
    return (needs || more.get(index) < counter.least())
        && choose(progress, index + 1, new Option(option.goal(), needs ? option.counts() : more));
  }

  private boolean append(Progress progress, Option option) {
    int length = progress.length() + 1;
    Formula twin = progress.twin();
    if (twin != null) {
      Formula both = formulas.and(twin, option.goal());
      if (inquiry.witness(both) != null
          && push(both, new Progress(length, option.counts(), null, true))) {
        plan.set(twinIndex, both);
        return true;
      }
    } else if (!progress.repeated()) {
      twinIndex = progress.length();
      if (push(option.goal(), new Progress(length, option.counts(), option.goal(), false))) {
        return true;
      }
    }
    return push(option.goal(), new Progress(length, option.counts(), twin, progress.repeated()));
  }

  private boolean push(Formula goal, Progress next) {
    if (distinct != null && !distinct.add(inquiry.witnesses(goal))) {
      return false;
    }
    plan.add(goal);
    if (extend(next)) {
      return true;
    }
    plan.remove(plan.size() - 1);
    if (distinct != null) {
      distinct.removeLast();
    }
    return false;
  }
}

package dev.jsongate.schema.solver;

import dev.jsongate.schema.pattern.CodePoints;
import dev.jsongate.schema.pattern.Regex;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A breadth-first search of an automaton, over one character for each class that its patterns tell
 * apart.
 */
final class StringSearch {
  private static final String READABLE =
      "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_./:@+"
          + " !#$%&'()*,;<=>?[]^`{|}~é\"\\";

  /** The character before counts only where a pattern looks behind. */
  private record State(Formula rest, int previous) {}

  /** A state, and the length so far, as far as that still matters. */
  private record Visit(State state, int length) {}

  private record Path(State state, int character, int length, @Nullable Path before) {}

  private final Languages languages;
  private final Budget budget;
  private final State start;
  private final Set<CodePoints> sets = new LinkedHashSet<>();
  private final Map<State, Map<State, Integer>> successors = new HashMap<>();
  private final Collection<Integer> alphabet;
  private boolean looksBehind;

  StringSearch(Languages languages, Budget budget, Formula language) {
    this.languages = languages;
    this.budget = budget;
    this.start = new State(language, Languages.EDGE);
    languages.collect(language, this::collect);
    this.alphabet = alphabet();
  }

  private void collect(Regex regex) {
    budget.lookups(1);
    if (regex instanceof Regex.Chars chars) {
      sets.add(chars.set());
    }
    looksBehind |= regex instanceof Regex.Look look && !look.ahead();
    regex.children().forEach(this::collect);
  }

  /**
   * Each class starts at the edge of some range, and is represented by its most readable member.
   */
  private Collection<Integer> alphabet() {
    IntStream edges =
        sets.stream()
            .flatMapToInt(
                set ->
                    IntStream.range(0, set.rangeCount())
                        .flatMap(i -> IntStream.of(set.first(i), set.last(i) + 1)));
    int[] candidates =
        IntStream.concat(
                READABLE.chars(),
                IntStream.concat(IntStream.of(0, Character.MAX_SURROGATE + 1), edges)
                    .sorted()
                    .distinct())
            .filter(
                c -> c <= Character.MAX_CODE_POINT && Character.getType(c) != Character.SURROGATE)
            .toArray();
    budget.lookups((long) candidates.length * (1 + sets.size() / 4));
    Map<BitSet, Integer> classes = new LinkedHashMap<>();
    for (int c : candidates) {
      BitSet memberships = new BitSet();
      int index = 0;
      for (CodePoints set : sets) {
        memberships.set(index++, set.contains(c));
      }
      classes.putIfAbsent(memberships, c);
    }
    return classes.values();
  }

  /** The shortest string of the language within the lengths, or null if there is none. */
  @Nullable String shortest(SizeRange lengths) {
    Deque<Path> paths = new ArrayDeque<>(List.of(new Path(start, 0, 0, null)));
    Set<Visit> visited = new HashSet<>();
    while (!paths.isEmpty()) {
      Path path = paths.remove();
      if (path.length >= lengths.least()
          && languages.after(path.state.rest(), path.state.previous(), Languages.EDGE).isTrue()) {
        return text(path);
      }
      for (Map.Entry<State, Integer> next :
          path.length < lengths.most()
              ? successors(path.state).entrySet()
              : Set.<Map.Entry<State, Integer>>of()) {
        budget.lookups(2);
        if (visited.add(
            new Visit(next.getKey(), (int) Math.min(path.length + 1L, lengths.least())))) {
          paths.add(new Path(next.getKey(), next.getValue(), path.length + 1, path));
        }
      }
    }
    return null;
  }

  private Map<State, Integer> successors(State state) {
    return successors.computeIfAbsent(
        state,
        from -> {
          Map<State, Integer> targets = new LinkedHashMap<>();
          for (int c : alphabet) {
            Formula rest = languages.after(from.rest(), from.previous(), c);
            if (!rest.isFalse()) {
              targets.putIfAbsent(new State(rest, looksBehind ? c : 0), c);
            }
          }
          return targets;
        });
  }

  private static String text(Path last) {
    int[] characters = new int[last.length];
    for (Path path = last; path.before != null; path = path.before) {
      characters[path.length - 1] = path.character;
    }
    return new String(characters, 0, characters.length);
  }
}

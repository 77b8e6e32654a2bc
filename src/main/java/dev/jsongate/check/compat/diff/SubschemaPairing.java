package dev.jsongate.check.compat.diff;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.StructuralEquivalence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds which entry of an old list of subschemas became which entry of a new one: by name, then by
 * equivalence, then by similarity, and at last by position.
 */
final class SubschemaPairing {
  static final int NONE = -1;

  private static final double SIMILAR = 0.5;
  private static final int MOST_CANDIDATES = 40_000;

  private record Candidate(int older, int newer, double similarity) {}

  private final List<Subschema> older;
  private final List<Subschema> newer;
  private final int[] partners;
  private final boolean[] taken;

  private SubschemaPairing(List<Subschema> older, List<Subschema> newer) {
    this.older = older;
    this.newer = newer;
    this.partners = new int[older.size()];
    this.taken = new boolean[newer.size()];
    Arrays.fill(partners, NONE);
  }

  /** For each old entry, the index of its new one, or {@link #NONE}. */
  static int[] of(List<Subschema> older, List<Subschema> newer, StructuralEquivalence equivalence) {
    if (older.size() == 1 && newer.size() == 1) {
      return new int[] {0};
    }
    SubschemaPairing pairing = new SubschemaPairing(older, newer);
    pairing.pairBy(Subschema::referenceName);
    pairing.pairBy(equivalence::numberOf);
    pairing.pairBy(SubschemaPairing::titleAndTypes);
    pairing.pairSimilar();
    pairing.pairByPosition();
    return pairing.partners;
  }

  /** When a schema becomes one of several alternatives, its title may go to another one. */
  private static @Nullable List<Object> titleAndTypes(Subschema schema) {
    String title = schema.text("title");
    return title == null ? null : List.of(title, Choices.typesOf(schema));
  }

  private void pairBy(Function<Subschema, @Nullable Object> key) {
    Map<Object, Deque<Integer>> free = new HashMap<>();
    for (int j = 0; j < newer.size(); j++) {
      Object own = taken[j] ? null : key.apply(newer.get(j));
      if (own != null) {
        free.computeIfAbsent(own, unused -> new ArrayDeque<>()).add(j);
      }
    }
    for (int i = 0; i < older.size(); i++) {
      Deque<Integer> same = partners[i] == NONE ? free.get(key.apply(older.get(i))) : null;
      if (same != null && !same.isEmpty()) {
        pair(i, same.remove());
      }
    }
  }

  private void pairSimilar() {
    int[] olds = IntStream.range(0, older.size()).filter(i -> partners[i] == NONE).toArray();
    int[] news = IntStream.range(0, newer.size()).filter(j -> !taken[j]).toArray();
    if (olds.length == 0 || (long) olds.length * news.length > MOST_CANDIDATES) {
      return;
    }
    List<Set<String>> features = Arrays.stream(news).mapToObj(j -> features(newer.get(j))).toList();
    List<Candidate> candidates = new ArrayList<>();
    for (int i : olds) {
      Set<String> own = features(older.get(i));
      for (int k = 0; k < news.length; k++) {
        candidates.add(new Candidate(i, news[k], similarity(own, features.get(k))));
      }
    }
    candidates.sort(
        Comparator.comparingDouble((Candidate candidate) -> -candidate.similarity())
            .thenComparingInt(candidate -> Math.abs(candidate.older() - candidate.newer())));
    boolean hasNoRival = older.size() == 1 || newer.size() == 1;
    for (Candidate candidate : candidates) {
      if ((candidate.similarity() >= SIMILAR || (hasNoRival && candidate.similarity() > 0))
          && partners[candidate.older()] == NONE
          && !taken[candidate.newer()]
          && !areDifferentKinds(older.get(candidate.older()), newer.get(candidate.newer()))) {
        pair(candidate.older(), candidate.newer());
      }
    }
  }

  /** Two definitions with different names and different constants are no versions of each other. */
  private static boolean areDifferentKinds(Subschema older, Subschema newer) {
    return older.referenceName() != null
        && newer.referenceName() != null
        && MergedView.possibly(older).allowedNames().stream()
            .anyMatch(
                name -> {
                  List<JsonValue> before = older.fixedValuesOf(name);
                  List<JsonValue> now = newer.fixedValuesOf(name);
                  return before.size() == 1
                      && now.size() == 1
                      && !Values.same(before.get(0), now.get(0));
                });
  }

  private void pairByPosition() {
    for (int i = 0; older.size() == newer.size() && i < older.size(); i++) {
      boolean areNamed =
          older.get(i).referenceName() != null && newer.get(i).referenceName() != null;
      if (partners[i] == NONE && !taken[i] && !areNamed) {
        pair(i, i);
      }
    }
  }

  private void pair(int oldIndex, int newIndex) {
    partners[oldIndex] = newIndex;
    taken[newIndex] = true;
  }

  private static double similarity(Set<String> first, Set<String> second) {
    long shared = first.stream().filter(second::contains).count();
    return shared == 0 ? 0 : (double) shared / (first.size() + second.size() - shared);
  }

  /** What a subschema says at its top, with the constants that tell alternatives apart. */
  private static Set<String> features(Subschema schema) {
    Set<String> features = new HashSet<>();
    addFeatures(schema, "", 2, features);
    return features;
  }

  private static void addFeatures(Subschema schema, String path, int depth, Set<String> features) {
    for (Constraint constraint : Conjunction.of(List.of(schema)).constraints()) {
      Clause clause = constraint.clause();
      if (clause.keyword().isChoice()) {
        if (depth > 0 && constraint.child() != null) {
          addFeatures(constraint.schema(), path, depth - 1, features);
        }
        continue;
      }
      String own = path + "/" + clause.keyword() + constraint.key();
      if (clause.keyword().listsValues()) {
        clause.allowed().forEach(value -> features.add(path + "=" + Values.key(value)));
      } else if (clause.keyword() == Keyword.TYPE) {
        clause.names().forEach(type -> features.add(own + type));
      } else {
        features.add(own);
      }
      if (depth > 0 && constraint.child() != null) {
        addFeatures(
            constraint.schema(),
            own,
            clause.keyword() == Keyword.PROPERTIES ? 0 : depth - 1,
            features);
      }
    }
  }
}

package dev.jsongate.schema.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects facts from all the subschemas that a schema reaches. One search stores a result for each
 * subschema that it visits, so asking about every schema of a reference cycle takes linear time.
 *
 * <p>It takes no lock. Two threads may repeat a search, and then store equal results.
 */
public final class ReachableFacts<T> {
  /** The facts that are already known for a subschema. */
  public interface Stored<T> {
    @Nullable List<T> of(Subschema schema);
  }

  private final Function<Subschema, List<T>> ownFacts;
  private final Stored<T> stored;
  private final BiConsumer<Subschema, List<T>> store;

  /** {@code ownFacts} gives the facts of one subschema, without those of its children. */
  public static <T> ReachableFacts<T> of(Function<Subschema, List<T>> ownFacts) {
    Map<Subschema, List<T>> results = new ConcurrentHashMap<>();
    return new ReachableFacts<>(ownFacts, results::get, results::put);
  }

  ReachableFacts(
      Function<Subschema, List<T>> ownFacts,
      Stored<T> stored,
      BiConsumer<Subschema, List<T>> store) {
    this.ownFacts = ownFacts;
    this.stored = stored;
    this.store = store;
  }

  /** The distinct facts of the schema and of all that it reaches. */
  public List<T> from(Subschema schema) {
    List<T> known = stored.of(schema);
    return known != null ? known : new Search().run(schema);
  }

  /** It numbers the facts in the order in which it finds them. */
  private final class Search {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> facts = new ArrayList<>();

    /** Most subschemas have no facts, and no entry. */
    private final Map<Subschema, BitSet> factsOf = new HashMap<>();

    List<T> run(Subschema root) {
      List<Subschema> reached = new Reach(List.of(root)).upTo(schema -> stored.of(schema) != null);
      List<Subschema> withFacts = new ArrayList<>();
      for (Subschema schema : reached) {
        List<T> known = stored.of(schema);
        List<T> found = known != null ? known : ownFacts.apply(schema);
        if (!found.isEmpty()) {
          factsOf.put(schema, numbered(found));
          withFacts.add(schema);
        }
      }
      if (!withFacts.isEmpty()) {
        // From the far end, a fact mostly reaches a parent before that passes its own on.
        Collections.reverse(withFacts);
        passToParents(new LinkedHashSet<>(withFacts), parentsIn(reached));
      }
      storeAll(reached);
      return facts;
    }

    private BitSet numbered(List<T> found) {
      BitSet selected = new BitSet();
      for (T fact : found) {
        Integer number = numbers.putIfAbsent(fact, facts.size());
        selected.set(number != null ? number : facts.size());
        if (number == null) {
          facts.add(fact);
        }
      }
      return selected;
    }

    private void passToParents(Set<Subschema> changed, Map<Subschema, List<Subschema>> parents) {
      while (!changed.isEmpty()) {
        Subschema schema = changed.iterator().next();
        changed.remove(schema);
        for (Subschema parent : parents.getOrDefault(schema, List.of())) {
          BitSet ofParent = factsOf.computeIfAbsent(parent, unused -> new BitSet());
          int before = ofParent.cardinality();
          ofParent.or(requireNonNull(factsOf.get(schema)));
          if (ofParent.cardinality() > before) {
            changed.add(parent);
          }
        }
      }
    }

    private void storeAll(List<Subschema> reached) {
      // The subschemas of a cycle have the same facts, and share one list.
      Map<BitSet, List<T>> lists = new HashMap<>();
      for (Subschema schema : reached) {
        BitSet selected = factsOf.get(schema);
        store.accept(
            schema, selected == null ? List.of() : lists.computeIfAbsent(selected, this::listOf));
      }
    }

    private List<T> listOf(BitSet selected) {
      return selected.stream().mapToObj(facts::get).toList();
    }
  }

  private static Map<Subschema, List<Subschema>> parentsIn(List<Subschema> schemas) {
    Map<Subschema, List<Subschema>> parents = new HashMap<>();
    for (Subschema schema : schemas) {
      for (Subschema child : schema.successors()) {
        parents.computeIfAbsent(child, unused -> new ArrayList<>(1)).add(schema);
      }
    }
    return parents;
  }
}

package dev.jsongate.schema.model;

import java.util.ArrayList;
import java.util.BitSet;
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

  /** A visited subschema. Its facts are numbered in the order in which they were found. */
  private static final class Visit {
    final Subschema schema;
    final List<Visit> parents = new ArrayList<>(1);
    final BitSet facts = new BitSet(0);

    Visit(Subschema schema) {
      this.schema = schema;
    }
  }

  private final class Search {
    private final Map<Subschema, Visit> bySchema = new HashMap<>();
    private final List<Visit> visits = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> facts = new ArrayList<>();

    List<T> run(Subschema root) {
      visitOf(root);
      for (int i = 0; i < visits.size(); i++) {
        expand(visits.get(i));
      }
      if (!facts.isEmpty()) {
        passFactsToParents();
      }
      // The subschemas of a cycle have the same facts, and share one list.
      Map<BitSet, List<T>> lists = new HashMap<>();
      for (Visit visit : visits) {
        store.accept(
            visit.schema,
            visit.facts.isEmpty() ? List.of() : lists.computeIfAbsent(visit.facts, this::listOf));
      }
      return facts;
    }

    private Visit visitOf(Subschema schema) {
      Visit visit = bySchema.get(schema);
      if (visit == null) {
        visit = new Visit(schema);
        bySchema.put(schema, visit);
        visits.add(visit);
      }
      return visit;
    }

    private void expand(Visit visit) {
      add(ownFacts.apply(visit.schema), visit);
      List<Subschema> children = visit.schema.successors();
      for (int i = 0; i < children.size(); i++) {
        Subschema child = children.get(i);
        List<T> known = stored.of(child);
        if (known != null) {
          add(known, visit);
        } else {
          visitOf(child).parents.add(visit);
        }
      }
    }

    private void add(List<T> found, Visit visit) {
      for (int i = 0; i < found.size(); i++) {
        Integer number = numbers.putIfAbsent(found.get(i), facts.size());
        visit.facts.set(number != null ? number : facts.size());
        if (number == null) {
          facts.add(found.get(i));
        }
      }
    }

    private void passFactsToParents() {
      Set<Visit> changed = new LinkedHashSet<>();
      for (int i = visits.size() - 1; i >= 0; i--) {
        if (!visits.get(i).facts.isEmpty()) {
          changed.add(visits.get(i));
        }
      }
      while (!changed.isEmpty()) {
        Visit visit = changed.iterator().next();
        changed.remove(visit);
        for (Visit parent : visit.parents) {
          int before = parent.facts.cardinality();
          parent.facts.or(visit.facts);
          if (parent.facts.cardinality() > before) {
            changed.add(parent);
          }
        }
      }
    }

    private List<T> listOf(BitSet selected) {
      return selected.stream().mapToObj(facts::get).toList();
    }
  }
}

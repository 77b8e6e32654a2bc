package dev.jsongate.check.compat.diff;

import dev.jsongate.document.tree.Lists;
import dev.jsongate.document.tree.PointerPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The places at which the nodes of an edit apply, shortest first. Recursion makes them endless, and
 * shared definitions can make them very many, so each list may be a sample.
 *
 * @param unmatched the places that none of some patterns matches
 * @param matched the other places; each pattern that matches any place has one here
 * @param isComplete whether there are no further places
 * @param hasMoreUnmatched whether there may be further places that no pattern matches
 */
public record Places(
    List<DocumentPlace> unmatched,
    List<DocumentPlace> matched,
    boolean isComplete,
    boolean hasMoreUnmatched) {
  private static final int MOST_VISITS = 50_000;

  /** The nodes that apply at a place, and how far each pattern has matched the place. */
  private record State(Set<DiffNode> nodes, List<BitSet> patterns) {}

  private record Route(Map<DiffNode, DocumentPlace> places, State state, @Nullable Route before) {
    /** One turn of a recursion is listed, so that readers see it. */
    boolean repeatsTwice() {
      int repeats = 0;
      for (Route earlier = before; earlier != null; earlier = earlier.before()) {
        repeats += earlier.state().equals(state) ? 1 : 0;
      }
      return repeats > 1;
    }
  }

  /** Finds at most {@code most} places for each combination of matching patterns. */
  public static Places of(DiffNode root, Edit edit, List<PointerPattern> patterns, int most) {
    return new Search(edit, patterns, most).from(root);
  }

  /** The unmatched places, and then the others. */
  public List<DocumentPlace> all() {
    return Lists.concat(unmatched, matched);
  }

  private static final class Search {
    private final Edit edit;
    private final List<PointerPattern> patterns;
    private final int most;
    private final Map<State, Integer> visits = new HashMap<>();
    private final Map<BitSet, List<DocumentPlace>> byMatches = new LinkedHashMap<>();
    private final Deque<Route> routes = new ArrayDeque<>();
    private boolean isCut;

    Search(Edit edit, List<PointerPattern> patterns, int most) {
      this.edit = edit;
      this.patterns = patterns;
      this.most = most;
    }

    Places from(DiffNode root) {
      offer(
          Map.of(root, DocumentPlace.ROOT),
          patterns.stream().map(PointerPattern::start).toList(),
          null);
      for (int i = 0; i < MOST_VISITS && !routes.isEmpty() && !isFull(); i++) {
        Route route = routes.remove();
        collect(route);
        follow(route);
      }
      List<DocumentPlace> unmatched = byMatches.getOrDefault(new BitSet(), List.of());
      List<DocumentPlace> matched = new ArrayList<>();
      byMatches.forEach(
          (matches, places) -> matched.addAll(matches.isEmpty() ? List.of() : places));
      boolean isComplete = !isCut && routes.isEmpty();
      return new Places(
          unmatched, matched, isComplete, !routes.isEmpty() || (isCut && !unmatched.isEmpty()));
    }

    private boolean isFull() {
      return patterns.isEmpty() && byMatches.getOrDefault(new BitSet(), List.of()).size() >= most;
    }

    private void collect(Route route) {
      DocumentPlace place =
          route.places().entrySet().stream()
              .filter(entry -> edit.nodes.contains(entry.getKey()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(null);
      if (place != null) {
        BitSet matches = new BitSet();
        for (int i = 0; i < patterns.size(); i++) {
          matches.set(
              i, patterns.get(i).endsMatched(route.state().patterns().get(i), edit.steps()));
        }
        List<DocumentPlace> same = byMatches.computeIfAbsent(matches, key -> new ArrayList<>());
        if (same.size() < most) {
          same.add(place);
        } else {
          isCut = true;
        }
      }
    }

    private void follow(Route route) {
      Map<String, Map<DiffNode, DocumentPlace>> byStep = new LinkedHashMap<>();
      route
          .places()
          .forEach(
              (node, place) -> {
                for (Link.Nested link : linksToEdit(node)) {
                  if (link.step() != null) {
                    byStep
                        .computeIfAbsent(link.step(), step -> new LinkedHashMap<>())
                        .computeIfAbsent(link.child(), child -> place.through(link));
                  }
                }
              });
      List<BitSet> states = route.state().patterns();
      byStep.forEach(
          (step, places) ->
              offer(
                  places,
                  IntStream.range(0, states.size())
                      .mapToObj(i -> patterns.get(i).after(states.get(i), step))
                      .toList(),
                  route));
    }

    private void offer(
        Map<DiffNode, DocumentPlace> entered, List<BitSet> states, @Nullable Route before) {
      Map<DiffNode, DocumentPlace> places = new LinkedHashMap<>(entered);
      for (Deque<DiffNode> open = new ArrayDeque<>(entered.keySet()); !open.isEmpty(); ) {
        DiffNode node = open.remove();
        DocumentPlace place = places.getOrDefault(node, DocumentPlace.ROOT);
        for (Link.Nested link : linksToEdit(node)) {
          if (link.step() == null
              && places.putIfAbsent(link.child(), place.through(link)) == null) {
            open.add(link.child());
          }
        }
      }
      Route route = new Route(places, new State(places.keySet(), states), before);
      if (route.repeatsTwice() || visits.merge(route.state(), 1, Integer::sum) > most) {
        isCut = true;
      } else {
        routes.add(route);
      }
    }

    private List<Link.Nested> linksToEdit(DiffNode node) {
      return node.nestedLinks().stream().filter(link -> link.child().reaches(edit)).toList();
    }
  }
}

package dev.jsongate.check.example.api;

import dev.jsongate.check.example.http.Request;
import dev.jsongate.schema.model.Uris;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The routes of an API, indexed so that a request is compared with only a few of them. */
final class Routes {
  /** The key of the routes in which every segment has a variable. No request has this segment. */
  private static final String NO_LITERAL = "";

  private final List<Route> all;
  private final Map<String, List<Integer>> byRarestLiteral = new HashMap<>();
  private final Map<List<String>, Route> byBase = new HashMap<>();

  Routes(List<Route> all) {
    this.all = all;
    Map<String, Integer> uses = new HashMap<>();
    all.forEach(route -> route.literals().forEach(text -> uses.merge(text, 1, Integer::sum)));
    for (int i = 0; i < all.size(); i++) {
      Route route = all.get(i);
      String rarest = route.literals().min(Comparator.comparing(uses::get)).orElse(NO_LITERAL);
      byRarestLiteral.computeIfAbsent(rarest, key -> new ArrayList<>()).add(i);
      byBase.putIfAbsent(route.base(), route);
    }
  }

  List<Route> all() {
    return all;
  }

  /** Those with the request's path, whatever their method, in the order of the description. */
  Stream<Route> matching(Request request) {
    return Stream.concat(Stream.of(NO_LITERAL), request.path().stream().map(Uris::decode))
        .distinct()
        .flatMap(segment -> byRarestLiteral.getOrDefault(segment, List.of()).stream())
        .sorted()
        .map(all::get)
        .filter(route -> route.matches(request));
  }

  /** The base paths that the request's path starts with. */
  Stream<List<String>> basesOf(Request request) {
    return byBase.values().stream().filter(route -> route.isBaseOf(request)).map(Route::base);
  }
}

package dev.jsongate.check.example.api;

import dev.jsongate.check.apispec.model.ApiOperation;
import dev.jsongate.check.example.http.Request;
import dev.jsongate.finding.Spelling;
import dev.jsongate.schema.model.Uris;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The URLs of an operation under one of its base paths. A variable is written {@code {}}. */
record Route(ApiOperation operation, List<String> base, List<String> template) {
  private static final String VARIABLE = "{}";

  static Stream<Route> of(ApiOperation operation) {
    // Some descriptions tell operations of one path apart by a query or a fragment.
    List<String> template = Request.segmentsOf(operation.address().split("[?#]", 2)[0]);
    return operation.servers().basePaths().stream()
        .map(base -> new Route(operation, Request.segmentsOf(base), template));
  }

  /** Whether the request's path is this one, whatever its method. */
  boolean matches(Request request) {
    List<String> path = request.path();
    int prefix = path.size() - template.size();
    boolean hasRoomForBase =
        request.hasLiteralHost() ? prefix == base.size() : prefix >= 0 && prefix <= base.size();
    return hasRoomForBase
        && IntStream.range(0, template.size())
            .allMatch(i -> fills(template.get(i), path.get(prefix + i)))
        && isEndOfBase(path.subList(0, prefix));
  }

  /** Whether the request's path starts with all of the base path. */
  boolean isBaseOf(Request request) {
    return request.path().size() >= base.size()
        && isEndOfBase(request.path().subList(0, base.size()));
  }

  private boolean isEndOfBase(List<String> segments) {
    List<String> end = base.subList(base.size() - segments.size(), base.size());
    return IntStream.range(0, end.size())
        .allMatch(
            i -> fills(end.get(i), segments.get(i)) || Request.isPlaceholder(segments.get(i)));
  }

  private static boolean fills(String pattern, String segment) {
    int first = pattern.indexOf(VARIABLE);
    return first < 0
        ? Uris.decode(pattern).equals(Uris.decode(segment))
        : segment.startsWith(pattern.substring(0, first))
            && segment.endsWith(
                pattern.substring(pattern.lastIndexOf(VARIABLE) + VARIABLE.length()));
  }

  /** The segments that a request must have, decoded. */
  Stream<String> literals() {
    return template.stream().filter(segment -> !segment.contains(VARIABLE)).map(Uris::decode);
  }

  /** How much of the path is fixed. {@code /users/me} wins over {@code /users/{id}}. */
  int literalLength() {
    return String.join("", template).replace(VARIABLE, "").length();
  }

  /** Whether the request's path differs from this one only by misspelt segments. */
  boolean isNearMissOf(Request request) {
    int prefix = request.path().size() - template.size();
    return prefix >= 0
        && prefix <= base.size()
        && IntStream.range(0, template.size())
            .allMatch(
                i ->
                    fills(template.get(i), request.path().get(prefix + i))
                        || Spelling.closest(
                                request.path().get(prefix + i), List.of(template.get(i)))
                            .isPresent());
  }
}

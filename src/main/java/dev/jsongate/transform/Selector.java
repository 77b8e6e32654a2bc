package dev.jsongate.transform;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPathException;
import com.jayway.jsonpath.PathNotFoundException;
import com.jayway.jsonpath.internal.Path;
import com.jayway.jsonpath.internal.path.PathCompiler;
import dev.jsongate.finding.Words;
import dev.jsongate.syntax.JsonArray;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Values;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A JSONPath expression. The library is given one segment at a time: by itself it loses matches
 * after {@code ..}, and filters an object where RFC 9535 filters its members.
 */
public final class Selector {
  private static final Configuration ON_OUR_TREE =
      Configuration.builder()
          .jsonProvider(new TreeProvider())
          .mappingProvider(new TreeProvider.Mapping())
          .build();

  /**
   * The library's public class can't be told that the root of a filter is another than the value at
   * hand.
   */
  private record Compiled(PathText.Segment segment, Path path) {}

  private final PathText text;
  private final List<Compiled> segments;

  private Selector(PathText text, List<Compiled> segments) {
    this.text = text;
    this.segments = segments;
  }

  /**
   * Reads an expression.
   *
   * @throws IllegalArgumentException with the reason why it can't be used
   */
  public static Selector of(String expression) {
    PathText text = new PathText(expression);
    try {
      return new Selector(
          text,
          text.segments().stream()
              .map(segment -> new Compiled(segment, PathCompiler.compile("$" + segment.text())))
              .toList());
    } catch (JsonPathException e) {
      throw new IllegalArgumentException(
          Words.shorten(
              String.valueOf(e.getMessage()).replaceFirst("^[\\w.]+Exception: ", ""), 200),
          e);
    }
  }

  public boolean staysInRecords() {
    return text.staysInRecords();
  }

  /**
   * Each match once. On an array, an expression that starts with a name applies to each item, where
   * it would otherwise match nothing.
   *
   * @throws IllegalArgumentException if a filter can't be applied to the value
   */
  public List<Match> select(JsonValue root) {
    Match top = Match.root(root);
    Collection<Match> matches =
        root instanceof JsonArray && text.startsWithName() ? top.children() : List.of(top);
    for (Compiled compiled : segments) {
      Set<Match> next = new LinkedHashSet<>();
      for (Match start : compiled.segment().descends() ? withDescendants(matches) : matches) {
        next.addAll(apply(compiled, start, top));
      }
      matches = next;
    }
    return List.copyOf(matches);
  }

  private static Set<Match> withDescendants(Collection<Match> starts) {
    Set<Match> all = new LinkedHashSet<>();
    starts.forEach(start -> descend(start, all));
    return all;
  }

  private static void descend(Match match, Set<Match> all) {
    if (Values.isContainer(match.value()) && all.add(match)) {
      match.children().forEach(child -> descend(child, all));
    }
  }

  private static List<Match> apply(Compiled compiled, Match start, Match top) {
    List<?> results;
    try {
      Object result =
          compiled
              .path()
              .evaluate(compiled.segment().isFilter() ? start.children() : start, top, ON_OUR_TREE)
              .getValue(false);
      results = result instanceof List<?> list ? list : Stream.ofNullable(result).toList();
    } catch (PathNotFoundException e) {
      return List.of();
    } catch (JsonPathException | ClassCastException e) {
      throw new IllegalArgumentException("a filter compares values that don't go together", e);
    }
    // For several names, the library gives one map.
    return results.stream()
        .flatMap(
            result ->
                result instanceof Map<?, ?> several ? several.values().stream() : Stream.of(result))
        .map(Match.class::cast)
        .toList();
  }
}

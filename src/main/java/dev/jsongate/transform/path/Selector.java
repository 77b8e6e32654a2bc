package dev.jsongate.transform.path;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPathException;
import com.jayway.jsonpath.PathNotFoundException;
import com.jayway.jsonpath.internal.Path;
import com.jayway.jsonpath.internal.path.PathCompiler;
import dev.jsongate.finding.Words;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Values;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A JSONPath expression. The library is given one selector at a time: by itself it loses matches
 * after {@code ..}, and filters an object where RFC 9535 filters its members.
 */
public final class Selector {
  private static final Configuration ON_OUR_TREE =
      Configuration.builder()
          .jsonProvider(new TreeProvider())
          .mappingProvider(new TreeProvider.Mapping())
          .build();

  /** What one selector finds in a value, given the root too. */
  private interface Finder extends BiFunction<Match, Match, List<Match>> {}

  private record Compiled(List<Finder> finders, boolean descends) {}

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
              .map(
                  segment ->
                      new Compiled(
                          segment.selectors().stream().map(Selector::compile).toList(),
                          segment.descends()))
              .toList());
    } catch (JsonPathException e) {
      throw new IllegalArgumentException(
          Words.shorten(
              String.valueOf(e.getMessage()).replaceFirst("^[\\w.]+Exception: ", ""), 200),
          e);
    }
  }

  private static Finder compile(String selector) {
    Slice slice = Slice.in(selector);
    if (slice != null) {
      return (start, top) -> slice.of(start);
    }
    // The library's public class can't be told that the root is another than the value at hand.
    Path path = PathCompiler.compile("$" + selector);
    return (start, top) ->
        evaluate(path, selector.startsWith("[?") ? start.children() : start, top);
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
      for (Match start : compiled.descends() ? withDescendants(matches) : matches) {
        compiled.finders().forEach(finder -> next.addAll(finder.apply(start, top)));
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

  private static List<Match> evaluate(Path path, Object start, Match top) {
    try {
      Object result = path.evaluate(start, top, ON_OUR_TREE).getValue(false);
      return (result instanceof List<?> several ? several.stream() : Stream.ofNullable(result))
          .map(Match.class::cast)
          .toList();
    } catch (PathNotFoundException e) {
      return List.of();
    } catch (JsonPathException | ClassCastException e) {
      throw new IllegalArgumentException("a filter compares values that don't go together", e);
    }
  }
}

package dev.jsongate.transform;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.JsonPathException;
import com.jayway.jsonpath.Option;
import com.jayway.jsonpath.PathNotFoundException;
import dev.jsongate.finding.Words;
import dev.jsongate.syntax.JsonArray;
import dev.jsongate.syntax.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSONPath expression. On an array, one that starts with a name applies to each item, where it
 * would otherwise match nothing.
 */
public final class Selector {
  private static final Configuration ON_OUR_TREE =
      Configuration.builder()
          .jsonProvider(new TreeProvider())
          .mappingProvider(new TreeProvider.Mapping())
          .options(Option.ALWAYS_RETURN_LIST)
          .build();

  private final PathText text;
  private final JsonPath path;

  private Selector(PathText text, JsonPath path) {
    this.text = text;
    this.path = path;
  }

  /**
   * Reads an expression.
   *
   * @throws IllegalArgumentException with the reason why it can't be used
   */
  public static Selector of(String expression) {
    PathText text = new PathText(expression);
    String prepared = text.forLibrary();
    try {
      return new Selector(text, JsonPath.compile(prepared));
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
   * Each match once.
   *
   * @throws IllegalArgumentException if a filter can't be applied to the value
   */
  public List<Match> select(JsonValue root) {
    Match top = Match.root(root);
    Map<List<String>, Match> matches = new LinkedHashMap<>();
    for (Match start :
        root instanceof JsonArray && text.startsWithName()
            ? TreeProvider.items(top)
            : List.of(top)) {
      for (Object result : results(start)) {
        // For several names in the last brackets, the library gives one map.
        for (Object each :
            result instanceof Map<?, ?> several ? several.values() : List.of(result)) {
          matches.putIfAbsent(((Match) each).steps(), (Match) each);
        }
      }
    }
    return List.copyOf(matches.values());
  }

  private List<?> results(Match start) {
    try {
      return path.read(start, ON_OUR_TREE);
    } catch (PathNotFoundException e) {
      return List.of();
    } catch (JsonPathException | ClassCastException e) {
      throw new IllegalArgumentException("a filter compares values that don't go together", e);
    }
  }
}

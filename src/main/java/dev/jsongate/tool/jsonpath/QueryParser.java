package dev.jsongate.tool.jsonpath;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Parses the segments of a query. {@link FilterParser} parses what follows a {@code ?}.
 *
 * <pre>
 * query    = ( "$" | "@" ) { "." child | ".." ( child | brackets ) | brackets }
 * child    = name | "*"
 * brackets = "[" selector { "," selector } "]"
 * selector = string | "*" | integer | [ integer ] ":" [ integer ] [ ":" [ integer ] ] | "?" filter
 * </pre>
 */
final class QueryParser {
  private static final Pattern METHOD_CALL = Pattern.compile("\\.\\w++\\(");

  private final PathScanner scanner;
  private final FilterParser filters;
  private int filterDepth;
  private boolean filtersReadRoot;

  QueryParser(PathScanner scanner) {
    this.scanner = scanner;
    this.filters = new FilterParser(scanner, this::query);
  }

  Selector parse() {
    if (!scanner.sees("$")) {
      String example = "$." + Words.shorten(scanner.source().replaceFirst("^\\W*", ""), 80);
      throw scanner.error(0, "a path must start with $, as in " + example);
    }
    Query query = query();
    int end = scanner.position();
    if (scanner.take(METHOD_CALL) != null) {
      throw scanner.error(
          end, "a path must select values of the document, so functions work only in filters");
    }
    if (!scanner.atEnd()) {
      throw scanner.error(
          end, "the path can't continue here; put an unusual name in quotes, as in $['a b']");
    }
    return new Selector(query, scanner.dialect(), filtersReadRoot, filters.invalidPatterns());
  }

  private Query query() {
    boolean absolute = !scanner.take("@") && scanner.take("$");
    filtersReadRoot |= absolute && filterDepth > 0;
    List<Query.Segment> segments = new ArrayList<>();
    while (skipToSegment()) {
      segments.add(segment());
    }
    return new Query(absolute, List.copyOf(segments));
  }

  /** Blanks belong to the query only if a segment follows them. */
  private boolean skipToSegment() {
    int start = scanner.position();
    scanner.skipBlanks();
    if (scanner.take(METHOD_CALL) == null && (scanner.sees(".") || scanner.sees("["))) {
      return true;
    }
    scanner.moveTo(start);
    return false;
  }

  private Query.Segment segment() {
    boolean descendants = scanner.take("..");
    boolean afterOneDot = !descendants && scanner.take(".");
    if (scanner.sees("[") && (!afterOneDot || scanner.isExtended())) {
      return new Query.Segment(scanner.enclosed("]", this::selectors), descendants);
    }
    if (scanner.take("*")) {
      return new Query.Segment(List.of(new ChildSelector.Wildcard()), descendants);
    }
    String name = scanner.name(filterDepth > 0);
    if (name == null) {
      throw scanner.expected("a name or * after the dot");
    }
    return new Query.Segment(List.of(new ChildSelector.Name(name)), descendants);
  }

  private List<ChildSelector> selectors() {
    List<ChildSelector> selectors = new ArrayList<>();
    do {
      selectors.add(selector());
    } while (scanner.takeSpaced(","));
    return List.copyOf(selectors);
  }

  private ChildSelector selector() {
    if (scanner.seesString()) {
      return new ChildSelector.Name(scanner.string());
    }
    if (scanner.take("*")) {
      return new ChildSelector.Wildcard();
    }
    return scanner.takeSpaced("?") ? filter() : indexOrSlice();
  }

  private ChildSelector filter() {
    boolean nested = filterDepth++ > 0;
    Expression.Condition condition = filters.condition();
    filterDepth--;
    return new ChildSelector.Filter(condition, nested && scanner.isExtended());
  }

  private ChildSelector indexOrSlice() {
    Long start = scanner.integer();
    if (scanner.takeSpaced(":")) {
      Long end = scanner.integer();
      Long step = scanner.takeSpaced(":") ? scanner.integer() : null;
      return new ChildSelector.Slice(start, end, requireNonNullElse(step, 1L));
    }
    if (start == null) {
      throw scanner.expected("a quoted name, an index, *, a slice or a filter");
    }
    return new ChildSelector.Index(start);
  }
}

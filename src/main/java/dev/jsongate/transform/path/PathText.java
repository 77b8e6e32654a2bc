package dev.jsongate.transform.path;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prepares an expression for Jayway's JsonPath, which predates RFC 9535. What it would silently get
 * wrong is respelt or refused.
 */
final class PathText {
  private static final Pattern STRING =
      Pattern.compile("'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern STARTS_WITH_NAME = Pattern.compile("\\$(\\.[^.*]|\\[\\s*')");
  private static final Pattern STARTS_IN_RECORDS =
      Pattern.compile("\\$(\\.[^.]|\\.\\.[^\\[*]|\\[\\s*['*?])");
  private static final Pattern RFC_FUNCTION =
      Pattern.compile("(?<![.\\w])(length|count|match|search|value)\\s*\\(");
  private static final Pattern NAMES_OR_INDEXES =
      Pattern.compile("\\*|'_*+'(,'_*+')*+|-?\\d{1,9}(,-?\\d{1,9})*+");
  private static final Pattern DOTTED = Pattern.compile("\\.(\\*|[^.\\[*']++)");
  private static final Pattern NEGATION = Pattern.compile("!\\s*+(?=[@$(])");

  private static final Pattern MAY_GIVE_SEVERAL = Pattern.compile("\\.\\.|[*?:,]");
  private static final String ENDS_OPERAND = " \t\r\n()]=!<>&|";

  /**
   * A name after a dot, or the selectors of one pair of brackets, each in brackets of its own; and
   * whether {@code ..} stands before.
   */
  record Segment(List<String> selectors, boolean descends) {}

  private final String text;

  /** The text with its strings blanked, at the same offsets. */
  private final String outline;

  PathText(String text) {
    this.text = text.strip();
    this.outline =
        STRING
            .matcher(this.text)
            .replaceAll(string -> "'" + "_".repeat(string.group().length() - 2) + "'");
  }

  boolean startsWithName() {
    return STARTS_WITH_NAME.matcher(outline).lookingAt();
  }

  /** Whether, on an array, what it matches in one item doesn't depend on the others. */
  boolean staysInRecords() {
    return STARTS_IN_RECORDS.matcher(outline).lookingAt()
        && (startsWithName() || segments().get(0).selectors().size() == 1)
        && outline.lastIndexOf('$') == 0;
  }

  /**
   * The segments as the library needs them.
   *
   * @throws IllegalArgumentException with the reason why it can't be used
   */
  List<Segment> segments() {
    require(
        text.startsWith("$"), "it must start with $, as in $." + text.replaceFirst("^\\W*", ""));
    require(
        !outline.contains("=~"),
        "=~ is not supported, as a match could take for ever; use ==, in or contains");
    require(
        !RFC_FUNCTION.matcher(outline).find(),
        "of the functions, only length is supported, and is written as in @.tags.length()");
    int end = endOfPath(0, text.length());
    require(
        end == text.length(),
        "it can't go on at character " + (end + 1) + "; an unusual name is written as in $['a b']");
    require(
        !text.endsWith(")"),
        "a path must lead to values of the document, so a function can stand only in a filter");
    List<Segment> segments = new ArrayList<>();
    int at = 1;
    while (at < end) {
      boolean descends = outline.startsWith("..", at);
      int start = !descends ? at : outline.startsWith("[", at + 2) ? at + 2 : at + 1;
      at = endOfSegment(start);
      segments.add(
          new Segment(
              outline.startsWith("[", start)
                  ? selectors(start, at - 1)
                  : List.of(text.substring(start, at)),
              descends));
    }
    return segments;
  }

  private List<String> selectors(int opener, int closer) {
    List<String> selectors = new ArrayList<>();
    int start = opener + 1;
    int at = start;
    while (at <= closer) {
      if (at == closer || outline.charAt(at) == ',') {
        String written = "[" + text.substring(start, at) + "]";
        selectors.add(Slice.in(written) != null ? written : "[" + selector(start, at) + "]");
        start = at + 1;
      }
      at = "[(".indexOf(outline.charAt(at)) >= 0 ? closerOf(at) + 1 : at + 1;
    }
    return selectors;
  }

  private int endOfSegment(int start) {

    if (outline.startsWith("[", start)) {
      return closerOf(start) + 1;
    }
    Matcher name = DOTTED.matcher(outline).region(start, outline.length());
    require(
        name.lookingAt(),
        "at character " + (start + 1) + " it needs a dot with a name or *, or a bracket");
    return name.end();
  }

  private int endOfPath(int start, int limit) {
    int at = start + 1;
    while (at < limit
        && (ENDS_OPERAND.indexOf(outline.charAt(at)) < 0 || outline.startsWith("()", at))) {
      boolean opens = outline.charAt(at) == '[' || outline.charAt(at) == '(';
      at = opens ? closerOf(at) + 1 : at + 1;
      if (opens && !outline.startsWith(".", at) && !outline.startsWith("[", at)) {
        break;
      }
    }
    return at;
  }

  private int closerOf(int opener) {
    int depth = 0;
    for (int at = opener; at < outline.length(); at++) {
      depth +=
          "[(".indexOf(outline.charAt(at)) >= 0
              ? 1
              : "])".indexOf(outline.charAt(at)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    throw new IllegalArgumentException("a bracket is never closed");
  }

  private String path(int start, int end) {
    StringBuilder result = new StringBuilder();
    int at = start;
    for (int opener = outline.indexOf('[', at);
        opener >= 0 && opener < end;
        opener = outline.indexOf('[', at)) {
      int closer = closerOf(opener);
      result.append(text, at, opener).append('[').append(selector(opener + 1, closer)).append(']');
      at = closer + 1;
    }
    return result.append(text, at, end).toString();
  }

  private String selector(int start, int end) {
    String bare = outline.substring(start, end).replaceAll("\\s", "");
    if (bare.startsWith("?")) {
      return "?(" + filter(outline.indexOf('?', start) + 1, end) + ")";
    }
    if (NAMES_OR_INDEXES.matcher(bare).matches()) {
      return text.substring(start, end).strip();
    }
    Slice slice = Slice.in("[" + bare + "]");
    String respelt = slice == null ? null : slice.forLibrary();
    require(
        slice != null,
        Words.quote(text.substring(start, end).strip())
            + " is no quoted name, index, *, slice or filter");
    require(
        respelt != null,
        "in a filter, a slice can have no step, and must count both bounds from one end");
    return requireNonNull(respelt);
  }

  private String filter(int start, int end) {
    StringBuilder result = new StringBuilder();
    int at = start;
    while (at < end) {
      int next = endOfTerm(at, end);
      result.append(term(at, next));
      at = next;
    }
    return result.toString().strip();
  }

  /** A term is a path, a negation with what it negates, or any other character. */
  private int endOfTerm(int start, int limit) {
    if (outline.charAt(start) == '@' || outline.charAt(start) == '$') {
      return endOfPath(start, limit);
    }
    Matcher negation = NEGATION.matcher(outline).region(start, limit);
    if (!negation.lookingAt()) {
      return start + 1;
    }
    return outline.charAt(negation.end()) == '('
        ? closerOf(negation.end()) + 1
        : endOfPath(negation.end(), limit);
  }

  /** The library would negate all that follows. */
  private String term(int start, int end) {
    return switch (outline.charAt(start)) {
      case '@', '$' -> operand(start, end);
      case '!' -> end > start + 1 ? "(!(" + filter(start + 1, end) + "))" : "!";
      default -> text.substring(start, end);
    };
  }

  /** To the library, a path that may give several values exists even if it gives none. */
  private String operand(int start, int end) {
    String path = path(start, end);
    String before = outline.substring(0, start).stripTrailing();
    String after = outline.substring(end).stripLeading();
    boolean isTest = before.matches("(?s).*[?(!&|]") && after.matches("(?s)[])&|].*");
    require(
        !isTest || path.startsWith("@"),
        "in a filter, a path from $ must be compared with something");
    if (!MAY_GIVE_SEVERAL.matcher(outline).region(start, end).find() || path.endsWith(")")) {
      return path;
    }
    require(
        !outline.substring(start, end).matches("(?s).*\\.\\.(\\[|\\*.).*"),
        "in a filter, only a name or a last * may follow two dots");
    require(
        !before.matches("(?s).*[=<>]") && !after.matches("(?s)(?:[=<>]|!=).*"),
        "a path that may give several values can't be compared; test them in a filter of its own");
    return isTest ? "(" + path + " empty false)" : path;
  }

  private static void require(boolean holds, String reason) {
    if (!holds) {
      throw new IllegalArgumentException(reason);
    }
  }
}

package dev.jsongate.transform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/**
 * Prepares an expression for Jayway's JsonPath, which predates RFC 9535 and overlooks some
 * mistakes.
 */
final class PathText {
  private static final Pattern STRING =
      Pattern.compile("'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern STARTS_WITH_NAME = Pattern.compile("\\$(\\.[^.*]|\\[\\s*')");
  private static final Pattern STARTS_IN_RECORDS =
      Pattern.compile("\\$(\\.[^.]|\\.\\.[^\\[]|\\[\\s*['*?])");
  private static final Pattern RFC_FUNCTION =
      Pattern.compile("(?<![.\\w])(length|count|match|search|value)\\s*\\(");

  private final String text;

  /** The text with its strings blanked, at the same offsets. */
  private final String outline;

  PathText(String text) {
    this.text = text;
    this.outline =
        STRING
            .matcher(text)
            .replaceAll(string -> "'" + "_".repeat(string.group().length() - 2) + "'");
  }

  boolean startsWithName() {
    return STARTS_WITH_NAME.matcher(outline).lookingAt();
  }

  /** Whether, on an array, what it matches in one item doesn't depend on the others. */
  boolean staysInRecords() {
    return STARTS_IN_RECORDS.matcher(outline).lookingAt() && outline.lastIndexOf('$') == 0;
  }

  /**
   * The expression with parentheses around each filter, which the RFC leaves out.
   *
   * @throws IllegalArgumentException with the reason why it can't be used
   */
  String forLibrary() {
    require(
        text.startsWith("$"), "it must start with $, as in $." + text.replaceFirst("^\\W*", ""));
    require(
        !outline.contains("=~"),
        "=~ is not supported, as a match could take for ever; use ==, in or contains");
    require(
        !RFC_FUNCTION.matcher(outline).find(),
        "of the functions, only length is supported, and is written as in @.tags.length()");
    StringBuilder result = new StringBuilder();
    Deque<String> closers = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = outline.charAt(i);
      if (c == '[') {
        closers.push(outline.startsWith("?", i + 1) ? ")]" : "]");
      } else if (c == '(') {
        require(
            !closers.isEmpty(),
            "a path must lead to values of the document, so a function can stand only in a filter");
        closers.push(")");
      }
      if (c == ']' || c == ')') {
        require(
            !closers.isEmpty() && closers.element().endsWith(String.valueOf(c)),
            "the " + c + " at character " + (i + 1) + " closes nothing");
        result.append(closers.pop());
      } else {
        result.append(text.charAt(i)).append(c == '?' && outline.startsWith("[", i - 1) ? "(" : "");
      }
    }
    require(closers.isEmpty(), "a bracket is never closed");
    require(!outline.matches(".*\\[[^\\[\\]']*:[^\\[\\]']*:.*"), "a slice can't have a step");
    return result.toString();
  }

  private static void require(boolean holds, String reason) {
    if (!holds) {
      throw new IllegalArgumentException(reason);
    }
  }
}

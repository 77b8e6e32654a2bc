package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Chars;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the open objects and arrays, and decides where each one ends. When brackets don't pair up,
 * it uses which kind the text has too many of, and the indentation, to find the one that is wrong:
 * the end of the file is rarely where a bracket is missing.
 */
final class Brackets {

  /** An object or array that is being read. */
  record Open(int offset, char closer, int depth, @Nullable Open parent) {
    boolean isObject() {
      return closer == '}';
    }

    String noun() {
      return isObject() ? "object" : "array";
    }
  }

  /** What the next token does to the innermost container. */
  enum Action {
    STAYS,
    CLOSES,
    ABANDONS,
    WAS_SKIPPED
  }

  private final TextRange text;
  private final JsonScanner scanner;
  private final SyntaxErrors errors;
  private final boolean byIndentation;
  private int missingBraces;
  private int missingSquares;
  private boolean endReported;

  Brackets(JsonScanner scanner, boolean byIndentation) {
    this.text = scanner.text;
    this.scanner = scanner;
    this.errors = scanner.errors;
    this.byIndentation = byIndentation;
    if (errors.recovering()) {
      count();
    }
  }

  private void count() {
    StringEnds ends = new StringEnds(text);
    for (int i = text.start(); i < text.end(); i++) {
      int c = text.at(i);
      if (Chars.isQuote(c) && (c == '"' || i == text.start() || Chars.endsWord(text.at(i - 1)))) {
        StringEnds.End end = ends.find(i, false);
        i = end.closing() == StringEnds.Closing.UNTERMINATED ? Math.max(i, end.at() - 1) : end.at();
      } else if (text.has("//", i) && (i == text.start() || text.at(i - 1) != ':')) {
        i = text.lineEnd(i);
      } else if (text.has("/*", i)) {
        int close = text.find("*/", i, text.end());
        i = close < 0 ? text.end() : close + 1;
      } else if (Chars.isOpener(c) || Chars.isCloser(c)) {
        adjust(c, Chars.isOpener(c) ? 1 : -1);
      }
    }
  }

  private void adjust(int bracket, int change) {
    if (bracket == '{' || bracket == '}') {
      missingBraces += change;
    } else {
      missingSquares += change;
    }
  }

  /** How many closers of this kind the text lacks; negative if it has too many. */
  private int missing(int closer) {
    return closer == '}' ? missingBraces : missingSquares;
  }

  /** Decides on the token {@code c}, and takes it if it is a closer that is dealt with. */
  Action next(Open open, int c) {
    if (c == open.closer() && missing(c) == 0) {
      scanner.take();
      return Action.CLOSES;
    }
    if (c == Chars.END || (missing(open.closer()) > 0 && belongsOutside(open, c))) {
      return abandon(open, c);
    }
    if (!Chars.isCloser(c)) {
      return Action.STAYS;
    }
    if (missing(c) < 0 && (c == open.closer() ? looksSpare(open) : missing(open.closer()) <= 0)) {
      return skipSpare(c);
    }
    return close(open, c);
  }

  private boolean belongsOutside(Open open, int c) {
    Open parent = open.parent();
    if (parent == null) {
      return false;
    }
    int at = scanner.position();
    if (Chars.isCloser(c) && c != open.closer()) {
      return missing(c) >= 0;
    }
    if (byIndentation && text.isFirstOnLine(at)) {
      int outdent = text.indentation(open.offset()) - text.indentation(at);
      return c == open.closer() ? outdent > 0 : outdent >= 0;
    }
    return open.isObject()
        ? Chars.isOpener(c) && !parent.isObject()
        : parent.isObject() && isKeyAt(at);
  }

  /** Whether a string and a colon start here. */
  boolean isKeyAt(int offset) {
    int close =
        Chars.isQuote(text.at(offset))
            ? new StringEnds(text).nextQuote(offset, offset + 1, text.end())
            : -1;
    return close >= 0 && text.at(text.skipBlanks(close + 1)) == ':';
  }

  /** A container whose entries have lines of their own closes at its opener's indentation. */
  private boolean looksSpare(Open open) {
    int at = scanner.position();
    boolean multiLine = Chars.isLineEnd(text.at(text.skipBlanks(open.offset() + 1)));
    return byIndentation
        && multiLine
        && (!text.isFirstOnLine(at) || text.indentation(at) > text.indentation(open.offset()));
  }

  private Action abandon(Open open, int c) {
    if (!endReported) {
      int at = scanner.previousEnd();
      errors.addWithOpener(
          SyntaxRule.UNCLOSED_BRACKET,
          at,
          at,
          "the " + open.noun() + " is not closed",
          c == Chars.END && open.parent() != null
              ? "add " + open.closer() + " and the other closing brackets; is the file cut short?"
              : "add " + open.closer(),
          open.offset());
    }
    endReported = c == Chars.END;
    adjust(open.closer(), -1);
    return Action.ABANDONS;
  }

  private Action skipSpare(int c) {
    int at = scanner.position();
    errors.add(
        SyntaxRule.UNOPENED_BRACKET,
        at,
        at + 1,
        "this " + (char) c + " has no opening bracket",
        "remove it, or add the opening bracket");
    adjust(c, 1);
    scanner.take();
    return Action.WAS_SKIPPED;
  }

  private Action close(Open open, int c) {
    int at = scanner.position();
    if (c != open.closer()) {
      errors.addWithOpener(
          SyntaxRule.MISMATCHED_BRACKET,
          at,
          at + 1,
          (char) c + " can't close an " + open.noun(),
          "write " + open.closer(),
          open.offset());
      adjust(c, 1);
      adjust(open.closer(), -1);
    }
    scanner.take();
    return Action.CLOSES;
  }

  /**
   * The closer of a container that starts at the next token but lacks its opening bracket, which is
   * then reported; or 0.
   */
  char unopened(@Nullable Open parent) {
    int at = scanner.position();
    char closer = 0;
    if (missingBraces < 0 && (isKeyAt(at) || text.at(at) == '}')) {
      closer = '}';
    } else if (missingSquares < 0 && (text.at(at) == ']' || startsBareItems(parent, at))) {
      closer = ']';
    }
    if (closer != 0) {
      int belongs = scanner.previousEnd();
      String opener = closer == '}' ? "{" : "[";
      errors.add(
          SyntaxRule.UNOPENED_BRACKET,
          belongs,
          belongs,
          "a " + opener + " is missing here",
          "add " + opener);
      adjust(closer, 1);
    }
    return closer;
  }

  private boolean startsBareItems(@Nullable Open parent, int at) {
    if (parent == null) {
      return text.at(at) != '[' && text.indentation(at) > 0;
    }
    return byIndentation && parent.isObject() && text.isFirstOnLine(at);
  }

  /** Something has run to the end of the text and was reported, so open containers aren't. */
  void suppressUnclosed() {
    endReported = true;
  }
}

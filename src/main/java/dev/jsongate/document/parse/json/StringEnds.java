package dev.jsongate.document.parse.json;

import dev.jsongate.document.tree.Chars;

/**
 * Guesses where the author meant a string to end, in a text that is known to have errors. A
 * misplaced quote turns the rest of its line inside out, so the guess depends on what follows each
 * candidate.
 */
final class StringEnds {
  private static final int MOST_LINES = 30;

  /** How a string ends. */
  enum Closing {
    CLOSED,
    INNER_QUOTE,
    UNTERMINATED
  }

  /**
   * A guess.
   *
   * @param at the closing quote, or where it belongs
   * @param firstQuote the quote that would have closed the string
   */
  record End(Closing closing, int at, int firstQuote) {}

  private final TextRange text;

  StringEnds(TextRange text) {
    this.text = text;
  }

  End find(int start, boolean key) {
    int first = nextQuote(start, start + 1, text.end());
    if (first < 0) {
      return withoutQuoteOnLine(start, key);
    }
    if (fitsAfter(first + 1, key)) {
      return new End(Closing.CLOSED, first, first);
    }
    int cut = opensString(first) ? punctuationBefore(start, first, key) : -1;
    if (cut >= 0) {
      return new End(Closing.UNTERMINATED, cut, first);
    }
    int later = startsEntry(first + 1) ? -1 : laterEnd(start, first, key);
    // In "a": b" it is the value that lacks a quote.
    return later < 0 || (key && isBeforeColon(first) && !isBeforeColon(later))
        ? new End(Closing.CLOSED, first, first)
        : new End(Closing.INNER_QUOTE, later, first);
  }

  /**
   * The next unescaped quote on the line that could close the string opened at {@code start}, or
   * -1.
   */
  int nextQuote(int start, int from, int limit) {
    int opener = text.at(start);
    for (int i = from; i < limit && !Chars.isLineEnd(text.at(i)); i++) {
      int c = text.at(i);
      if (c == '\\') {
        i += text.has("\r\n", i + 1) ? 2 : 1;
      } else if (c == opener || closesCurly(opener, c)) {
        return i;
      }
    }
    return -1;
  }

  private boolean isBeforeColon(int quote) {
    return text.at(text.skipBlanks(quote + 1)) == ':';
  }

  private static boolean closesCurly(int opener, int c) {
    return Chars.isCurlyDouble(opener)
        ? Chars.isCurlyDouble(c) || c == '"'
        : Chars.isCurlySingle(opener) && (Chars.isCurlySingle(c) || c == '\'');
  }

  private int laterEnd(int start, int first, boolean key) {
    int limit = text.horizon(first);
    for (int quote = nextQuote(start, first + 1, limit);
        quote >= 0;
        quote = nextQuote(start, quote + 1, limit)) {
      if (fitsAfter(quote + 1, key)) {
        return quote;
      }
    }
    return -1;
  }

  /** Whether what follows is what follows a key, or a value. */
  private boolean fitsAfter(int from, boolean key) {
    int i = text.skipBlanks(from);
    int c = text.at(i);
    if (Chars.isLineEnd(c) || (i > from && (text.startsComment(i) || c == '#'))) {
      return true;
    }
    if (c == ':' || (key && c == '=')) {
      return !isProseBeforeQuote(i + 1);
    }
    if (Chars.isCloser(c)) {
      return fitsAfterCloser(i + 1);
    }
    return (c == ',' && !isProseBeforeQuote(i + 1))
        || (c == ';' && Chars.isLineEnd(text.at(i + 1)))
        || (text.startsComment(i) && nextQuote(from - 1, i, text.horizon(i)) < 0);
  }

  private boolean fitsAfterCloser(int from) {
    int i = from;
    while (i < from + TextRange.HORIZON && Chars.isCloser(text.at(i))) {
      i++;
    }
    return !isProseBeforeQuote(i) && !(text.at(i) == '"' && !opensString(i));
  }

  /** Whether words run into a quote that opens nothing, as the rest of a sentence does. */
  private boolean isProseBeforeQuote(int from) {
    int start = text.skipBlanks(from);
    int c = text.at(start);
    if (Chars.isQuote(c)
        || Chars.isOpener(c)
        || Chars.isCloser(c)
        || c == ','
        || text.startsComment(start)
        || c == '#') {
      return false;
    }
    int quote = text.find("\"", start, text.horizon(start));
    return quote >= 0 && !opensString(quote) && !isBareKeyOrLiteral(start);
  }

  private boolean isBareKeyOrLiteral(int start) {
    int end = text.wordEnd(start);
    int next = text.at(text.skipBlanks(end));
    boolean literal =
        BareWords.isLiteral(text.slice(start, end)) && (next == ',' || Chars.isCloser(next));
    return literal || text.has("\":", end) || (next == ':' && !text.has("//", end + 1));
  }

  /** Whether a string opens here that ends before punctuation or the end of the line. */
  private boolean opensString(int quote) {
    int close = nextQuote(quote, quote + 1, text.end());
    if (close < 0) {
      return false;
    }
    int after = text.skipBlanks(close + 1);
    int c = text.at(after);
    return c == ','
        || c == ':'
        || Chars.isCloser(c)
        || Chars.isLineEnd(c)
        || (after > close + 1 && (text.startsComment(after) || c == '"'));
  }

  /** Whether a whole key or value starts here, so that only a comma or colon is missing. */
  private boolean startsEntry(int from) {
    int i = text.skipBlanks(from);
    int c = text.at(i);
    if (Chars.isQuote(c)) {
      return opensString(i) && (c == '"' || i > from);
    }
    if (Chars.isOpener(c)) {
      int inside = text.skipBlanks(i + 1);
      int first = text.at(inside);
      return Chars.isLineEnd(first)
          || Chars.isOpener(first)
          || (first == '"'
              ? opensString(inside)
              : Chars.isCloser(first) ? fitsAfterCloser(inside) : isBareKeyOrLiteral(inside));
    }
    int end = text.wordEnd(i);
    int next = text.at(text.skipBlanks(end));
    if (BareWords.isLiteral(text.slice(i, end))) {
      return Chars.isLineEnd(next) || fitsAfter(end, false);
    }
    return i > from && end > i && next == ':' && !isProseBeforeQuote(end + 1);
  }

  /** Where the punctuation starts that an unterminated string has swallowed, or -1. */
  private int punctuationBefore(int start, int end, boolean key) {
    if (key) {
      int colon = text.find(": ", start, end);
      return colon >= 0 ? colon : text.find(":", start, end);
    }
    int cut = end;
    while (cut > start + 1
        && " \t,{}[]".indexOf(text.at(cut - 1)) >= 0
        && !closesOwnBracket(start, cut - 1)) {
      cut--;
    }
    return Chars.isLineEnd(text.at(end)) || text.find(",", cut, end) >= 0 ? cut : -1;
  }

  private boolean closesOwnBracket(int start, int closer) {
    int depth = 0;
    for (int i = closer;
        Chars.isCloser(text.at(closer)) && i > Math.max(start, closer - TextRange.HORIZON);
        i--) {
      depth += Chars.isCloser(text.at(i)) ? 1 : Chars.isOpener(text.at(i)) ? -1 : 0;
      if (depth == 0) {
        return true;
      }
    }
    return false;
  }

  private End withoutQuoteOnLine(int start, boolean key) {
    int lineEnd = text.lineEnd(start);
    int onLaterLine = endOnLaterLine(start, lineEnd, key);
    if (onLaterLine >= 0) {
      return new End(Closing.CLOSED, onLaterLine, onLaterLine);
    }
    int cut = punctuationBefore(start, lineEnd, key);
    int end = cut < 0 ? lineEnd : cut;
    boolean curlyCloser = end - 1 > start && Chars.isCurlyDouble(text.at(end - 1));
    return curlyCloser
        ? new End(Closing.CLOSED, end - 1, end - 1)
        : new End(Closing.UNTERMINATED, end, end);
  }

  /** The closing quote of a string with raw line breaks in it, or -1. */
  private int endOnLaterLine(int start, int firstLineEnd, boolean key) {
    int lineEnd = firstLineEnd;
    for (int lines = 0; lines < MOST_LINES && lineEnd < text.end(); lines++) {
      int quote = nextQuote(start, lineEnd + 1, text.end());
      if (quote >= 0) {
        boolean closes = fitsAfter(quote + 1, key) && (key || text.at(quote + 1) != ':');
        return closes && !(text.isFirstOnLine(quote) && opensString(quote)) ? quote : -1;
      }
      lineEnd = text.lineEnd(lineEnd + 1);
    }
    return -1;
  }
}

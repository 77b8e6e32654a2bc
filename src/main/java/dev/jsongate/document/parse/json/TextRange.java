package dev.jsongate.document.parse.json;

import dev.jsongate.document.tree.Chars;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a string that one JSON value is read from, with ways to look ahead in it. */
record TextRange(String string, int start, int end) {
  /** How far a guess may look, which keeps recovery linear on one long line. */
  static final int HORIZON = 4_000;

  int at(int offset) {
    return offset < end ? string.charAt(offset) : Chars.END;
  }

  boolean has(String part, int offset) {
    return offset + part.length() <= end && string.startsWith(part, offset);
  }

  String slice(int from, int to) {
    return string.substring(from, to);
  }

  /** The next place of {@code part} before {@code limit}, or -1. */
  int find(String part, int from, int limit) {
    for (int i = from; i + part.length() <= limit; i++) {
      if (string.startsWith(part, i)) {
        return i;
      }
    }
    return -1;
  }

  Matcher matcher(Pattern pattern, int from) {
    return pattern.matcher(string).region(from, horizon(from));
  }

  /** Skips blanks, and invisible characters. */
  int skipBlanks(int from) {
    int i = from;
    while (Chars.isBlank(at(i)) || Chars.isInvisible(at(i))) {
      i++;
    }
    return i;
  }

  /** Skips blanks and line ends. */
  int skipSpace(int from) {
    int i = skipBlanks(from);
    while (i < end && Chars.isLineEnd(at(i))) {
      i = skipBlanks(i + 1);
    }
    return i;
  }

  /** Steps back over blanks, but not past {@code floor}. */
  int trimBack(int floor, int from) {
    int i = from;
    while (i > floor && Chars.isBlank(at(i - 1))) {
      i--;
    }
    return i;
  }

  int wordEnd(int from) {
    int i = from;
    while (!Chars.endsWord(at(i))) {
      i++;
    }
    return i;
  }

  int lineEnd(int from) {
    int i = from;
    while (!Chars.isLineEnd(at(i))) {
      i++;
    }
    return i;
  }

  /** The end of the line, or of as much of it as a guess may look at. */
  int horizon(int from) {
    int i = from;
    while (i < from + HORIZON && !Chars.isLineEnd(at(i))) {
      i++;
    }
    return i;
  }

  boolean isFirstOnLine(int offset) {
    int i = trimBack(start, offset);
    return i == start || Chars.isLineEnd(at(i - 1));
  }

  /** The number of blanks that start the offset's line. */
  int indentation(int offset) {
    int lineStart = offset;
    while (lineStart > Math.max(start, offset - HORIZON) && !Chars.isLineEnd(at(lineStart - 1))) {
      lineStart--;
    }
    return skipBlanks(lineStart) - lineStart;
  }

  /** Whether only blanks and a comment follow on the line. */
  boolean endsLine(int offset) {
    int next = skipBlanks(offset);
    return Chars.isLineEnd(at(next)) || has("//", next);
  }

  boolean hasBlankLine(int from, int to) {
    for (int i = from; i < to; i++) {
      if (Chars.isLineEnd(at(i)) && !has("\r\n", i) && Chars.isLineEnd(at(skipBlanks(i + 1)))) {
        return true;
      }
    }
    return false;
  }

  /** The end of the ellipsis that starts here, or the same offset if there is none. */
  int ellipsisEnd(int from) {
    int i = from;
    if (at(i) == '…' || has("...", i)) {
      while (at(i) == '.' || at(i) == '…') {
        i++;
      }
    }
    return i;
  }

  boolean startsComment(int offset) {
    return has("//", offset) || has("/*", offset);
  }
}

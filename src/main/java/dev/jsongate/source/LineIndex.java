package dev.jsongate.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start. LF, CRLF and CR each end a line. */
public final class LineIndex {
  private final String text;
  private final int[] starts;

  /**
   * The second halves of surrogate pairs, which take no column. A search keeps long lines cheap.
   */
  private final int[] lowSurrogates;

  LineIndex(String text) {
    IntStream.Builder lineStarts = IntStream.builder().add(0);
    IntStream.Builder lows = IntStream.builder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '\r' && c < Character.MIN_LOW_SURROGATE) {
        continue;
      }
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        lineStarts.add(i + 1);
      } else if (Character.isLowSurrogate(c)
          && i > 0
          && Character.isHighSurrogate(text.charAt(i - 1))) {
        lows.add(i);
      }
    }
    this.text = text;
    this.starts = lineStarts.build().toArray();
    this.lowSurrogates = lows.build().toArray();
  }

  public int count() {
    return starts.length;
  }

  /** The line that contains the offset, from 1. */
  public int lineOf(int offset) {
    return countBelow(starts, offset + 1);
  }

  public int start(int line) {
    return starts[line - 1];
  }

  /** The offset of the line's terminator, or of the end of the text. */
  public int end(int line) {
    if (line == starts.length) {
      return text.length();
    }
    return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
  }

  /** The offset just past the line's terminator. */
  public int next(int line) {
    return line == starts.length ? text.length() : starts[line];
  }

  public String text(int line) {
    return text.substring(start(line), end(line));
  }

  public Position position(int offset) {
    int line = lineOf(offset);
    return new Position(line, codePointsBefore(offset) - codePointsBefore(start(line)) + 1);
  }

  /** The offset of a position that a library gave, kept inside the text. */
  public int offset(int line, int column) {
    if (line > starts.length) {
      return text.length();
    }
    return Math.min(end(line), offsetOfCodePoint(codePointsBefore(start(line)) + column - 1));
  }

  /** The offset of the code point with this index. */
  public int offsetOfCodePoint(int index) {
    int low = 0;
    int high = lowSurrogates.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lowSurrogates[middle] - middle <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Math.min(text.length(), index + low);
  }

  private int codePointsBefore(int offset) {
    return offset - countBelow(lowSurrogates, offset);
  }

  private static int countBelow(int[] sorted, int bound) {
    int found = Arrays.binarySearch(sorted, bound);
    return found >= 0 ? found : -found - 1;
  }
}

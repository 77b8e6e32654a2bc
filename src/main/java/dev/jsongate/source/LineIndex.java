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
    this.text = text;
    this.starts = lineStarts(text);
    this.lowSurrogates =
        text.codePointCount(0, text.length()) == text.length()
            ? new int[0]
            : IntStream.range(1, text.length())
                .filter(at -> Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)))
                .toArray();
  }

  /** It searches with {@code indexOf}, which Maven's own start has already had compiled. */
  private static int[] lineStarts(String text) {
    int[] starts = new int[64];
    int count = 1;
    int feed = text.indexOf('\n');
    int carriageReturn = text.indexOf('\r');
    while (feed >= 0 || carriageReturn >= 0) {
      boolean isLoneReturn = carriageReturn >= 0 && (feed < 0 || carriageReturn + 1 < feed);
      int next = 1 + (isLoneReturn ? carriageReturn : feed);
      starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
      starts[count++] = next;
      feed = feed >= 0 && feed < next ? text.indexOf('\n', next) : feed;
      carriageReturn =
          carriageReturn >= 0 && carriageReturn < next ? text.indexOf('\r', next) : carriageReturn;
    }
    return Arrays.copyOf(starts, count);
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

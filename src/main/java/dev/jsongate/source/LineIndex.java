package dev.jsongate.source;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** Where the lines of a text start. LF, CRLF and CR each end a line. */
public final class LineIndex {
  /** Beyond this length, counting the columns of each finding would take quadratic time. */
  private static final int LONGEST_COUNTED = 1_000;

  private final String text;
  private final int[] starts;

  private final AtomicReference<int[]> lowSurrogates = new AtomicReference<>();

  LineIndex(String text) {
    this.text = text;
    this.starts = lineStarts(text);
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
    int start = start(line);
    boolean isShort = offset - start <= LONGEST_COUNTED && offset <= text.length();
    return new Position(
        line,
        1
            + (isShort
                ? text.codePointCount(start, offset)
                : codePointsBefore(offset) - codePointsBefore(start)));
  }

  /** The offset of a position that a library gave, kept inside the text. */
  public int offset(int line, int column) {
    if (line > starts.length) {
      return text.length();
    }
    return Math.min(end(line), offsetOfCodePoint(codePointsBefore(start(line)) + column - 1));
  }

  /** The offset of the code point with this index. */
  private int offsetOfCodePoint(int index) {
    int[] lows = lowSurrogates();
    int low = 0;
    int high = lows.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lows[middle] - middle <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Math.min(text.length(), index + low);
  }

  private int codePointsBefore(int offset) {
    return offset - countBelow(lowSurrogates(), offset);
  }

  /** The second halves of surrogate pairs, which take no column. */
  private int[] lowSurrogates() {
    int[] known = lowSurrogates.get();
    if (known == null) {
      boolean hasPairs = text.codePointCount(0, text.length()) < text.length();
      known =
          IntStream.range(1, hasPairs ? text.length() : 0)
              .filter(at -> Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)))
              .toArray();
      lowSurrogates.set(known);
    }
    return known;
  }

  private static int countBelow(int[] sorted, int bound) {
    int found = Arrays.binarySearch(sorted, bound);
    return found >= 0 ? found : -found - 1;
  }
}

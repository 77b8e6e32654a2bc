package dev.jsongate.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start. LF, CRLF and CR each end a line. */
public final class LineIndex {
  private static final int BLOCK_SIZE = 8192;

  private final String text;
  private final int[] starts;

  /**
   * The second halves of surrogate pairs, which take no column. A search keeps long lines cheap.
   */
  private final int[] lowSurrogates;

  LineIndex(String text) {
    IntStream.Builder lineStarts = IntStream.builder().add(0);
    IntStream.Builder lows = IntStream.builder();
    // A cold JVM reads an array several times faster than it calls charAt.
    char[] block = new char[Math.min(text.length(), BLOCK_SIZE)];
    for (int from = 0; from < text.length(); from += block.length) {
      int length = Math.min(block.length, text.length() - from);
      text.getChars(from, from + length, block, 0);
      for (int i = 0; i < length; i++) {
        if (block[i] <= '\r' || block[i] >= Character.MIN_LOW_SURROGATE) {
          note(text, from + i, lineStarts, lows);
        }
      }
    }
    this.text = text;
    this.starts = lineStarts.build().toArray();
    this.lowSurrogates = lows.build().toArray();
  }

  private static void note(String text, int at, IntStream.Builder starts, IntStream.Builder lows) {
    char c = text.charAt(at);
    if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
      starts.add(at + 1);
    } else if (at > 0 && Character.isSurrogatePair(text.charAt(at - 1), c)) {
      lows.add(at);
    }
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

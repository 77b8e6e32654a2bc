package dev.jsongate.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes numbers and strings for {@link PackedInput}. A small number takes one byte, and a repeated
 * string is written once. Findings repeat most of their texts.
 */
final class PackedOutput {
  /** A number is written in groups of this many bits, the lowest first. */
  static final int GROUP_BITS = 7;

  /** Marks a group that another one follows. */
  static final int MORE = 1 << GROUP_BITS;

  /** A string starts with one of these two, or with the number of an earlier string. */
  static final int LATIN_1 = 0;

  static final int UTF_16 = 1;
  static final int FIRST_STRING = 2;

  private static final int LONGEST_NUMBER = 10;

  private final Map<String, Integer> strings = new HashMap<>();
  private byte[] bytes = new byte[256];
  private int length;

  void writeNumber(long number) {
    reserve(LONGEST_NUMBER);
    long rest = number;
    for (; rest >>> GROUP_BITS != 0; rest >>>= GROUP_BITS) {
      bytes[length++] = (byte) (rest | MORE);
    }
    bytes[length++] = (byte) rest;
  }

  void writeString(String text) {
    Integer earlier = strings.putIfAbsent(text, FIRST_STRING + strings.size());
    if (earlier != null) {
      writeNumber(earlier);
      return;
    }
    // Most texts are Latin-1, which is only copied. UTF-8 would lose a lone surrogate.
    byte[] narrow = text.getBytes(ISO_8859_1);
    boolean isNarrow = text.equals(new String(narrow, ISO_8859_1));
    writeNumber(isNarrow ? LATIN_1 : UTF_16);
    writeNumber(text.length());
    if (isNarrow) {
      reserve(narrow.length);
      System.arraycopy(narrow, 0, bytes, length, narrow.length);
      length += narrow.length;
    } else {
      for (int i = 0; i < text.length(); i++) {
        writeNumber(text.charAt(i));
      }
    }
  }

  byte[] toByteArray() {
    return Arrays.copyOf(bytes, length);
  }

  private void reserve(int more) {
    if (bytes.length - length < more) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * length, length + more));
    }
  }
}

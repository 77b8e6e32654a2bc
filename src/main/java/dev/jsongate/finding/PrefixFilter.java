package dev.jsongate.finding;

import java.util.BitSet;
import java.util.Collection;

/**
 * Finds the offsets at which one of many words may start, in a single pass. In a cold JVM that is
 * several times faster than a regular expression, or than a search for each word.
 */
public final class PrefixFilter {
  private static final int BITS = 6;
  private static final int PREFIX_LENGTH = 3;

  /** By the codes of three characters. */
  private final BitSet prefixes = new BitSet();

  /** No word may be empty. */
  public PrefixFilter(Collection<String> words) {
    for (String word : words) {
      int first = 0;
      for (int i = 0; i < PREFIX_LENGTH; i++) {
        first = append(first, i < word.length() ? word.charAt(i) : '\0');
      }
      int continuations = 1 << (BITS * Math.max(0, PREFIX_LENGTH - word.length()));
      prefixes.set(first, first + continuations);
    }
  }

  private static int append(int prefix, char next) {
    // Both cases of an ASCII letter get the same code, which no digit or punctuation below 64 has.
    int code = (next & 0x1F) | ((next & 0x40) >> 1);
    return ((prefix << BITS) | code) & ((1 << (BITS * PREFIX_LENGTH)) - 1);
  }

  /** The first candidate at or after {@code from}, or the length of the text. */
  public int next(String text, int from) {
    int prefix = 0;
    for (int i = from; i < text.length(); i++) {
      prefix = append(prefix, text.charAt(i));
      if (prefixes.get(prefix) && i - from >= PREFIX_LENGTH - 1) {
        return i - (PREFIX_LENGTH - 1);
      }
    }
    // A short word may start in the last characters.
    return Math.min(text.length(), Math.max(from, text.length() - (PREFIX_LENGTH - 1)));
  }
}

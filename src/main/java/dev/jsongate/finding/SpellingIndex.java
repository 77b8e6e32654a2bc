package dev.jsongate.finding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the closest of a fixed list of words, by edit distance with a swap of neighbours as one
 * edit. The words are sorted, so those with a common prefix share the work on it, and are skipped
 * together if it is too far away.
 */
public final class SpellingIndex {
  private static final int LONGEST = 200;

  private record Word(String text, String folded, int position) implements Comparable<Word> {
    @Override
    public int compareTo(Word other) {
      return folded.compareTo(other.folded);
    }
  }

  private final Word[] words;

  /** For each word, the length of the prefix that it shares with the word before it. */
  private final int[] shared;

  /** For each word, a bit for each of its characters. Several characters may share a bit. */
  private final long[] characters;

  public SpellingIndex(Collection<String> candidates) {
    List<Word> all = new ArrayList<>(candidates.size());
    for (String candidate : candidates) {
      all.add(new Word(candidate, fold(candidate), all.size()));
    }
    this.words = all.toArray(new Word[0]);
    Arrays.sort(words);
    this.shared = new int[words.length];
    this.characters = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      shared[i] = i == 0 ? 0 : commonPrefix(words[i - 1].folded(), words[i].folded());
      characters[i] = charactersOf(words[i].folded());
    }
  }

  /** The word that the text is probably a misspelling of. A longer text may have more errors. */
  public Optional<String> closest(String text) {
    return closest(text, word -> true);
  }

  /** The same among the words that pass a test. */
  public Optional<String> closest(String text, Predicate<String> isCandidate) {
    return closest(text, text.length() < 5 ? 1 : text.length() < 12 ? 2 : 3, isCandidate);
  }

  Optional<String> closest(String text, int edits) {
    return closest(text, edits, word -> true);
  }

  /** Of equally close words, the one that was listed first wins. */
  private Optional<String> closest(String text, int edits, Predicate<String> isCandidate) {
    // A search with a low limit skips most words, so the limit is raised step by step.
    for (int limit = 0; limit <= edits && text.length() <= LONGEST; limit++) {
      Word found = firstWithin(limit, text, isCandidate);
      if (found != null) {
        return Optional.of(found.text());
      }
    }
    return Optional.empty();
  }

  private @Nullable Word firstWithin(int limit, String text, Predicate<String> isCandidate) {
    String folded = fold(text);
    Distances distances = new Distances(folded, limit);
    Word first = null;
    int tooFarFrom = Integer.MAX_VALUE;
    long wanted = charactersOf(folded);
    int known = 0;
    for (int i = 0; i < words.length; i++) {
      known = Math.min(known, shared[i]);
      if (known < tooFarFrom && leastEdits(wanted, characters[i]) <= limit) {
        Word word = words[i];
        int length = word.folded().length();
        tooFarFrom = distances.extend(word.folded(), known);
        known = length;
        int distance = tooFarFrom > length ? distances.to(length) : limit + 1;
        boolean isMostlyKept = distance * 2 < Math.max(folded.length(), length);
        if (distance <= limit
            && isMostlyKept
            && !word.text().equals(text)
            && isCandidate.test(word.text())
            && (first == null || word.position() < first.position())) {
          first = word;
        }
      }
    }
    return first;
  }

  /** An edit adds at most one new character, and removes at most one. */
  private static int leastEdits(long from, long to) {
    return Math.max(Long.bitCount(from & ~to), Long.bitCount(to & ~from));
  }

  private static long charactersOf(String text) {
    long bits = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Modulo 64, this gives the lower-case letters and the digits a bit each.
      bits |= 1L << (c >= 'a' ? c - 'a' : c);
    }
    return bits;
  }

  private static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  private static int commonPrefix(String a, String b) {
    int length = 0;
    while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  /**
   * The distances between the prefixes of a text and those of one word. Only those within the limit
   * are exact.
   */
  private static final class Distances {
    private final String text;
    private final int limit;
    private final int[][] rows;

    Distances(String text, int limit) {
      this.text = text;
      this.limit = limit;
      this.rows = new int[text.length() + limit + 2][];
      int[] tooFar = new int[text.length() + 1];
      Arrays.fill(tooFar, limit + 1);
      for (int i = 0; i < rows.length; i++) {
        rows[i] = Arrays.copyOf(tooFar, tooFar.length);
        rows[i][0] = i;
      }
      for (int j = 0; j <= text.length(); j++) {
        rows[0][j] = j;
      }
    }

    /**
     * Computes the rows of a word after the {@code known} ones. Returns the length of its first
     * prefix that is too far from the text, or the largest int if there is none.
     */
    int extend(String word, int known) {
      for (int i = known + 1; i <= word.length(); i++) {
        int least = i;
        for (int j = Math.max(1, i - limit); j <= Math.min(text.length(), i + limit); j++) {
          rows[i][j] = cell(word, i, j);
          least = Math.min(least, rows[i][j]);
        }
        if (least > limit) {
          return i;
        }
      }
      return Integer.MAX_VALUE;
    }

    private int cell(String word, int i, int j) {
      int replace = rows[i - 1][j - 1] + (word.charAt(i - 1) == text.charAt(j - 1) ? 0 : 1);
      int cost = Math.min(replace, Math.min(rows[i - 1][j], rows[i][j - 1]) + 1);
      boolean isSwap =
          i > 1
              && j > 1
              && word.charAt(i - 1) == text.charAt(j - 2)
              && word.charAt(i - 2) == text.charAt(j - 1);
      return isSwap ? Math.min(cost, rows[i - 2][j - 2] + 1) : cost;
    }

    int to(int wordLength) {
      return rows[wordLength][text.length()];
    }
  }
}

package dev.jsongate.report.mask;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The secrets of a file that can be recognized wherever else they occur. Those are single words
 * with letters and digits; hiding a password such as "admin" everywhere would hide ordinary text.
 */
final class RepeatedSecrets {
  private static final Pattern WORD = Pattern.compile("(?<![\\w-])[\\w-]{6,}+");
  private static final Pattern RECOGNIZABLE =
      Pattern.compile("[\"']?(?=\\D*+\\d)(?=[\\d_-]*+[A-Za-z])([\\w-]{6,}+)[\"']?");

  private final Set<String> words = new HashSet<>();

  RepeatedSecrets(String text, BitSet hidden) {
    Matcher secret = RECOGNIZABLE.matcher(text);
    for (int start = hidden.nextSetBit(0), end; start >= 0; start = hidden.nextSetBit(end)) {
      end = hidden.nextClearBit(start);
      if (secret.region(start, end).matches()) {
        words.add(secret.group(1));
      }
    }
  }

  /** Marks each occurrence in a text, which may be the file or a message about it. */
  void hideIn(String text, BitSet hidden) {
    for (Matcher word = WORD.matcher(text); !words.isEmpty() && word.find(); ) {
      if (words.contains(word.group())) {
        hidden.set(word.start(), word.end());
      }
    }
  }
}

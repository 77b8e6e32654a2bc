package dev.jsongate.report.secret;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds words that look generated, as keys and tokens do. Hashes and ids look the same, so the name
 * before a word can clear it.
 */
final class RandomText {
  private static final int SHORTEST = 16;
  private static final int NAME_REACH = 300;

  /** About 0.6 of the characters of random text surprise, and 0.2 of those of a name. */
  private static final double LEAST_SURPRISES = 0.4;

  private static final double LEAST_SHARE_OF_A_CASE = 0.15;

  private static final Pattern WORD = Pattern.compile("([\\w+/.~-]++)={0,2}");
  private static final Pattern SEGMENT = Pattern.compile("[\\w+~-]{" + SHORTEST + ",}+");
  private static final Pattern RUN = Pattern.compile("[A-Za-z\\d]{20,}+");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}++");

  /** Shorter hexadecimal numbers are ids, and so are decimal ones. */
  private static final Pattern HEX_KEY = Pattern.compile("(?=\\D*+\\d)(?=\\d*+\\D).{32,}+");

  /** A key is shown in pointers anyway, and a word with an extension is a file's name. */
  private static final Pattern AFTER_KEY_OR_FILE =
      Pattern.compile("[\"']?(?::[\\s\"{\\[]| = )|\\.[a-z]{2,4}(?![\\w.-])");

  private static final Pattern COMMIT_IN_REFERENCE = Pattern.compile("[/@#][\\da-f]{40}");

  /** A key, a tag, or the name in a name and value pair. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\w$.-])([\\w$.-]++)[\"']?(?:,?\\s*+[\"']?value[\"']?)?(?:\\s*+[:=](?!//)|>)");

  /** The text between a name and a word of its value: the start of a list, a block or a word. */
  private static final Pattern INSIDE_VALUE =
      Pattern.compile("(?s)\\s*+[\"']?(?:[\\[|>-].*|(?:ssh-\\S++ )?\\S*+)");

  private RandomText() {}

  static boolean isWordPart(RawText text, int offset) {
    char c = text.at(offset);
    return c < 0x80 && (Character.isLetterOrDigit(c) || "_+/.~-".indexOf(c) >= 0);
  }

  /** Marks the random words in a range, which must not cut a word. */
  static void find(RawText text, int start, int end, BitSet hidden) {
    for (int at = start; at < end; at++) {
      int wordStart = at;
      while (isWordPart(text, at)) {
        at++;
      }
      Matcher word = at - wordStart >= SHORTEST ? text.match(WORD, wordStart) : null;
      if (word != null) {
        hideIfRandom(text, word, hidden);
      }
    }
  }

  private static void hideIfRandom(RawText text, Matcher word, BitSet hidden) {
    // Base64 has slashes, but so has a URL, of which only the random segments are hidden.
    if (!word.group().startsWith("//") && isMixedRandom(word.group(1))) {
      hideUnlessCleared(text, word, hidden);
      return;
    }
    Matcher segment = SEGMENT.matcher(text.string()).region(word.start(), word.end());
    while (segment.find()) {
      if (isMixedRandom(segment.group())
          || RUN.matcher(segment.group()).results().anyMatch(run -> isRandomRun(run.group()))) {
        hideUnlessCleared(text, segment, hidden);
      }
    }
  }

  private static void hideUnlessCleared(RawText text, Matcher word, BitSet hidden) {
    String withPrefix = text.at(word.start() - 1) + word.group();
    if (!text.matches(AFTER_KEY_OR_FILE, word.end())
        && !COMMIT_IN_REFERENCE.matcher(withPrefix).matches()
        && !Credentials.namesIdentifier(nameBefore(text.string(), word.start()))) {
      hidden.set(word.start(), word.end());
    }
  }

  private static String nameBefore(String text, int offset) {
    String before = text.substring(Math.max(0, offset - NAME_REACH), offset);
    return NAME.matcher(before)
        .results()
        .reduce((earlier, later) -> later)
        .filter(name -> INSIDE_VALUE.matcher(before.substring(name.end())).matches())
        .map(name -> name.group(1))
        .orElse("");
  }

  private static boolean isMixedRandom(String word) {
    int upperCase = 0;
    int lowerCase = 0;
    for (int i = 0; i < word.length(); i++) {
      upperCase += Character.isUpperCase(word.charAt(i)) ? 1 : 0;
      lowerCase += Character.isLowerCase(word.charAt(i)) ? 1 : 0;
    }
    return Math.min(upperCase, lowerCase) > LEAST_SHARE_OF_A_CASE * word.length()
        && isSurprising(word);
  }

  private static boolean isRandomRun(String run) {
    return HEX.matcher(run).matches() ? HEX_KEY.matcher(run).matches() : isSurprising(run);
  }

  /** A character surprises if it is a third consonant, or changes the kind inside a word. */
  private static boolean isSurprising(String word) {
    int surprises = 0;
    int consonants = 0;
    char previous = ' ';
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      consonants = Character.isLetter(c) && "aeiouyAEIOUY".indexOf(c) < 0 ? consonants + 1 : 0;
      boolean changesKind =
          Character.isLetterOrDigit(previous)
              && Character.isLetterOrDigit(c)
              && Character.getType(c) != Character.getType(previous)
              && !(Character.isUpperCase(previous) && Character.isLowerCase(c));
      surprises += changesKind || consonants >= 3 ? 1 : 0;
      previous = c;
    }
    return surprises >= LEAST_SURPRISES * word.length();
  }
}

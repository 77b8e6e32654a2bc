package dev.jsongate.finding;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that someone probably meant. */
public final class Spelling {
  private static final int LONGEST = 200;

  private Spelling() {}

  /** The candidate that is a slip of the fingers away from the word, if there is one. */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    return closest(word, candidates, word.length() < 5 ? 1 : word.length() < 12 ? 2 : 3);
  }

  /** The nearest candidate within so many edits. Letter case, hyphens and underscores are free. */
  public static Optional<String> closest(String word, Collection<String> candidates, int edits) {
    if (word.length() > LONGEST) {
      return Optional.empty();
    }
    String folded = fold(word);
    String best = null;
    int bestDistance = edits + 1;
    for (String candidate : candidates) {
      String other = fold(candidate);
      if (!candidate.equals(word) && Math.abs(other.length() - folded.length()) < bestDistance) {
        int distance = distance(folded, other);
        boolean mostlyKept = distance * 2 < Math.max(folded.length(), other.length());
        if (distance < bestDistance && mostlyKept) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Help for a word that is none of the choices: the near miss, else the choices. */
  public static String suggest(String word, Collection<String> choices) {
    return closest(word, choices)
        .map(Spelling::didYouMean)
        .orElseGet(() -> "use one of " + String.join(", ", choices));
  }

  public static String didYouMean(String name) {
    return "did you mean " + Words.quote(name) + "?";
  }

  private static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** Edit distance, with a swap of neighbours as one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}

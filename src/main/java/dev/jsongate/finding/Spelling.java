package dev.jsongate.finding;

import java.util.Collection;
import java.util.Optional;

/** Finds the name that someone probably meant. */
public final class Spelling {

  private Spelling() {}

  /** The candidate that the word is probably a misspelling of, if there is one. */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    return new SpellingIndex(candidates).closest(word);
  }

  /**
   * The nearest candidate within so many edits. Letter case, hyphens and underscores are ignored.
   */
  public static Optional<String> closest(String word, Collection<String> candidates, int edits) {
    return new SpellingIndex(candidates).closest(word, edits);
  }

  /** Help for a word that is none of the choices: the closest choice, or else all of them. */
  public static String suggest(String word, Collection<String> choices) {
    return closest(word, choices)
        .map(Spelling::didYouMean)
        .orElseGet(() -> "use one of " + String.join(", ", choices));
  }

  public static String didYouMean(String name) {
    return "did you mean " + Words.quote(name) + "?";
  }
}

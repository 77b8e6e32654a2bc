package dev.jsongate.finding;

import java.util.Arrays;
import java.util.List;

/**
 * A bound on the work that input can cause. A file that exceeds one gets a {@code limit/} error.
 */
public enum Limit {
  DEPTH(1_000, 100_000, "Levels of nesting, in every syntax."),
  SIZE(256, 2_000, "Megabytes in one document, or in one line of JSON Lines."),
  DIGITS(1_000, 1_000_000, "Digits in one number."),
  EXPONENT(10_000, 10_000_000, "The size of a number's exponent."),
  ALIASES(1_000_000, Integer.MAX_VALUE, "Values reached through YAML aliases in one file."),
  PATTERN(2_000, Integer.MAX_VALUE, "Milliseconds for one pattern match."),
  VALIDATION(
      200,
      Integer.MAX_VALUE,
      "Subschemas applied per character of a document, beyond a first million."),
  PROOF(
      10_000_000,
      Integer.MAX_VALUE,
      "Steps in one search for a counterexample; past it the pair is undecided."),
  BREAKS(50, 100_000, "Breaks that are listed for one pair of schemas in one direction.");

  private final String key;
  private final int fallback;
  private final int highest;
  private final String summary;

  Limit(int fallback, int highest, String summary) {
    this.key = Words.of(this);
    this.fallback = fallback;
    this.highest = highest;
    this.summary = summary;
  }

  /** The name in {@code limits}. */
  public String key() {
    return key;
  }

  public int fallback() {
    return fallback;
  }

  /** The most that the limit can be raised to. */
  public int highest() {
    return highest;
  }

  /** The rules of the limits that have one. Exceeding the others is a compatibility finding. */
  public static List<Rule> rules() {
    return Arrays.stream(values()).filter(limit -> limit != PROOF).map(Limit::rule).toList();
  }

  public Rule rule() {
    return Rule.error(Family.LIMIT, key, summary);
  }
}

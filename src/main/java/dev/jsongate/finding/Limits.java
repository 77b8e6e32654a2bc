package dev.jsongate.finding;

import dev.jsongate.source.Span;
import java.util.Arrays;
import java.util.Map;

/** The limits of a run. */
@SuppressWarnings("EnumOrdinal") // Limits are looked up for every file and every pattern match.
public final class Limits {
  public static final Limits DEFAULTS = new Limits(Map.of());

  /** For text that we wrote ourselves. */
  public static final Limits HIGHEST =
      new Limits(
          Map.of(
              Limit.DEPTH,
              Limit.DEPTH.highest(),
              Limit.DIGITS,
              Limit.DIGITS.highest(),
              Limit.EXPONENT,
              Limit.EXPONENT.highest()));

  private static final long MEGABYTE = 1 << 20;

  /** A document's bytes, text and tree take at least this many times its size. */
  private static final int HEAP_PER_BYTE = 6;

  private static final long LARGEST_IN_HEAP =
      Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE / MEGABYTE) * MEGABYTE;

  private final int[] values = new int[Limit.values().length];

  public Limits(Map<Limit, Integer> chosen) {
    for (Limit limit : Limit.values()) {
      values[limit.ordinal()] = chosen.getOrDefault(limit, limit.fallback());
    }
  }

  public boolean isSameAs(Limits other) {
    return Arrays.equals(values, other.values);
  }

  /** The most bytes in one document: the limit on size, or less where the heap can't hold that. */
  public long largestDocument() {
    return Math.min(of(Limit.SIZE) * MEGABYTE, LARGEST_IN_HEAP);
  }

  /** The failure for a {@code subject} that is larger than {@link #largestDocument}. */
  public FindingException tooLarge(Span span, String subject) {
    return largestDocument() < of(Limit.SIZE) * MEGABYTE
        ? outOfMemory(span, subject)
        : exceeded(Limit.SIZE, span, subject + " has too many megabytes");
  }

  public FindingException outOfMemory(Span span, String subject) {
    return new FindingException(
        Limit.SIZE
            .rule()
            .at(span, subject + " is too large for the heap, which lowers the limit size")
            .withHelp(
                "to raise it, give Maven more memory, as with MAVEN_OPTS=-Xmx4g, and past "
                    + of(Limit.SIZE)
                    + " MB also use -Djsongate.limits=size="
                    + Limit.SIZE.highest()));
  }

  public int of(Limit limit) {
    return values[limit.ordinal()];
  }

  /** The failure for input that does {@code what}, as in "nesting is too deep". */
  public FindingException exceeded(Limit limit, Span span, String what) {
    String message = what + ": the limit " + limit.key() + " is " + of(limit);
    return new FindingException(limit.rule().at(span, message).withHelp(howToRaise(limit)));
  }

  public String howToRaise(Limit limit) {
    long higher = Math.min(limit.highest(), 5L * of(limit));
    return "to raise it, use -Djsongate.limits="
        + limit.key()
        + "="
        + higher
        + ", or <"
        + limit.key()
        + "> in <limits>";
  }
}

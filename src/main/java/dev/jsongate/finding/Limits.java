package dev.jsongate.finding;

import java.util.Map;
import dev.jsongate.source.Span;

/** The limits of a run. */
public record Limits(Map<Limit, Integer> chosen) {
  public static final Limits DEFAULTS = new Limits(Map.of());

  public int of(Limit limit) {
    return chosen.getOrDefault(limit, limit.fallback());
  }

  /** The failure for input that does {@code what}, as in "nesting is too deep". */
  public FindingException passed(Limit limit, Span span, String what) {
    String message = what + ": the limit " + limit.key() + " is " + of(limit);
    return new FindingException(limit.rule().at(span, message).withHelp(howToRaise(limit)));
  }

  public String howToRaise(Limit limit) {
    long higher = Math.min(limit.highest(), 5L * of(limit));
    return "to raise it, use -Djsongate.limits=" + limit.key() + "=" + higher + ", or <" + limit.key() + "> in <limits>";
  }
}

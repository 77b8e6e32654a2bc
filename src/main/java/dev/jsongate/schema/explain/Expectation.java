package dev.jsongate.schema.explain;

import dev.jsongate.finding.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a keyword requires of a value, as in "be at least 1". */
public record Expectation(Verb verb, String complement) {
  static final Expectation ABSENT = new Expectation(Verb.NOT_BE, "there");

  /** A verb in the forms that messages need. */
  public enum Verb {
    BE("be", "is"),
    NOT_BE("not be", "is not"),
    HAVE("have", "has"),
    NOT_HAVE("not have", "doesn't have"),
    MATCH("match", "matches"),
    NOT_MATCH("not match", "doesn't match"),
    SATISFY("satisfy", "satisfies"),
    NOT_SATISFY("not satisfy", "doesn't satisfy");

    private final String infinitive;
    private final String singular;

    Verb(String infinitive, String singular) {
      this.infinitive = infinitive;
      this.singular = singular;
    }

    Verb negated() {
      return switch (this) {
        case BE -> NOT_BE;
        case NOT_BE -> BE;
        case HAVE -> NOT_HAVE;
        case NOT_HAVE -> HAVE;
        case MATCH -> NOT_MATCH;
        case NOT_MATCH -> MATCH;
        case SATISFY -> NOT_SATISFY;
        case NOT_SATISFY -> SATISFY;
      };
    }
  }

  public static Expectation be(String complement) {
    return new Expectation(Verb.BE, complement);
  }

  public static Expectation have(String complement) {
    return new Expectation(Verb.HAVE, complement);
  }

  public static Expectation match(String complement) {
    return new Expectation(Verb.MATCH, complement);
  }

  /**
   * Joins expectations with "and" or "or". A repeated expectation, and a verb that they all share,
   * are written only once.
   */
  static Expectation join(List<Expectation> parts, String conjunction) {
    Set<String> seen = new HashSet<>();
    Verb verb = parts.get(0).verb;
    boolean sharesVerb = parts.stream().allMatch(part -> part.verb == verb);
    List<String> texts = new ArrayList<>();
    for (Expectation part : parts) {
      if (seen.add(part.infinitive())) {
        texts.add(sharesVerb || texts.isEmpty() ? part.complement : part.infinitive());
      }
    }
    return new Expectation(verb, Words.series(texts, conjunction));
  }

  public Expectation negated() {
    return new Expectation(verb.negated(), complement);
  }

  Expectation plus(String words) {
    return new Expectation(verb, complement + words);
  }

  /** The form that follows "must". */
  public String infinitive() {
    return verb.infinitive + " " + complement;
  }

  public String singular() {
    return verb.singular + " " + complement;
  }
}

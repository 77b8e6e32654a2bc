package dev.jsongate.finding;

/** The rules of the goal {@code samples}. */
public final class SampleRules {
  public static final Rule UNSATISFIABLE =
      Rule.warning(
          Family.SAMPLES,
          "unsatisfiable",
          "A schema that has no samples, since it rejects every document.");
  public static final Rule NOT_FOUND =
      Rule.warning(
          Family.SAMPLES,
          "not-found",
          "A schema for which the search found no valid sample, or no invalid one.");

  private SampleRules() {}
}

package dev.jsongate.compat;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;
import java.util.List;

/** What a comparison can find. */
public final class CompatRules {
  public static final Rule BREAKING =
      Rule.error(
          Family.COMPAT,
          "breaking",
          "A new version of a schema that rejects a document which the old one accepts; with"
              + " `mode=forward`, the reverse.");
  public static final Rule UNDECIDED =
      Rule.error(
              Family.COMPAT,
              "undecided",
              "A pair of schemas with neither a proof nor a counterexample.")
          .withTraits(Trait.CONFIGURABLE, Trait.STOPS_CHECKS);
  public static final Rule REMOVED =
      Rule.error(
          Family.COMPAT, "removed", "A schema that `against` has and the module no longer does.");
  public static final Rule UNUSED_ACCEPTANCE =
      Rule.warning(
              Family.COMPAT,
              "unused-acceptance",
              "An entry of `acceptedBreaks` that no break matches.")
          .withTraits(Trait.CONFIGURABLE);

  private CompatRules() {}

  public static List<Rule> all() {
    return List.of(BREAKING, UNDECIDED, REMOVED, UNUSED_ACCEPTANCE);
  }
}

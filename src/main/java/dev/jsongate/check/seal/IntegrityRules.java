package dev.jsongate.check.seal;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;

/** What {@code check} and {@code seal} report about seals. */
public final class IntegrityRules {
  public static final Rule CHANGED =
      Rule.error(
          Family.INTEGRITY,
          "changed",
          "A sealed file whose value is no longer the one that was sealed.");
  public static final Rule MISSING =
      Rule.error(Family.INTEGRITY, "missing", "A sealed file that no longer exists.");
  public static final Rule UNSEALED =
      Rule.error(
          Family.INTEGRITY, "unsealed", "A file of a `sealed` set that is not in the manifest.");
  public static final Rule UNSEALED_TAGS =
      Rule.warning(
              Family.INTEGRITY,
              "unsealed-tags",
              "A file with YAML tags whose seal is of version 1, which doesn't cover tags.")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule UNSIGNED =
      Rule.error(
          Family.INTEGRITY,
          "unsigned",
          "A manifest without a signature, where a `publicKey` is set. `seal` reports it as a"
              + " warning.");
  public static final Rule BAD_SIGNATURE =
      Rule.error(
          Family.INTEGRITY,
          "bad-signature",
          "A manifest that was edited after it was signed, or was signed with another key.");
  public static final Rule INVALID_KEY =
      Rule.error(
          Family.INTEGRITY,
          "invalid-key",
          "A key that can't be read, is not an Ed25519 key, or doesn't belong to the other key.");

  private IntegrityRules() {}
}

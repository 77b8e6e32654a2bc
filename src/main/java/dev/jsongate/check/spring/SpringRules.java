package dev.jsongate.check.spring;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;

/** The rules for Spring Boot's configuration. */
public final class SpringRules {
  static final Rule INCONVERTIBLE_VALUE =
      Rule.error(
          Family.SPRING,
          "inconvertible-value",
          "A value, or a placeholder's default, that Spring Boot can't convert to the type of its"
              + " key.");
  static final Rule KEY_TYPO =
      Rule.error(
          Family.SPRING, "key-typo", "An unknown key that is within two edits of a known one.");
  static final Rule MISPLACED_KEY =
      Rule.error(
          Family.SPRING,
          "misplaced-key",
          "An unknown key that is one level above or below a known one.");
  static final Rule REMOVED_KEY =
      Rule.error(
          Family.SPRING,
          "removed-key",
          "A key that this version of Spring Boot, or of a library, no longer reads.");
  static final Rule UNCLOSED_PLACEHOLDER =
      Rule.error(Family.SPRING, "unclosed-placeholder", "A placeholder without its closing brace.");
  static final Rule PROFILE_ACTIVATION =
      Rule.error(
          Family.SPRING,
          "profile-activation",
          "spring.profiles.active, default or include in a profile's own file or document, where"
              + " Spring Boot forbids it.");
  static final Rule DEPRECATED_KEY =
      Rule.warning(Family.SPRING, "deprecated-key", "A key that still works, but is deprecated.");
  static final Rule KEY_SET_TWICE =
      Rule.warning(
          Family.SPRING, "key-set-twice", "One key that a document sets twice, in two spellings.");
  public static final Rule INCOMPLETE_METADATA =
      Rule.warning(
              Family.SPRING,
              "incomplete-metadata",
              "A dependency that can't be resolved, or metadata that can't be read. Misspelt and"
                  + " misplaced keys are then not reported.")
          .withTraits(Trait.CONFIGURABLE, Trait.TRANSIENT);

  private SpringRules() {}
}

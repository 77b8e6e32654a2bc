package dev.jsongate.schema.extension;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;

/** The ways in which an extension itself can be wrong. */
public final class ExtensionRules {
  public static final Rule INVALID =
      Rule.error(
          Family.CONFIG,
          "invalid-extension",
          "An extension that can't be loaded, or whose name is invalid or already in use.");
  public static final Rule FAILED =
      Rule.error(
              Family.CONFIG,
              "extension-failed",
              "An extension that threw an exception, so its check of a document is incomplete.")
          .withTraits(Trait.STOPS_CHECKS, Trait.TRANSIENT);

  private ExtensionRules() {}

  /** The rule for a document that violates a keyword of an extension. Its level can be set. */
  public static Rule violationOf(String keyword) {
    return Rule.error(
            Family.SCHEMA, keyword, "A value that violates the custom keyword `" + keyword + "`.")
        .withTraits(Trait.CONFIGURABLE, Trait.BASELINABLE);
  }
}

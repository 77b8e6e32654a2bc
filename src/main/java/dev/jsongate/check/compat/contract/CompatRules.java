package dev.jsongate.check.compat.contract;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;
import dev.jsongate.source.Span;

/** What a comparison can find. */
public final class CompatRules {
  public static final Rule BREAKING =
      Rule.error(
          Family.COMPAT,
          "breaking",
          "An edit because of which a schema rejects a document that its old version accepts; with"
              + " `mode=forward`, the reverse.");
  public static final Rule UNDECIDED =
      Rule.error(
              Family.COMPAT,
              "undecided",
              "A pair of schemas that may have a break which the search could neither find nor rule"
                  + " out.")
          .withTraits(Trait.CONFIGURABLE, Trait.STOPS_CHECKS);
  public static final Rule REMOVED =
      Rule.error(
          Family.COMPAT,
          "removed",
          "A schema file, or a definition of a library, that was removed.");
  public static final Rule BREAKING_DEFINITION =
      Rule.warning(
          Family.COMPAT,
          "breaking-definition",
          "A break in a definition that the root of its file doesn't use, or in a component that no"
              + " operation uses.");
  public static final Rule REMOVED_DEFINITION =
      Rule.warning(
          Family.COMPAT,
          "removed-definition",
          "A removed definition that the root of its file didn't use, or a component that no"
              + " operation used.");
  public static final Rule PROPERTY_REMOVED =
      Rule.warning(
          Family.COMPAT,
          "property-removed",
          "A property that is no longer declared, so that readers may ignore its data.");
  public static final Rule DEFAULT_CHANGED =
      Rule.warning(Family.COMPAT, "default-changed", "A `default` that was changed or removed.");
  public static final Rule ACCESS_CHANGED =
      Rule.warning(Family.COMPAT, "access-changed", "A changed `readOnly` or `writeOnly`.");
  public static final Rule FORMAT_CHANGED =
      Rule.warning(
          Family.COMPAT,
          "format-changed",
          "A changed `format` that is not asserted, such as `int64` to `int32`.");
  public static final Rule CONTENT_CHANGED =
      Rule.warning(
          Family.COMPAT, "content-changed", "A changed `contentEncoding` or `contentMediaType`.");
  public static final Rule NOT_A_SCHEMA =
      Rule.warning(
          Family.COMPAT,
          "not-a-schema",
          "A file under `schemas` that has keys but no keyword of JSON Schema.");
  public static final Rule NOT_COMPARED =
      Rule.warning(
              Family.COMPAT,
              "not-compared",
              "An old version that is missing although `allowEmpty` is set, a flaw in an old API"
                  + " description, or an unused definition that can't be compared.")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule UNUSED_ACCEPTANCE =
      Rule.warning(
              Family.COMPAT,
              "unused-acceptance",
              "An entry of `acceptedBreaks` that no break matches.")
          .withTraits(Trait.CONFIGURABLE);

  private CompatRules() {}

  /** The warning for what a flaw of the old version keeps from being compared. */
  public static Finding hiddenByFlaw(String what, Span at, Finding flaw) {
    Finding finding =
        NOT_COMPARED
            .at(
                at,
                what + " is not compared, because the old version is invalid: " + flaw.message())
            .withHelp("review the change yourself; later versions are compared in full");
    Span span = flaw.span();
    return span == null ? finding : finding.withRelated(span, "the old version is here");
  }
}

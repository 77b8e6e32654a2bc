package dev.jsongate.check.compat.api;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;

/** The changes of an API description that have a rule of their own. */
public final class ApiCompatRules {
  static final Rule NEW_ENUM_VALUE =
      Rule.warning(
          Family.COMPAT,
          "new-enum-value",
          "A new `enum` value, or a new subtype of a `discriminator`, in what the clients of an API"
              + " receive.");
  public static final Rule REMOVED_PARAMETER =
      Rule.warning(
          Family.COMPAT,
          "parameter-removed",
          "A parameter that an API no longer reads, or an optional parameter that it no longer"
              + " sends.");
  public static final Rule REMOVED_HEADER =
      Rule.warning(
          Family.COMPAT,
          "header-removed",
          "A header that an API no longer reads, or an optional header that it no longer sends.");
  static final Rule REMOVED_MESSAGE =
      Rule.warning(
          Family.COMPAT,
          "message-removed",
          "A message that an API no longer sends on a channel where it still sends other"
              + " messages.");
  static final Rule CHANGED_BASE_PATH =
      Rule.warning(
          Family.COMPAT,
          "base-path-changed",
          "A change to `basePath`, or to the path in the URLs of `servers`, which moves every"
              + " operation.");

  static final Rule CHANGED_AUTH_URL =
      Rule.warning(
          Family.COMPAT,
          "auth-url-changed",
          "A change to a URL of an OAuth or OpenID Connect scheme, where clients get their"
              + " tokens.");

  public static final Rule NEW_PROPERTY =
      Rule.warning(
          Family.COMPAT,
          "new-property",
          "A new optional property in a closed object that the clients of an API receive. With"
              + " `policy=strict`, it is a break.");
  public static final Rule REMOVED_ERROR =
      Rule.warning(
          Family.COMPAT,
          "error-response-removed",
          "An error status or a `default` response that an operation no longer lists. With"
              + " `policy=strict`, it is a break.");
  static final Rule CHANGED_OPERATION_ID =
      Rule.warning(
          Family.COMPAT,
          "operation-id-changed",
          "A changed or removed `operationId`, after which generated clients name their methods.");
  public static final Rule REMOVED_DEPRECATED =
      Rule.error(
          Family.COMPAT,
          "removed-deprecated",
          "A removed operation, parameter or property that the old version of an API deprecated."
              + " It is a warning once its `x-sunset` has passed.");
  static final Rule CHANGED_SUNSET =
      Rule.error(
          Family.COMPAT, "sunset-changed", "An `x-sunset` that was dropped or moved earlier.");
  static final Rule INVALID_SUNSET =
      Rule.warning(Family.COMPAT, "invalid-sunset", "An `x-sunset` that is not a date.");
  static final Rule LOWERED_STABILITY =
      Rule.warning(
          Family.COMPAT,
          "stability-lowered",
          "An operation or parameter that is now marked as internal, draft or alpha, so that a"
              + " later version may break it.");

  private ApiCompatRules() {}
}

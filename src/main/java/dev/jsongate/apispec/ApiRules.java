package dev.jsongate.apispec;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import java.util.List;

/** The rules that apply only to API descriptions. */
public final class ApiRules {
  public static final Rule UNSUPPORTED =
      Rule.warning(
              Family.EXAMPLE,
              "unsupported-api",
              "An API description of a version, or a payload in a schema format, that jsongate"
                  + " can't read. It is neither checked nor compared.")
          .withSample("a.yaml", "openapi: 4.0.0\npaths: {}", "openapi: 3.2.0\npaths: {}");
  public static final Rule NEW_ENUM_VALUE =
      Rule.warning(
          Family.COMPAT,
          "new-enum-value",
          "A new `enum` value in a response or message that the clients of an API receive.");
  public static final Rule REMOVED_PARAMETER =
      Rule.warning(
          Family.COMPAT,
          "removed-parameter",
          "A parameter that an API no longer reads, or an optional parameter that it no longer"
              + " sends.");
  public static final Rule REMOVED_HEADER =
      Rule.warning(
          Family.COMPAT,
          "removed-header",
          "A header that an API no longer reads, or an optional header that it no longer sends.");

  private ApiRules() {}

  public static List<Rule> all() {
    return List.of(UNSUPPORTED, NEW_ENUM_VALUE, REMOVED_PARAMETER, REMOVED_HEADER);
  }
}

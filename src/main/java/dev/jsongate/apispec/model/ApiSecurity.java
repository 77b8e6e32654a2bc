package dev.jsongate.apispec.model;

import java.util.List;
import java.util.Set;

/**
 * What a caller must present: all credentials of any one alternative. An operation that is open to
 * everyone has an empty alternative.
 */
public record ApiSecurity(ApiValue at, List<List<Credential>> alternatives) {
  /**
   * A security scheme, with the scopes that an operation needs.
   *
   * @param name the scheme's name, which callers never see
   * @param kind what callers send, such as {@code apiKey header x-key}
   * @param flows the ways to get an OAuth token
   */
  public record Credential(
      String name, ApiValue at, String kind, Set<String> flows, Set<String> scopes) {
    /** Whether the other scheme accepts this one's credentials, however they were obtained. */
    public boolean isAcceptedBy(Credential other) {
      return kind.equals(other.kind) && other.flows.containsAll(flows);
    }

    /** Whether a caller with this credential also has the needed one. */
    public boolean satisfies(Credential needed) {
      return isAcceptedBy(needed) && scopes.containsAll(needed.scopes);
    }
  }

  /** No requirement. */
  public static ApiSecurity open(ApiValue at) {
    return new ApiSecurity(at, List.of(List.of()));
  }
}

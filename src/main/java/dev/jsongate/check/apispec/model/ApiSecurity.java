package dev.jsongate.check.apispec.model;

import dev.jsongate.document.tree.Lists;
import java.util.List;
import java.util.Map;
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
   * @param urls where callers get a token, by flow and key
   * @param declared the names of all schemes of the description
   */
  public record Credential(
      String name,
      ApiValue at,
      String kind,
      Set<String> flows,
      Set<String> scopes,
      Map<String, ApiValue> urls,
      Set<String> declared) {
    /** Whether the other scheme accepts this one's credentials, however they were obtained. */
    public boolean isAcceptedBy(Credential other) {
      return kind.equals(other.kind) && other.flows.containsAll(flows);
    }

    /** Whether a caller with this credential also has the needed one. */
    public boolean satisfies(Credential needed) {
      return mayBeSameScheme(needed) && isAcceptedBy(needed) && scopes.containsAll(needed.scopes);
    }

    /** Two schemes of one kind are two credentials, unless one took the place of the other. */
    private boolean mayBeSameScheme(Credential other) {
      return name.equals(other.name)
          || !(declared.contains(other.name) || other.declared.contains(name));
    }
  }

  /** No requirement. */
  public static ApiSecurity open(ApiValue at) {
    return new ApiSecurity(at, List.of(List.of()));
  }

  /** The requirement that a caller meets by meeting either. */
  public ApiSecurity or(ApiSecurity other) {
    return new ApiSecurity(at, Lists.concat(alternatives, other.alternatives));
  }
}

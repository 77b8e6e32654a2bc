package dev.jsongate.gate;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Severity;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Findings that belong to no one checked file, or that the checks of several may make, such as
 * those about a schema.
 */
final class SharedFindings implements Consumer<Finding> {
  private final SortedMap<String, Finding> byIdentity = new TreeMap<>();
  private final Map<Path, Set<String>> secretKeys = new HashMap<>();

  @Override
  public synchronized void accept(Finding finding) {
    byIdentity.merge(
        finding.identity(),
        finding,
        (first, later) -> first.severity() == Severity.ERROR ? first : later);
  }

  /** Notes what is secret in a file that was checked for another, as a page's include is. */
  synchronized void keepSecret(Path file, Set<String> keys) {
    secretKeys.computeIfAbsent(file, key -> new HashSet<>()).addAll(keys);
  }

  synchronized Set<String> secretKeysOf(@Nullable Path file) {
    return secretKeys.getOrDefault(file, Set.of());
  }

  /** In an order that threads don't decide. */
  synchronized List<Finding> toList() {
    return List.copyOf(byIdentity.values());
  }
}

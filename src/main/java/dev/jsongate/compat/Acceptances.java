package dev.jsongate.compat;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The breaks that a team has accepted, and which of those entries still apply. */
final class Acceptances {
  private final List<Located<CompatOptions.Accepted>> entries;
  private final Set<CompatOptions.Accepted> used = new HashSet<>();
  private final Set<Path> unknown = new HashSet<>();

  Acceptances(List<Located<CompatOptions.Accepted>> entries) {
    this.entries = entries;
  }

  /** The reason given for a break at a place, if it is accepted. */
  Optional<String> reasonFor(Path schema, String place) {
    List<CompatOptions.Accepted> matching =
        entries.stream().map(Located::value).filter(entry -> entry.covers(schema, place)).toList();
    used.addAll(matching);
    return matching.stream().map(CompatOptions.Accepted::reason).findFirst();
  }

  /** Notes that a schema may have breaks that weren't found. */
  void doubt(Path schema) {
    unknown.add(schema);
  }

  void reportUnused(Path module, List<Finding> findings) {
    for (Located<CompatOptions.Accepted> entry : entries) {
      CompatOptions.Accepted accepted = entry.value();
      if (!used.contains(accepted) && !unknown.contains(accepted.schema())) {
        findings.add(
            CompatRules.UNUSED_ACCEPTANCE
                .at(
                    entry.span(),
                    Locations.relative(module, accepted.schema())
                        + " has no break at "
                        + accepted.place()
                        + ", so this entry no longer applies")
                .withHelp("remove it, so that it can't hide a later break"));
      }
    }
  }
}

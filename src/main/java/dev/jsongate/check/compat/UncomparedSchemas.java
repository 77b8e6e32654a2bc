package dev.jsongate.check.compat;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.jsongate.check.compat.versions.Families;
import dev.jsongate.check.compat.versions.SchemaPair;
import dev.jsongate.check.compat.versions.SchemaSources;
import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the schemas that a user would expect to be compared, but that are in no pair. */
final class UncomparedSchemas {
  private static final Pattern NUMBERS_AND_EXTENSION =
      Pattern.compile("[-_./]?[vV]?\\d++|\\.\\p{L}\\w*+$");

  private final boolean hasAgainst;
  private final SchemaSources sources;
  private final Set<Path> versioned;
  private final Map<String, Long> namesakes;

  UncomparedSchemas(SchemaSources sources, Families families, boolean hasAgainst) {
    this.hasAgainst = hasAgainst;
    this.sources = sources;
    this.versioned = Set.copyOf(families.files());
    this.namesakes = sources.files().stream().collect(groupingBy(this::withoutNumbers, counting()));
  }

  /** One log line for each reason. */
  List<String> describe(List<SchemaPair> pairs) {
    Set<Path> compared =
        pairs.stream()
            .flatMap(pair -> Stream.of(pair.older().file(), pair.newer().file()))
            .collect(toSet());
    Map<String, List<String>> byReason = new TreeMap<>();
    for (Path file : sources.files()) {
      if (!compared.contains(file)) {
        reasonFor(file)
            .ifPresent(
                reason ->
                    byReason
                        .computeIfAbsent(reason, key -> new ArrayList<>())
                        .add(Locations.relative(sources.module(), file)));
      }
    }
    return byReason.entrySet().stream()
        .map(
            line ->
                "not compared, because "
                    + line.getKey()
                    + ": "
                    + String.join(", ", line.getValue()))
        .toList();
  }

  /** Without {@code against}, nobody expects a schema that has no version to be compared. */
  private Optional<String> reasonFor(Path file) {
    if (hasAgainst) {
      return Optional.of(
          "against has no old version with the same path or $id, as for a new or renamed schema");
    }
    if (versioned.contains(file)) {
      return Optional.of("no other version was found");
    }
    return namesakes.getOrDefault(withoutNumbers(file), 0L) > 1
        ? Optional.of(
            "the paths differ only in numbers that are not read as versions (see versionPattern)")
        : Optional.empty();
  }

  private String withoutNumbers(Path file) {
    return NUMBERS_AND_EXTENSION.matcher(Locations.relative(sources.module(), file)).replaceAll("");
  }
}

package dev.jsongate.engine.select;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.files.Glob;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.finding.Located;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * One module of a run. A run has several only under {@code aggregate}.
 *
 * @param alone its settings as they are without {@code aggregate}, where every path starts in the
 *     module
 */
public record ConfiguredModule(Settings settings, Settings alone, Project project) {

  public boolean isSkipped() {
    return settings.switches().skip();
  }

  /** Whether its seals are in a manifest of its own, and not only in the top-level project's. */
  public boolean hasOwnSeals() {
    return Files.exists(project.seals(), LinkOption.NOFOLLOW_LINKS)
        || settings.sealedSets().stream()
            .anyMatch(set -> set.includes().stream().noneMatch(Located::isShared));
  }

  /** The excludes of a set. Those of the top-level POM also hold as they do in the module alone. */
  List<Glob> excludesOf(FileSet set) {
    FileSet own = aloneVersionOf(set);
    return both(set.excludes(), own.excludes());
  }

  List<Glob> schemaExcludes() {
    return both(settings.schemas().excludes(), alone.schemas().excludes());
  }

  /** Both settings come from the same elements, so their sets stand in the same order. */
  @SuppressWarnings("ReferenceEquality") // Two sets may be equal.
  FileSet aloneVersionOf(FileSet set) {
    List<FileSet> sets = settings.sets().configured();
    for (int i = 0; i < sets.size(); i++) {
      if (sets.get(i) == set) {
        return alone.sets().configured().get(i);
      }
    }
    return set == settings.sets().ofPreset() ? requireNonNull(alone.sets().ofPreset()) : set;
  }

  private static List<Glob> both(List<Glob> first, List<Glob> second) {
    return first.equals(second) ? first : Stream.concat(first.stream(), second.stream()).toList();
  }
}

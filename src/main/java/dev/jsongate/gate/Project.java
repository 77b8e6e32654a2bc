package dev.jsongate.gate;

import dev.jsongate.compat.ResourceRoot;
import dev.jsongate.fetch.Artifacts;
import dev.jsongate.files.FileFinder;
import dev.jsongate.report.Roots;
import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/**
 * The module that is being built.
 *
 * @param foreignDirectories the directories that no wildcard walks into: build directories and
 *     other modules
 * @param resources where the module's resources go in its artifact
 */
public record Project(
    Path directory,
    Roots roots,
    Path buildDirectory,
    List<Path> foreignDirectories,
    List<ResourceRoot> resources,
    Artifacts artifacts) {
  public Path seals() {
    return directory.resolve(".jsongate/seals.json");
  }

  /** Whether the file lies in the build directory, where nothing is a source. */
  public boolean isBuilt(Path file) {
    return Locations.real(file).startsWith(Locations.real(buildDirectory));
  }

  /** Whether the file is one of the module's own sources. */
  boolean owns(Path file) {
    return file.startsWith(directory)
        && Collections.disjoint(
            List.of(Locations.relative(directory, file).split("/", -1)),
            FileFinder.NEVER_BY_WILDCARD)
        && foreignDirectories.stream().noneMatch(file::startsWith);
  }
}

package dev.jsongate.report;

import dev.jsongate.source.Locations;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The directories that paths in reports are relative to.
 *
 * @param top the top-level project's, for our own reports
 * @param repository the repository's, for the reports that a CI system matches with its files
 */
public record Roots(Path top, Path repository) {
  /**
   * The file that a CI system should attach a finding to. A finding without a file is attached to
   * the POM.
   */
  public String repositoryPath(@Nullable Location location) {
    return location == null || !location.onDisk()
        ? Locations.relative(repository, top.resolve("pom.xml"))
        : location.pathFrom(repository);
  }

  /** The line to go with {@link #repositoryPath}. */
  public static int line(@Nullable Location location) {
    return location == null || !location.onDisk() ? 1 : Math.max(1, location.line());
  }
}

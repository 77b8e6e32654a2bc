package dev.jsongate.tool.transform;

import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.TemporaryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Temporary files in the build directory: the new outputs until all have succeeded, and copies of
 * the old ones until all are replaced.
 */
final class StagingDirectory implements AutoCloseable {
  private final Path directory;
  private final Map<Path, Path> staged = new ConcurrentHashMap<>();
  private final Map<Path, Path> backups = new HashMap<>();

  StagingDirectory(Path buildDirectory) throws IOException {
    directory = Files.createDirectories(buildDirectory.resolve("jsongate"));
    TemporaryFiles.removeAbandoned(directory);
  }

  /** Where the new content of an output is written. It may be asked from many threads. */
  Path of(Path output) {
    return staged.computeIfAbsent(output, key -> TemporaryFiles.in(directory));
  }

  /** Moves the new content of an output into its place. */
  void replace(Path output) throws IOException {
    if (Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
      Path backup = TemporaryFiles.in(directory);
      backups.put(output, backup);
      Files.copy(output, backup, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
    }
    SafeFiles.move(of(output), output);
  }

  /** Undoes {@link #replace}. */
  void restore(Path output) throws IOException {
    Path backup = backups.get(output);
    if (backup == null) {
      Files.delete(output);
    } else {
      SafeFiles.move(backup, output);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path file : Stream.concat(staged.values().stream(), backups.values().stream()).toList()) {
      Files.deleteIfExists(file);
    }
  }
}

package dev.jsongate.task.transform;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Outputs that wait in the build directory until all have succeeded. */
final class StagingDirectory implements AutoCloseable {
  private final Path directory;
  private final Map<Path, Path> byOutput = new LinkedHashMap<>();

  StagingDirectory(Path buildDirectory, List<Conversion> conversions) throws IOException {
    this.directory =
        Files.createTempDirectory(
            Files.createDirectories(buildDirectory.resolve("jsongate")), "staging-");
    conversions.forEach(
        conversion ->
            byOutput.put(
                conversion.output(), directory.resolve(Integer.toString(byOutput.size()))));
  }

  Path of(Path output) {
    return requireNonNull(byOutput.get(output));
  }

  @Override
  public void close() throws IOException {
    for (Path staged : byOutput.values()) {
      Files.deleteIfExists(staged);
    }
    Files.delete(directory);
  }
}

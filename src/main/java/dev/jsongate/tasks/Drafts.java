package dev.jsongate.tasks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Outputs that wait in the build directory until all have succeeded. */
final class Drafts implements AutoCloseable {
  private final Path folder;
  private final Map<Path, Path> byOutput = new LinkedHashMap<>();

  Drafts(Path buildDirectory, List<Conversion> conversions) throws IOException {
    this.folder =
        Files.createTempDirectory(
            Files.createDirectories(buildDirectory.resolve("jsongate")), "drafts-");
    conversions.forEach(
        conversion ->
            byOutput.put(conversion.output(), folder.resolve(Integer.toString(byOutput.size()))));
  }

  Path of(Path output) {
    return requireNonNull(byOutput.get(output));
  }

  @Override
  public void close() throws IOException {
    for (Path draft : byOutput.values()) {
      Files.deleteIfExists(draft);
    }
    Files.delete(folder);
  }
}

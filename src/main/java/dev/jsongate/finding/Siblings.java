package dev.jsongate.finding;

import dev.jsongate.source.Locations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file that a misspelt path probably meant. */
public final class Siblings {
  private Siblings() {}

  /** The near miss, in its directory, of the first part of the path that doesn't exist. */
  public static Optional<String> closest(Path missing) {
    Path directory = missing.getParent();
    if (directory == null) {
      return Optional.empty();
    }
    if (!Files.isDirectory(directory)) {
      return closest(directory);
    }
    try (Stream<Path> entries = Files.list(directory)) {
      return Spelling.closest(
          Locations.name(missing), entries.map(Locations::name).sorted().toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}

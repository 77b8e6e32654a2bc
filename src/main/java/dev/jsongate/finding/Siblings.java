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

  /** The near miss, in its folder, of the first part of the path that doesn't exist. */
  public static Optional<String> closest(Path missing) {
    Path folder = missing.getParent();
    if (folder == null) {
      return Optional.empty();
    }
    if (!Files.isDirectory(folder)) {
      return closest(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return Spelling.closest(
          Locations.name(missing), entries.map(Locations::name).sorted().toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}

package dev.jsongate.files;

import dev.jsongate.source.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that git tracks although a rule ignores them. Git is asked only if something is
 * ignored.
 */
final class TrackedFiles {
  private final Path repository;
  private @Nullable Set<String> filesAndDirectories;

  TrackedFiles(Path repository) {
    this.repository = repository;
  }

  /** Whether the path is such a file, or a directory with one. */
  boolean holdsIgnored(Path path) {
    if (filesAndDirectories == null) {
      filesAndDirectories = Files.exists(repository.resolve(".git")) ? ask() : Set.of();
    }
    return filesAndDirectories.contains(Locations.relative(repository, path));
  }

  private Set<String> ask() {
    Set<String> paths = new HashSet<>();
    try {
      for (String file :
          new Git(repository)
              .entries("ls-files", "-z", "--cached", "--ignored", "--exclude-standard")) {
        for (int end = file.length(); end > 0; end = file.lastIndexOf('/', end - 1)) {
          paths.add(file.substring(0, end));
        }
      }
    } catch (IOException e) {
      // Without git, the rules alone decide.
      return Set.of();
    }
    return paths;
  }
}

package dev.jsongate.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The directory of a generated Maven project. */
record Project(Path directory) {
  private static final int MEGABYTE = 1 << 20;

  Project write(String name, String text) throws IOException {
    Files.writeString(newFile(name), text);
    return this;
  }

  /** Writes a file that repeats {@code part} until it has about that many megabytes. */
  Project writeRepeated(String name, String head, String part, int megabytes, String tail)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(newFile(name))) {
      out.write(head);
      for (long i = (long) megabytes * MEGABYTE / part.length(); i > 0; i--) {
        out.write(part);
      }
      out.write(tail);
    }
    return this;
  }

  private Path newFile(String name) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return file;
  }

  void deleteBuildDirectories() throws IOException {
    delete(directory.resolve("target"));
    try (Stream<Path> children = Files.list(directory)) {
      for (Path child : children.toList()) {
        if (Files.exists(child.resolve("pom.xml"))) {
          delete(child.resolve("target"));
        }
      }
    }
  }

  static void delete(Path path) throws IOException {
    try (Stream<Path> all = Files.exists(path) ? Files.walk(path) : Stream.empty()) {
      for (Path entry : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(entry);
      }
    }
  }
}

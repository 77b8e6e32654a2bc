package dev.jsongate.source;

import java.nio.file.Path;

/** A range of a source, from {@code start} up to {@code end}. Lines are computed on demand. */
public record Span(Source source, int start, int end) {

  /** A file as a whole, for findings about one that has no text to point into. */
  public static Span wholeFile(Path file) {
    return new Span(Source.of(file, ""), -1, -1);
  }

  public boolean hasPosition() {
    return start >= 0;
  }

  public boolean contains(Span other) {
    return source.equals(other.source) && start <= other.start && other.end <= end;
  }

  public Position from() {
    return source.position(start);
  }

  public Position to() {
    return source.position(end);
  }

  public String text() {
    return source.text().substring(start, end);
  }
}

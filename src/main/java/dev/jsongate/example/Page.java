package dev.jsongate.example;

import dev.jsongate.finding.Finding;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.syntax.Syntax;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The examples of a page.
 *
 * @param skipped how many blocks are marked {@code skip}, or can't be put together
 */
public record Page(
    List<Example> examples, List<Inclusion> inclusions, int skipped, @Nullable Span defaultSchema) {
  /** A block that is the content of another file, by its path from the page. */
  public record Inclusion(String path, Syntax syntax, Marker marker) {}

  /** Reads a page, and passes on what is wrong with its markers. */
  public static Page read(Source source, Host host, Consumer<Finding> findings) {
    return new PageReader(source, host, findings).read();
  }
}

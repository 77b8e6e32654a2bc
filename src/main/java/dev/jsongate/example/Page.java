package dev.jsongate.example;

import dev.jsongate.finding.Finding;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The examples of a page.
 *
 * @param skipped how many blocks are marked {@code skip}, or can't be put together
 */
public record Page(
    List<Example> examples,
    List<Inclusion> inclusions,
    int skipped,
    @Nullable Span defaultSchema,
    List<Finding> findings) {
  /** A block that is the content of another file, by its path from the page. */
  public record Inclusion(String path, Syntax syntax, Marker marker) {}

  /** Reads a page. Its findings are about its markers. */
  public static Page read(Source source, MarkupFormat host) {
    return new PageReader(source, host).read();
  }
}

package dev.jsongate.check.example;

import dev.jsongate.check.example.http.Message;
import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.PlaceholderMode;
import dev.jsongate.document.tree.MarkupFormat;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Ignore;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The examples of a page.
 *
 * @param exchanges the requests, and the responses that are not examples
 * @param skipped how many blocks are marked {@code skip}, or include text that we can't resolve
 */
public record Page(
    List<Example> examples,
    List<Inclusion> inclusions,
    List<Exchange> exchanges,
    int skipped,
    @Nullable Span defaultSchema,
    List<Ignore> ignores,
    List<Finding> findings) {
  /**
   * A request or response that only an API description can check.
   *
   * @param body JSON in a block that isn't tagged so, such as a command's output. It counts only if
   *     it is well formed.
   * @param isAllOfBlock whether its block has no example, which a schema could validate
   */
  public record Exchange(
      Message message, Marker marker, @Nullable Example body, boolean isAllOfBlock) {}

  /** A block that is the content of another file, by its path from the page. */
  public record Inclusion(String path, Syntax syntax, Marker marker, List<Message> messages) {
    /** Parses the included file. Its errors have no fixes, since it is not a selected file. */
    public Parsed parse(Path file, TextFile text, Limits limits) {
      return text.parse(
              syntax == Syntax.JSON ? Syntax.of(file) : syntax,
              limits,
              marker.partial() ? PlaceholderMode.EXAMPLE : PlaceholderMode.NONE)
          .withoutFixes();
    }
  }

  /** The schema that the page names for a block. */
  public @Nullable Span schemaOf(Marker marker) {
    return marker.schema() != null ? marker.schema() : defaultSchema;
  }

  /**
   * Reads a page. Its findings are about its markers.
   *
   * @param lenient whether every block without a marker is {@code partial}
   */
  public static Page read(Source source, MarkupFormat format, boolean lenient) {
    return new PageReader(source, format, lenient).read();
  }
}

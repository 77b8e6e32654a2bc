package dev.jsongate.gate;

import dev.jsongate.example.MarkupFormat;
import dev.jsongate.example.Page;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.Parser;
import dev.jsongate.source.Source;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.Syntax;
import java.nio.file.Path;
import java.util.List;

/** The well-formed documents of a text, whether it is a file of data or a page with examples. */
final class Documents {
  private Documents() {}

  static List<Document> in(Source source, Syntax syntax, Limits limits) {
    Path file = source.file();
    MarkupFormat host = file == null ? null : MarkupFormat.of(file);
    if (host == null) {
      return Parser.parse(syntax, source, limits).documents();
    }
    return Page.read(source, host).examples().stream()
        .flatMap(
            example ->
                Parser.parse(example.syntax(), example.source(), limits, example.marker().partial())
                    .documents()
                    .stream())
        .toList();
  }
}

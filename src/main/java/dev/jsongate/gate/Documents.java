package dev.jsongate.gate;

import dev.jsongate.example.Host;
import dev.jsongate.example.Page;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.Syntax;
import java.nio.file.Path;
import java.util.List;

/** The well-formed documents of a text, whether it is a file of data or a page with examples. */
final class Documents {
  private Documents() {}

  static List<Document> in(Source source, Syntax syntax, Limits limits) {
    Path file = source.file();
    Host host = file == null ? null : Host.of(file);
    if (host == null) {
      return syntax.parse(source, limits).documents();
    }
    return Page.read(source, host, finding -> {}).examples().stream()
        .flatMap(
            example ->
                example
                    .syntax()
                    .parse(example.source(), limits, example.marker().partial())
                    .documents()
                    .stream())
        .toList();
  }
}

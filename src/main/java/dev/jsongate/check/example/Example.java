package dev.jsongate.check.example;

import dev.jsongate.check.example.http.Message;
import dev.jsongate.check.example.shell.ShellWord;
import dev.jsongate.check.format.FormatCheck;
import dev.jsongate.check.format.LineEnding;
import dev.jsongate.check.format.ResolvedFormat;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.MarkupFormat;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.source.Edit;
import dev.jsongate.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An example that is written in a page. */
public final class Example {
  /** What the shell would read as something else in single quotes, or in a here-document. */
  private static final String RESERVED_BY_SHELL = "'\\$`";

  private final ExampleParser parser;
  private final Marker marker;
  private final List<Message> messages;

  /** The block, unless the example is the body of a command. */
  private final @Nullable Listing listing;

  /** The characters that a fix may not write, or null if it may write none. */
  private final @Nullable String reserved;

  Example(
      Listing listing, MarkupFormat format, Syntax syntax, Marker marker, List<Message> messages) {
    this.parser = new ExampleParser(listing.source(), syntax, format, null);
    this.marker = marker;
    this.messages = messages;
    this.listing = listing;
    this.reserved = listing.block().reserved();
  }

  Example(
      ShellWord body,
      Block script,
      MarkupFormat format,
      Syntax syntax,
      Marker marker,
      Message message) {
    this.parser = new ExampleParser(body.source(), syntax, format, body.expansions());
    this.marker = marker;
    this.messages = List.of(message);
    this.listing = null;
    this.reserved = body.isVerbatim() ? RESERVED_BY_SHELL + script.reserved() : null;
  }

  /** The example's text, whose spans are the page's. */
  public Source source() {
    return parser.source();
  }

  /** The requests and responses that the page says it shows, in their order. */
  public List<Message> messages() {
    return messages;
  }

  public Syntax syntax() {
    return parser.syntax();
  }

  public Marker marker() {
    return marker;
  }

  /** Parses the example. Its errors have help for the author of a page. */
  public Parsed parse(Limits limits) {
    return parser
        .parse(marker, limits)
        .withErrors(error -> allows(error.fix()) ? error : error.withFix(null));
  }

  private boolean allows(@Nullable Fix fix) {
    String forbidden = reserved;
    return marker.allowsRewriting()
        && forbidden != null
        && fix instanceof Fix.Edits some
        && some.edits().stream()
            .flatMapToInt(edit -> edit.replacement().chars())
            .noneMatch(c -> forbidden.indexOf(c) >= 0);
  }

  /**
   * Checks the style of the documents that {@link #parse} gave without errors. The fix keeps the
   * page's line endings.
   */
  public List<Finding> checkStyle(List<Document> documents, ResolvedFormat wanted, Limits limits) {
    if (listing == null
        || !marker.allowsRewriting()
        || !syntax().isJsonFamily()
        || documents.isEmpty()
        || !listing.hasOwnLines()) {
      return List.of();
    }
    Source source = source();
    ResolvedFormat kept = wanted.withLineEnding(LineEnding.KEEP);
    Outcome<String> outcome = FormatCheck.print(source, documents, kept);
    String printed = outcome.value();
    if (printed == null || printed.lines().toList().equals(source.text().lines().toList())) {
      return outcome.findings();
    }
    String lineEnding = LineEnding.KEEP.in(source.text());
    String formatted = printed.endsWith(lineEnding) ? printed : printed + lineEnding;
    Edit edit = listing.rewrite(documents, formatted, lineEnding, limits);
    return List.of(FormatCheck.finding(source, formatted, kept, "example", edit));
  }
}

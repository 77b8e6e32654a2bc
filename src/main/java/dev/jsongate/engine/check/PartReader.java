package dev.jsongate.engine.check;

import dev.jsongate.check.example.Example;
import dev.jsongate.check.example.Marker;
import dev.jsongate.check.example.Page;
import dev.jsongate.check.example.http.Message;
import dev.jsongate.document.parse.ArrayChunk;
import dev.jsongate.document.parse.Parser;
import dev.jsongate.document.parse.TemplateFiles;
import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.MarkupFormat;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Trait;
import dev.jsongate.report.Counts;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Sha256;
import dev.jsongate.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses a file's text into the parts that checks see, and finds its syntax errors. */
public record PartReader(SelectedFile file, Limits limits, Path repository) {
  private static final int DIGEST_DIGITS = 12;

  /** The parts of a text, and the result of reading it. */
  public record Parts(List<Part> parts, CheckResult result) {}

  /** Reads a whole file, or a chunk of JSON Lines. */
  public Parts read(TextFile text, boolean startsFile) {
    Parts read = new Parts(new ArrayList<>(), new CheckResult());
    MarkupFormat markup = file.markup();
    Finding malformed = markup == null ? null : text.malformed();
    if (markup == null) {
      readData(text, startsFile, read);
    } else if (malformed != null) {
      read.result().findings().add(recordable(malformed, digestOf(text.source())));
    } else {
      readPage(Page.read(text.source(), markup, file.group().readsExamplesLeniently()), read);
    }
    return read;
  }

  /** The parts of a chunk of a large root array. The array counts as one document. */
  Parts read(ArrayChunk chunk) {
    CheckResult result = new CheckResult();
    result.counts().add(Counts.Count.DOCUMENTS, chunk.isFirst() ? 1 : 0);
    return new Parts(List.of(new Part.Items(chunk)), result);
  }

  /** The parts of a file that has syntax errors, and starts with this text. */
  Parts readMalformed(TextFile start, List<Finding> errors) {
    Parts read = new Parts(new ArrayList<>(), new CheckResult());
    add(new Part.Data(start, new Parsed(List.of(), errors), true), this::digestOfFile, false, read);
    return read;
  }

  TemplateFiles templates() {
    return new TemplateFiles(repository, limits);
  }

  private void readData(TextFile text, boolean startsFile, Parts read) {
    if (file.group().isPreset()
        && !file.isSchema()
        && !file.hasRecords()
        && templates().isTemplate(file.path(), text, file.syntax(), file.placeholders())) {
      read.result().count(Counts.Count.TEMPLATES_SKIPPED);
    } else {
      add(
          new Part.Data(text, text.parse(file.syntax(), limits, file.placeholders()), startsFile),
          () -> digestOf(text.source()),
          file.group().isOnlyNegativeTest(),
          read);
    }
  }

  /** The well-formed documents of a text, whether it is a data file or a page with examples. */
  public static List<Document> documentsIn(Source source, Syntax syntax, Limits limits) {
    Path path = source.file();
    MarkupFormat markup = path == null ? null : MarkupFormat.of(path);
    if (markup == null) {
      return Parser.parse(syntax, source, limits).documents();
    }
    return Page.read(source, markup, false).examples().stream()
        .flatMap(example -> example.parse(limits).documents().stream())
        .toList();
  }

  private void add(Part part, Supplier<String> digestOfText, boolean expectsInvalid, Parts read) {
    Parsed parsed = part.parsed();
    String digest = parsed.errors().isEmpty() ? "" : digestOfText.get();
    for (Finding error : parsed.errors()) {
      if (!expectsInvalid || !error.isIn(Family.SYNTAX)) {
        read.result().findings().add(recordable(error, digest));
      }
    }
    if (!file.isSchema()) {
      read.result()
          .counts()
          .add(
              Counts.Count.DOCUMENTS,
              Math.max(parsed.withContent().size(), parsed.errors().isEmpty() ? 0 : 1));
    }
    read.parts().add(part);
  }

  /**
   * A baseline holds a syntax error only while its text is unchanged, as all else goes unchecked.
   */
  private static Finding recordable(Finding error, String digest) {
    return error.isIn(Family.SYNTAX)
        ? error
            .withTraits(Trait.STOPS_CHECKS, Trait.BASELINABLE)
            .withSubject(digest.substring(0, DIGEST_DIGITS))
        : error;
  }

  /** Line ends depend on the checkout. */
  private static String digestOf(Source text) {
    return Sha256.of(text.text().replace("\r\n", "\n"));
  }

  private String digestOfFile() {
    try {
      return Sha256.ofFile(file.path());
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unreadable(file.path(), e));
    }
  }

  private void readPage(Page page, Parts read) {
    read.result().findings().addAll(page.findings());
    read.result().counts().add(Counts.Count.EXAMPLES_SKIPPED, page.skipped());
    for (Page.Exchange exchange : page.exchanges()) {
      read.parts().add(new Part.Exchange(exchange, page.schemaOf(exchange.marker())));
    }
    for (Example example : page.examples()) {
      Parsed parsed = example.parse(limits);
      if (isTemplate(parsed, example.marker())) {
        read.result().count(Counts.Count.TEMPLATES_SKIPPED);
      } else {
        addBlock(
            example.source(), parsed, example.marker(), example.messages(), page, example, read);
      }
    }
    for (Page.Inclusion inclusion : page.inclusions()) {
      try {
        include(inclusion, page, read);
      } catch (FindingException e) {
        read.result().findings().add(e.finding());
      }
    }
  }

  /** The preset skips a template in a page as it skips one in a file, unless it has a schema. */
  private boolean isTemplate(Parsed block, Marker marker) {
    return file.group().isPreset()
        && marker.partial()
        && !marker.asksForValidation()
        && block.errors().stream().anyMatch(TemplateFiles::provesTemplate);
  }

  private void addBlock(
      Source text,
      Parsed parsed,
      Marker marker,
      List<Message> messages,
      Page page,
      @Nullable Example written,
      Parts read) {
    boolean expectsInvalid = marker.invalid() || file.group().isNegativeTest();
    Example rewritable = expectsInvalid ? null : written;
    Parsed fixable = rewritable != null ? parsed : parsed.withoutFixes();
    read.result().count(Counts.Count.EXAMPLES);
    add(
        new Part.CodeBlock(
            fixable, page.schemaOf(marker), marker, messages, expectsInvalid, rewritable),
        () -> digestOf(text),
        expectsInvalid,
        read);
  }

  /**
   * An included file is checked as the block would be. Its formatting is left to a file set of its
   * own.
   */
  private void include(Page.Inclusion inclusion, Page page, Parts read) {
    Path path = resolve(inclusion.path());
    TextFile text = path != null && Files.isRegularFile(path) ? TextFile.read(path, limits) : null;
    if (path != null) {
      read.result().inputs().add(CheckInput.file(path, text));
    }
    if (path == null || text == null) {
      read.result().count(Counts.Count.EXAMPLES_SKIPPED);
      return;
    }
    addBlock(
        text.source(),
        inclusion.parse(path, text, limits),
        inclusion.marker(),
        inclusion.messages(),
        page,
        null,
        read);
  }

  /** The path of an inclusion, unless it leads out of the repository. */
  private @Nullable Path resolve(String included) {
    try {
      Path path = file.path().resolveSibling(included).normalize();
      return Locations.real(path).startsWith(Locations.real(repository)) ? path : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }
}

package dev.jsongate.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.check.example.Example;
import dev.jsongate.check.example.Page;
import dev.jsongate.check.format.FormatCheck;
import dev.jsongate.check.format.FormatOptions;
import dev.jsongate.check.format.Indent;
import dev.jsongate.check.format.LineEnding;
import dev.jsongate.check.format.ResolvedFormat;
import dev.jsongate.check.format.Style;
import dev.jsongate.check.lint.Linter;
import dev.jsongate.document.convert.Input;
import dev.jsongate.document.convert.InputOptions;
import dev.jsongate.document.parse.Parser;
import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.PlaceholderMode;
import dev.jsongate.document.parse.json.SimpleJsonScanner;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.MarkupFormat;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Fix;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.finding.TransformRules;
import dev.jsongate.report.mask.FindingMasker;
import dev.jsongate.report.render.Console;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.Edit;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import dev.jsongate.tool.export.CsvExport;
import dev.jsongate.tool.export.XmlExport;
import dev.jsongate.tool.transform.TransformFuzzer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The entry point for Jazzer. The first byte picks a kind of file, or else JSONPath and replacement
 * templates, and the rest is the content.
 */
public final class Fuzzer {
  private static final List<String> NAMES =
      List.of(
          "a.json", "a.jsonc", "a.json5", "a.jsonl", "a.md", "a.adoc", "a.mdx", "a.yaml", "a.toml",
          "a.csv", "a.xml");
  private static final Limits LIMITS =
      new Limits(Map.of(Limit.DEPTH, 50, Limit.ALIASES, 1_000, Limit.EXPONENT, 400));

  private Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    int kind = Byte.toUnsignedInt(input[0]) % (NAMES.size() + 1);
    byte[] content = Arrays.copyOfRange(input, 1, input.length);
    if (kind == NAMES.size()) {
      TransformFuzzer.fuzzerTestOneInput(content);
    } else {
      check(NAMES.get(kind), content);
    }
  }

  static void check(String name, byte[] content) {
    TextFile file = TextFile.of(Path.of(name), content);
    MarkupFormat markup = MarkupFormat.of(Path.of(name));
    List<Finding> findings = new ArrayList<>();
    if (SimpleJsonScanner.is(Bytes.of(content), LIMITS)) {
      check(file.source(), Syntax.JSON, findings);
      require(findings.isEmpty(), "simple JSON has a finding");
    }
    if (InputOptions.Foreign.of(Path.of(name)) != null) {
      Optional.ofNullable(Input.of(file, InputOptions.of(null), LIMITS, findings::add))
          .ifPresent(input -> checkForeign(name, input, findings));
    } else if (markup == null) {
      check(file.source(), Syntax.ofName(name), findings);
    } else {
      for (Example example : Page.read(file.source(), markup, content.length % 2 == 0).examples()) {
        findings.addAll(example.parse(LIMITS).errors());
      }
    }
    Console console = new Console(Path.of(""), Console.Palette.PLAIN, true);
    FindingMasker reporter = new FindingMasker(Set.of(), "");
    findings.forEach(
        finding ->
            require(
                !console.render(reporter.report(finding)).contains("\u001B"),
                "an escape character is shown raw"));
  }

  /**
   * What was read is written out again, which must be well formed. Without a byte-order mark, a NUL
   * would pass for UTF-16.
   */
  private static void checkForeign(String name, Input input, List<Finding> findings) {
    pointAtEachValue(input.root(), input.document(), findings);
    ResolvedFormat format = FormatOptions.NONE.resolve();
    StringBuilder text = new StringBuilder();
    try {
      (name.endsWith(".xml")
              ? new XmlExport(null, "item", format)
              : new CsvExport(',', true, true, String::compareTo, format, warning -> {}))
          .write(input.document(), text::append);
    } catch (FindingException e) {
      findings.add(e.finding());
      return;
    }
    TextFile written = TextFile.of(Path.of(name), text.toString().getBytes(UTF_8));
    require(
        text.isEmpty()
            || Input.of(
                    written,
                    new InputOptions(null, null, ',', Set.of()),
                    Limits.HIGHEST,
                    error -> {})
                != null,
        "the output can't be read: " + text);
  }

  private static void pointAtEachValue(JsonValue value, Document document, List<Finding> findings) {
    require(
        value.start() <= value.end() && value.end() <= document.source().text().length(),
        "a span lies outside the text");
    findings.add(TransformRules.INCONVERTIBLE.at(document.span(value), "here"));
    Values.children(value).forEach(child -> pointAtEachValue(child, document, findings));
  }

  private static void check(Source source, Syntax syntax, List<Finding> findings) {
    findings.addAll(Parser.parse(syntax, source, LIMITS, PlaceholderMode.ALL).errors());
    Parsed parsed = Parser.parse(syntax, source, LIMITS);
    findings.addAll(parsed.errors());
    Linter linter = new Linter(RuleSettings.DEFAULTS);
    parsed.documents().forEach(document -> findings.addAll(linter.check(document)));
    if (!parsed.errors().isEmpty()
        && parsed.errors().stream().allMatch(error -> error.fix() != null)) {
      // Edits that overlap would throw.
      List<Edit> edits =
          parsed.errors().stream()
              .flatMap(error -> ((Fix.Edits) error.fix()).edits().stream())
              .toList();
      Parser.parse(syntax, Source.named("fixed", Edit.apply(source.text(), edits)), LIMITS);
    }
    if (parsed.errors().isEmpty() && syntax.isJsonFamily()) {
      for (Style style : Style.values()) {
        checkStyle(
            source,
            syntax,
            parsed,
            new ResolvedFormat(
                style,
                Indent.DEFAULT,
                30,
                LineEnding.KEEP,
                source.text().length() % 2 == 0,
                false,
                false));
      }
    }
  }

  private static void checkStyle(
      Source source, Syntax syntax, Parsed parsed, ResolvedFormat format) {
    String once = FormatCheck.print(source, parsed.documents(), format).value();
    if (once != null) {
      Source printed = Source.named("printed", once);
      Parsed again = Parser.parse(syntax, printed, Limits.HIGHEST);
      require(
          again.errors().isEmpty() && content(again).equals(content(parsed)),
          format + " changes the content: " + once);
      require(
          once.equals(FormatCheck.print(printed, again.documents(), format).value()),
          format + " is not idempotent: " + once);
      require(
          FormatCheck.check(source, Encoding.PLAIN_UTF_8, parsed.documents(), format).isEmpty()
              == once.equals(source.text()),
          format + " is checked otherwise than it is printed");
    }
  }

  private static List<String> content(Parsed parsed) {
    return parsed.documents().stream()
        .map(document -> document.comments().size() + Values.key(document.root()))
        .toList();
  }

  private static void require(boolean holds, String failure) {
    if (!holds) {
      throw new AssertionError(failure);
    }
  }
}

package dev.jsongate.gate;

import dev.jsongate.example.Example;
import dev.jsongate.example.Marker;
import dev.jsongate.example.MarkupFormat;
import dev.jsongate.example.Page;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.format.FormatCheck;
import dev.jsongate.format.LineEnding;
import dev.jsongate.format.ResolvedFormat;
import dev.jsongate.lint.Linter;
import dev.jsongate.parse.Parser;
import dev.jsongate.parse.TextFile;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.report.Counts;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.Syntax;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the checks over each example of a page. */
record PageCheck(
    Job job, Target target, Checks checks, FileOutcome outcome, Consumer<Finding> findings) {
  void run(TextFile text, MarkupFormat host) {
    Finding malformed = text.malformed();
    if (malformed != null) {
      findings.accept(malformed);
      return;
    }
    Page page = Page.read(text.source(), host);
    page.findings().forEach(findings);
    outcome.tally().add(Counts.Count.EXAMPLES_SKIPPED, page.skipped());
    for (Example example : page.examples()) {
      Marker marker = example.marker();
      Parsed parsed =
          Parser.parse(example.syntax(), example.source(), job.limits(), marker.partial());
      boolean rewritable = !marker.partial() && !expectsInvalid(marker);
      List<Finding> mistakes =
          parsed.errors().stream()
              .map(
                  mistake ->
                      rewritable ? forExample(mistake, example, host) : mistake.withFix(null))
              .toList();
      check(new Parsed(parsed.documents(), mistakes), marker, page);
      if (checks.form() != null
          && rewritable
          && mistakes.isEmpty()
          && example.syntax().isJsonFamily()) {
        format(example, parsed.documents(), checks.form());
      }
    }
    page.inclusions().forEach(inclusion -> include(inclusion, page));
  }

  private boolean expectsInvalid(Marker marker) {
    return marker.invalid() || target.isNegativeTest();
  }

  /** The help for a file is no help for an example. */
  private Finding forExample(Finding mistake, Example example, MarkupFormat host) {
    String marker =
        switch (host) {
          case MARKDOWN -> "<!-- jsongate: partial -->";
          case MDX -> "{/* jsongate: partial */}";
          case ASCIIDOC -> "// jsongate: partial";
        };
    String partial =
        "if the example leaves things out on purpose, put " + marker + " on the line before it";
    if (mistake.is(SyntaxRule.COMMENT.rule())) {
      return mistake.withHelp("remove it, or tag the block jsonc; " + partial);
    }
    if (mistake.is(SyntaxRule.EMPTY_FILE.rule())) {
      return mistake.withHelp("fill the block, or remove it");
    }
    boolean hasDots =
        example.source().text().contains("...") || example.source().text().contains("…");
    boolean meantPartial =
        mistake.is(SyntaxRule.ELLIPSIS.rule())
            || ((hasDots || mistake.fix() == null)
                && Parser.parse(example.syntax(), example.source(), job.limits(), true)
                    .errors()
                    .isEmpty());
    return meantPartial ? mistake.withHelp(partial).withFix(null) : mistake;
  }

  private void check(Parsed parsed, Marker marker, Page page) {
    outcome.count(Counts.Count.EXAMPLES);
    boolean expectInvalid = expectsInvalid(marker);
    parsed.errors().stream()
        .filter(mistake -> !expectInvalid || !mistake.isIn(Family.SYNTAX))
        .forEach(findings);
    if (checks.lint() && !expectInvalid) {
      Linter linter = new Linter(target.treatment().rules());
      parsed.documents().forEach(document -> linter.check(document).forEach(findings));
    }
    try {
      if (checks.schema() && (parsed.errors().isEmpty() || !expectInvalid)) {
        validate(parsed.documents(), marker, page);
      }
    } catch (FindingException e) {
      findings.accept(e.finding());
    }
  }

  /** An example of several documents is invalid if one of them is. */
  private void validate(List<Document> documents, Marker marker, Page page) {
    Judge judge = new Judge(job, target, outcome, findings);
    Span named = marker.schema() != null ? marker.schema() : page.defaultSchema();
    List<Judge.Verdict> all = new ArrayList<>();
    for (Document document : documents) {
      for (Judge.Verdict verdict :
          judge.example(document, named, marker.partial() ? Leniency.PARTIAL : Leniency.FILE)) {
        all.add(verdict);
        if (!expectsInvalid(marker)) {
          judge.report(verdict, document, false);
        }
      }
    }
    if (all.stream().anyMatch(verdict -> verdict.kind() == Judge.Verdict.Kind.JUDGED)) {
      outcome.count(Counts.Count.EXAMPLES_VALIDATED);
    }
    if (expectsInvalid(marker)
        && !all.isEmpty()
        && all.stream().allMatch(verdict -> verdict.mistakes().isEmpty())) {
      judge.report(all.get(0), documents.get(0), true);
    }
  }

  private void format(Example example, List<Document> documents, ResolvedFormat wanted) {
    ResolvedFormat form = wanted.withLineEnding(LineEnding.KEEP);
    String text = example.source().text();
    var result = FormatCheck.print(example.source(), documents, form);
    result.findings().forEach(findings);
    String printed = result.value();
    if (printed == null
        || documents.isEmpty()
        || printed.lines().toList().equals(text.lines().toList())) {
      return;
    }
    String lineEnding = LineEnding.KEEP.in(text);
    String formatted = printed.endsWith(lineEnding) ? printed : printed + lineEnding;
    findings.accept(
        FormatCheck.finding(
            example.source(),
            formatted,
            form,
            "example",
            example.rewrite(documents, formatted, lineEnding, job.limits())));
  }

  /** The included file is judged as the block would be. Its form is left to a set of its own. */
  private void include(Page.Inclusion inclusion, Page page) {
    outcome.forbidCaching();
    Path file = included(inclusion.path());
    if (file == null) {
      outcome.count(Counts.Count.EXAMPLES_SKIPPED);
      return;
    }
    try {
      TextFile text = TextFile.read(file, job.limits());
      Syntax syntax = inclusion.syntax() == Syntax.JSON ? Syntax.of(file) : inclusion.syntax();
      Parsed parsed =
          inclusion.marker().partial()
              ? Parser.parse(syntax, text.source(), job.limits(), true)
              : text.parse(syntax, job.limits());
      check(
          new Parsed(
              parsed.documents(),
              parsed.errors().stream().map(mistake -> mistake.withFix(null)).toList()),
          inclusion.marker(),
          page);
    } catch (FindingException e) {
      findings.accept(e.finding());
    }
  }

  private @Nullable Path included(String path) {
    try {
      Path file = target.file().resolveSibling(path).normalize();
      return Files.isRegularFile(file)
              && Locations.real(file).startsWith(Locations.real(job.project().roots().repository()))
          ? file
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }
}

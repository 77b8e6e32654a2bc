package dev.jsongate.gate;

import dev.jsongate.config.FileSet;
import dev.jsongate.example.MarkupFormat;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.format.FormatCheck;
import dev.jsongate.format.ResolvedFormat;
import dev.jsongate.lint.Linter;
import dev.jsongate.parse.TextFile;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.tree.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the checks over the text of one file, or over one run of its lines after another. */
final class FileCheck {
  private final Job job;
  private final Target target;
  private final Checks checks;
  private final FileOutcome outcome;
  private final Consumer<Finding> findings;
  private final @Nullable Linter linter;
  private final @Nullable Judge judge;

  /** Null once a difference is reported: a file gets one such finding, however it is read. */
  private @Nullable ResolvedFormat form;

  private boolean started;

  FileCheck(Job job, Target target, Checks checks, FileOutcome outcome) {
    this.job = job;
    this.target = target;
    this.checks = checks;
    this.outcome = outcome;
    this.findings = target.treatment().rules().applyingTo(outcome);
    this.linter =
        checks.lint() && !target.isNegativeTest() ? new Linter(target.treatment().rules()) : null;
    this.judge =
        checks.schema() && !target.sets().isEmpty()
            ? new Judge(job, target, outcome, findings)
            : null;
    this.form = checks.form();
  }

  void run(TextFile text) {
    MarkupFormat host = target.host();
    if (host != null) {
      new PageCheck(job, target, checks, outcome, findings).run(text, host);
      return;
    }
    Parsed parsed = text.parse(target.syntax(), job.limits());
    for (Finding mistake : parsed.errors()) {
      if (!mistake.isIn(Family.SYNTAX)
          || !target.isNegativeTest()
          || !target.sets().stream().allMatch(FileSet::expectsInvalid)) {
        findings.accept(mistake);
      }
    }
    if (linter != null && !started && text.malformed() == null) {
      linter.checkFile(text.source(), text.encoding()).forEach(findings);
    }
    for (Document document : parsed.documents()) {
      check(document);
    }
    if (form != null) {
      format(text, parsed, form);
    }
    started = true;
  }

  private void check(Document document) {
    try {
      if (linter != null) {
        linter.check(document).forEach(findings);
      }
      if (judge != null) {
        judge.file(document);
      }
      if (checks.schema()
          && !target.isNegativeTest()
          && Dialect.ofApiDescription(document.root()) != null) {
        new OpenApiCheck(job, document, Uris.of(target.file()), outcome, findings).run();
      }
    } catch (FindingException e) {
      findings.accept(e.finding());
    }
  }

  private void format(TextFile text, Parsed parsed, ResolvedFormat wanted) {
    List<Finding> found = new ArrayList<>();
    if (parsed.errors().isEmpty()) {
      found.addAll(FormatCheck.check(text.source(), text.encoding(), parsed.documents(), wanted));
    }
    found.forEach(findings);
    boolean settled =
        !parsed.errors().isEmpty() || (!found.isEmpty() && found.get(0).fix() != null);
    form = settled ? null : wanted.keepingLineEndingOf(text.source().text());
  }
}

package dev.jsongate.report.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Location;
import dev.jsongate.report.Printable;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Markdown for a pull-request comment or a job summary. */
final class MarkdownReport {
  /**
   * A comment on GitHub holds 65,536 characters; the findings, the table and the changelog get a
   * share each.
   */
  private static final int FINDINGS_BYTES = 34_000;

  private static final int TABLE_BYTES = 12_000;
  private static final int CHANGELOG_BYTES = 14_000;

  private MarkdownReport() {}

  static String render(RunResult run, Roots roots) {
    StringBuilder page =
        new StringBuilder("## jsongate\n\n")
            .append(Summary.counts(run))
            .append(Summary.details(run))
            .append("\n");
    if (!run.findings().isEmpty()) {
      List<String> rows =
          run.findings().stream()
              .sorted(Comparator.comparing(ReportedFinding::severity))
              .map(finding -> row(finding, roots))
              .toList();
      page.append("\n| Severity | Place | Finding | Rule |\n|---|---|---|---|\n")
          .append(within(FINDINGS_BYTES, rows));
    }
    if (!run.comparisons().isEmpty()) {
      page.append("\n### Compatibility\n\n").append(table(run, roots, TABLE_BYTES));
    }
    return page + changelog(run, roots, 3, CHANGELOG_BYTES);
  }

  /**
   * The whole table of each family's versions and verdicts, and the changelog, as a page of its
   * own.
   */
  static String compatibility(RunResult run, Roots roots) {
    return "# Schema compatibility\n\n"
        + table(run, roots, Integer.MAX_VALUE)
        + changelog(run, roots, 2, Integer.MAX_VALUE);
  }

  private static String changelog(RunResult run, Roots roots, int level, int bytes) {
    // With against, most schemas are unchanged, and the table already lists them.
    List<Changelog> changed =
        run.changelogs().stream().filter(log -> !log.changes().isEmpty()).toList();
    return changed.isEmpty()
        ? ""
        : "\n"
            + "#".repeat(level)
            + " Changelog\n"
            + within(bytes, ChangelogMarkdown.lines(changed, level + 1, roots.repository()));
  }

  private static String row(ReportedFinding finding, Roots roots) {
    String place =
        finding.location() == null ? "" : code(finding.location().shortForm(roots.repository()));
    return row(
        Words.of(finding.severity()),
        place,
        code(finding.message())
            + (finding.help() == null ? "" : "<br>help: " + code(finding.help())),
        finding.rule());
  }

  private static String table(RunResult run, Roots roots, int bytes) {
    List<String> rows = new ArrayList<>();
    for (Comparison comparison : run.comparisons()) {
      String verdict =
          comparison.verdict() == Comparison.Verdict.COMPATIBLE
              ? "compatible"
              : "**" + Words.of(comparison.verdict()) + "**";
      rows.add(
          row(
              code(Location.pathFrom(roots.repository(), comparison.family())),
              code(Location.pathFrom(roots.repository(), comparison.older())),
              code(Location.pathFrom(roots.repository(), comparison.newer())),
              Words.of(comparison.direction()),
              verdict
                  + (comparison.allowed() == null
                      ? ""
                      : ", allowed: " + code(comparison.allowed())),
              comparison.counterexample() == null
                  ? ""
                  : (comparison.part() == null ? "" : code(comparison.part()) + ": ")
                      + code(Words.shorten(comparison.counterexample(), 300)),
              comparison.bump() == null ? "" : Words.of(comparison.bump())));
    }
    return "| Family | Old | New | Direction | Verdict | Counterexample | Version bump |\n"
        + "|---|---|---|---|---|---|---|\n"
        + within(bytes, rows);
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String within(int bytes, List<String> rows) {
    StringBuilder kept = new StringBuilder();
    long left = bytes;
    for (int i = 0; i < rows.size(); i++) {
      left -= rows.get(i).getBytes(UTF_8).length;
      if (left < 0) {
        return kept
            + "\n"
            + Words.count(rows.size() - i, "more row")
            + " can be found in `report.json`.\n";
      }
      kept.append(rows.get(i));
    }
    return kept.toString();
  }

  /**
   * Only in a code element does text mention nobody and link nowhere. Entities keep it from being
   * read as Markdown.
   */
  private static String code(String text) {
    StringBuilder safe = new StringBuilder("<code>");
    for (char c : Printable.of(text).toCharArray()) {
      safe.append("&<>|`*_[]\\~$@".indexOf(c) >= 0 ? "&#" + (int) c + ";" : String.valueOf(c));
    }
    return safe.append("</code>").toString();
  }
}

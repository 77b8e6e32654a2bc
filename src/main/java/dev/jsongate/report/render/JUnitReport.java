package dev.jsongate.report.render;

import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.Words;
import dev.jsongate.report.Location;
import dev.jsongate.report.Printable;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import java.util.List;
import java.util.SortedMap;

/** One test case for each file, as Jenkins and GitLab read it. Warnings alone don't fail a case. */
final class JUnitReport {
  private JUnitReport() {}

  static String render(RunResult run, Roots roots) {
    SortedMap<String, List<ReportedFinding>> byFile = run.findingsByFile();
    run.files().keySet().forEach(file -> byFile.putIfAbsent(file, List.of()));
    if (byFile.isEmpty()) {
      // Jenkins fails a build whose report has no test case.
      byFile.put("", List.of());
    }
    long failures =
        byFile.values().stream()
            .filter(findings -> findings.stream().anyMatch(ReportedFinding::isError))
            .count();
    String counts =
        Markup.attribute("name", "jsongate")
            + Markup.attribute("tests", byFile.size())
            + Markup.attribute("failures", failures)
            + Markup.attribute("errors", 0);
    StringBuilder xml =
        new StringBuilder(Markup.XML_DECLARATION)
            .append("<testsuites")
            .append(counts)
            .append(">\n  <testsuite")
            .append(counts)
            .append(">\n");
    byFile.forEach(
        (file, findings) ->
            xml.append(
                testCase(
                    file.isEmpty()
                        ? roots.repositoryPath(null)
                        : Location.pathFrom(roots.repository(), file),
                    file.isEmpty(),
                    findings,
                    roots)));
    return xml.append("  </testsuite>\n</testsuites>\n").toString();
  }

  private static String testCase(
      String path, boolean isConfiguration, List<ReportedFinding> findings, Roots roots) {
    String start =
        "    <testcase"
            + Markup.attribute("classname", "jsongate")
            + Markup.attribute("name", isConfiguration ? "configuration" : Printable.of(path))
            + Markup.attribute("file", Printable.of(path));
    if (findings.isEmpty()) {
      return start + "/>\n";
    }
    Console console = new Console(roots.repository(), Console.Palette.PLAIN, false);
    String details =
        Markup.escape(
            findings.stream()
                .map(finding -> Words.of(finding.severity()) + ": " + console.render(finding))
                .collect(joining("\n")));
    String body =
        findings.stream()
            .filter(ReportedFinding::isError)
            .findFirst()
            .map(
                first ->
                    "<failure"
                        + Markup.attribute("type", first.rule())
                        + Markup.attribute("message", Printable.of(first.message()))
                        + ">"
                        + details
                        + "</failure>")
            .orElse("<system-out>" + details + "</system-out>");
    return start + ">\n      " + body + "\n    </testcase>\n";
  }
}

package dev.jsongate.report.render;

import dev.jsongate.finding.Words;
import dev.jsongate.report.Location;
import dev.jsongate.report.Printable;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checkstyle's XML, with one {@code error} for each finding. */
final class CheckstyleReport {
  private CheckstyleReport() {}

  static String render(RunResult run, Roots roots) {
    Map<String, List<ReportedFinding>> byPath =
        run.findings().stream()
            .collect(
                Collectors.groupingBy(
                    finding -> roots.repositoryPath(finding.location()),
                    TreeMap::new,
                    Collectors.toList()));
    StringBuilder xml =
        new StringBuilder(Markup.XML_DECLARATION).append("<checkstyle version=\"4.3\">\n");
    byPath.forEach(
        (path, findings) -> {
          xml.append("  <file").append(Markup.attribute("name", Printable.of(path))).append(">\n");
          findings.forEach(finding -> xml.append(error(finding)));
          xml.append("  </file>\n");
        });
    return xml.append("</checkstyle>\n").toString();
  }

  private static String error(ReportedFinding finding) {
    Location location = finding.location();
    return "    <error"
        + Markup.attribute("line", Roots.line(location))
        + (location != null && location.onDisk() && location.hasPosition()
            ? Markup.attribute("column", location.column())
            : "")
        + Markup.attribute("severity", Words.of(finding.severity()))
        + Markup.attribute("message", finding.messageWithHelp())
        + Markup.attribute("source", finding.rule())
        + "/>\n";
  }
}

package dev.jsongate.report.render;

import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.Words;
import dev.jsongate.report.Location;
import dev.jsongate.report.Printable;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;

/** One workflow command of GitHub Actions for each finding. */
final class GitHubCommands {
  private GitHubCommands() {}

  static String render(RunResult run, Roots roots) {
    // The runner reads a command only at the start of a line, and Maven may have left a line open:
    // some distributions print a colour reset first, also in batch mode.
    return run.findings().isEmpty()
        ? ""
        : run.findings().stream()
            .map(finding -> command(finding, roots))
            .collect(joining("", "\n", ""));
  }

  private static String command(ReportedFinding finding, Roots roots) {
    Location location = finding.location();
    StringBuilder command =
        new StringBuilder("::").append(Words.of(finding.severity())).append(' ');
    if (location != null && location.onDisk()) {
      command
          .append("file=")
          .append(property(Printable.of(roots.repositoryPath(location))))
          .append(',');
      command.append(location.hasPosition() ? position(location) : "");
    }
    return command
        .append("title=")
        .append(property(finding.rule()))
        .append("::")
        .append(data(finding.messageWithHelp()))
        .append('\n')
        .toString();
  }

  /** GitHub accepts columns only within one line. */
  private static String position(Location at) {
    return "line="
        + at.line()
        + ",endLine="
        + at.endLine()
        + ","
        + (at.line() == at.endLine()
            ? "col=" + at.column() + ",endColumn=" + at.endColumn() + ","
            : "");
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}

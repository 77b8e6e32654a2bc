package dev.jsongate.report.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Rule;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import dev.jsongate.source.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** Writes a build's reports into one directory. */
public record ReportFiles(
    Path directory, Roots roots, String version, Function<String, Rule> rules) {
  private static final String TABLE = "compatibility.md";

  /** Removes what an earlier build wrote. */
  public void clear() throws IOException {
    for (ReportFormat format : ReportFormat.values()) {
      if (format.fileName() != null) {
        Files.deleteIfExists(directory.resolve(format.fileName()));
      }
    }
    Files.deleteIfExists(directory.resolve(TABLE));
  }

  public Path json() {
    return directory.resolve(requireNonNull(ReportFormat.JSON.fileName()));
  }

  public void write(RunResult run) throws IOException {
    for (ReportFormat format : run.formats()) {
      if (format.fileName() != null) {
        SafeFiles.write(directory.resolve(format.fileName()), render(format, run).getBytes(UTF_8));
      }
    }
    if (!run.comparisons().isEmpty()) {
      SafeFiles.write(
          directory.resolve(TABLE), MarkdownReport.compatibility(run, roots).getBytes(UTF_8));
    }
  }

  public String render(ReportFormat format, RunResult run) {
    return switch (format) {
      case JSON -> new JsonReport(roots).render(run);
      case SARIF -> new SarifReport(roots, version, rules).render(run);
      case JUNIT -> JUnitReport.render(run, roots);
      case CHECKSTYLE -> CheckstyleReport.render(run, roots);
      case GITLAB -> GitLabReport.render(run, roots);
      case GITHUB -> GitHubCommands.render(run, roots);
      case HTML -> new HtmlReport(run, roots).render();
      case MARKDOWN -> MarkdownReport.render(run, roots);
    };
  }
}

package dev.jsongate.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Rule;
import dev.jsongate.source.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Writes a build's reports into one folder. */
public record ReportFiles(Path folder, Roots roots, String version, Supplier<List<Rule>> rules) {
  private static final String TABLE = "compatibility.md";

  /** Removes what an earlier build wrote. */
  public void clear() throws IOException {
    for (ReportFormat format : ReportFormat.values()) {
      if (format.fileName() != null) {
        Files.deleteIfExists(folder.resolve(format.fileName()));
      }
    }
    Files.deleteIfExists(folder.resolve(TABLE));
  }

  public Path json() {
    return folder.resolve(requireNonNull(ReportFormat.JSON.fileName()));
  }

  public void write(Run run) throws IOException {
    for (ReportFormat format : run.formats()) {
      if (format.fileName() != null) {
        SafeFiles.write(folder.resolve(format.fileName()), render(format, run).getBytes(UTF_8));
      }
    }
    if (!run.comparisons().isEmpty()) {
      SafeFiles.write(
          folder.resolve(TABLE), MarkdownReport.compatibility(run, roots).getBytes(UTF_8));
    }
  }

  public String render(ReportFormat format, Run run) {
    return switch (format) {
      case JSON -> JsonReport.render(run, roots);
      case SARIF -> new SarifReport(roots, version, rules.get()).render(run);
      case JUNIT -> JUnitReport.render(run, roots);
      case CHECKSTYLE -> CheckstyleReport.render(run, roots);
      case GITLAB -> GitLabReport.render(run, roots);
      case GITHUB -> GitHubCommands.render(run, roots);
      case HTML -> new HtmlReport(run, roots).render();
      case MARKDOWN -> MarkdownReport.render(run, roots);
    };
  }
}

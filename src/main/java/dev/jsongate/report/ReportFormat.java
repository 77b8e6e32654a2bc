package dev.jsongate.report;

import org.jspecify.annotations.Nullable;

/** The reports that a build can request. */
public enum ReportFormat {
  JSON("report.json"),
  SARIF("report.sarif"),
  JUNIT("junit.xml"),
  CHECKSTYLE("checkstyle.xml"),
  GITLAB("gitlab.json"),
  /** Printed to standard output. */
  GITHUB(null),
  MARKDOWN("report.md"),
  HTML("report.html");

  private final @Nullable String fileName;

  ReportFormat(@Nullable String fileName) {
    this.fileName = fileName;
  }

  public @Nullable String fileName() {
    return fileName;
  }
}

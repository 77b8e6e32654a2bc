package dev.jsongate.report;

import dev.jsongate.syntax.JsonArray;
import dev.jsongate.syntax.JsonObject;
import dev.jsongate.syntax.ObjectBuilder;
import java.util.ArrayList;
import java.util.List;

/** GitLab's Code Quality report. */
final class GitLabReport {
  private GitLabReport() {}

  static String render(Run run, Roots roots) {
    Fingerprints fingerprints = new Fingerprints(roots);
    List<JsonObject> entries = new ArrayList<>();
    for (Reported finding : run.findings()) {
      JsonObject lines = new ObjectBuilder().put("begin", Roots.line(finding.location())).build();
      entries.add(
          new ObjectBuilder()
              .put("description", finding.messageWithHelp())
              .put("check_name", finding.rule())
              .put("fingerprint", fingerprints.next(finding))
              .put("severity", finding.isError() ? "major" : "minor")
              .put(
                  "location",
                  new ObjectBuilder()
                      .put("path", roots.repositoryPath(finding.location()))
                      .put("lines", lines)
                      .build())
              .build());
    }
    return JsonReport.write(JsonArray.of(entries));
  }
}

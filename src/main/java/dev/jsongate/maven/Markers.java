package dev.jsongate.maven;

import dev.jsongate.report.Location;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Shows findings as markers in an IDE, through the build context that m2e supplies. */
record Markers(BuildContext context, String executionKey) {
  /** On the command line, Maven's own context would only log each finding again. */
  boolean areShown() {
    return !(context instanceof DefaultBuildContext) || context.isIncremental();
  }

  /**
   * Replaces the markers of the execution's last run. A finding with no file of its own goes to the
   * POM.
   */
  void show(RunResult run, File pom) {
    Set<String> stale = new TreeSet<>(run.files().keySet());
    if (context.getValue(executionKey) instanceof String[] earlier) {
      stale.addAll(List.of(earlier));
    }
    List<String> marked =
        run.findings().stream()
            .map(finding -> hasFile(finding) ? finding.file() : pom.toString())
            .toList();
    stale.addAll(marked);
    stale.forEach(file -> context.removeMessages(new File(file)));
    for (int i = 0; i < marked.size(); i++) {
      add(new File(marked.get(i)), run.findings().get(i));
    }
    context.setValue(executionKey, marked.stream().distinct().toArray(String[]::new));
  }

  private static boolean hasFile(ReportedFinding finding) {
    return finding.location() != null
        && finding.location().onDisk()
        && new File(finding.file()).exists();
  }

  private void add(File file, ReportedFinding finding) {
    Location at = hasFile(finding) ? finding.location() : null;
    context.addMessage(
        file,
        at == null ? 0 : at.line(),
        at == null ? 0 : at.column(),
        finding.messageWithHelp() + " [" + finding.rule() + "]",
        finding.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
        null);
  }
}

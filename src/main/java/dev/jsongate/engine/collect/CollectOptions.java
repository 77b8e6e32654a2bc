package dev.jsongate.engine.collect;

import dev.jsongate.engine.work.Workers;
import dev.jsongate.finding.Limits;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.baseline.Baseline;
import dev.jsongate.report.baseline.BaselineKey;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What all the collectors of a run share.
 *
 * @param fixCommand the command that applies fixes, or null if the goal applies none, so that
 *     findings offer none
 * @param reports the reports that any module of the run asks for
 */
record CollectOptions(
    Path module,
    Baseline baseline,
    Limits limits,
    Workers workers,
    @Nullable String fixCommand,
    Set<ReportFormat> reports) {
  /** The key of a finding, or null if no baseline is in use. */
  @Nullable BaselineKey keyOf(
      Path file, String rule, @Nullable String pointer, @Nullable String subject) {
    return baseline.isInUse() ? BaselineKey.of(module, file, rule, pointer, subject) : null;
  }
}

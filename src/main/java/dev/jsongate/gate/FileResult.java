package dev.jsongate.gate;

import dev.jsongate.baseline.BaselineKey;
import dev.jsongate.report.Counts;
import dev.jsongate.report.Preview;
import dev.jsongate.report.ReportedFinding;
import java.util.List;
import java.util.Map;

/**
 * What was found in one file.
 *
 * @param occurrences how often each finding occurs that the baseline has or is to get
 * @param complete whether all of the file was checked
 */
record FileResult(
    Counts tally,
    List<ReportedFinding> findings,
    Map<BaselineKey, Integer> occurrences,
    boolean complete,
    Preview preview) {
  static FileResult clean(Counts tally) {
    return new FileResult(tally, List.of(), Map.of(), true, Preview.EMPTY);
  }
}

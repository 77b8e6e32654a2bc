package dev.jsongate.gate;

import dev.jsongate.baseline.Baseline;
import dev.jsongate.baseline.BaselineKey;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Trait;
import dev.jsongate.report.Counts;
import dev.jsongate.report.Preview;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.mask.FindingMasker;
import dev.jsongate.report.mask.PreviewBuilder;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The findings of one file on their way to the report: without repeats, past the baseline, and up
 * to a cap.
 */
final class Listing {
  static final int MOST_LISTED = 1_000;

  private final Job job;
  private final Baseline baseline;
  private final Counts tally;
  private final Set<String> seen = new HashSet<>();
  private final Map<BaselineKey, Integer> occurrences = new HashMap<>();
  private final List<Finding> waiting = new ArrayList<>();
  private final List<ReportedFinding> listed = new ArrayList<>();
  private Preview preview = Preview.EMPTY;
  private int errors;
  private int warnings;
  private boolean incomplete;

  Listing(Job job, Baseline baseline, Counts tally) {
    this.job = job;
    this.baseline = baseline;
    this.tally = tally;
  }

  void add(Finding finding) {
    if (!seen.add(finding.identity())) {
      return;
    }
    incomplete |= finding.rule().has(Trait.STOPS_CHECKS);
    boolean isError = finding.severity() == Severity.ERROR;
    if (isBaselined(finding)) {
      tally.add(Counts.Count.BASELINED, 1);
    } else if ((isError ? errors : warnings) < MOST_LISTED) {
      errors += isError ? 1 : 0;
      warnings += isError ? 0 : 1;
      waiting.add(finding);
    } else {
      tally.add(isError ? Counts.Count.UNLISTED_ERRORS : Counts.Count.UNLISTED_WARNINGS, 1);
    }
  }

  private boolean isBaselined(Finding finding) {
    boolean updating = baseline.isBeingUpdated();
    BaselineKey key =
        updating || !baseline.isEmpty() ? BaselineKey.of(finding, job.project().directory()) : null;
    if (key == null || (!updating && baseline.allowance(key) == 0)) {
      return false;
    }
    return occurrences.merge(key, 1, Integer::sum) <= baseline.allowance(key) || updating;
  }

  /**
   * Lets go of the text that the findings so far point into. The secret keys are worked out only if
   * there are any.
   */
  void flush(Supplier<Set<String>> secretKeys, @Nullable Syntax syntax) {
    seen.clear();
    if (waiting.isEmpty()) {
      return;
    }
    try {
      Set<String> keys = secretKeys.get();
      FindingMasker reporter = new FindingMasker(keys, job.invocation().fixCommand());
      waiting.forEach(finding -> listed.add(reporter.report(finding)));
      if (syntax != null && job.settings().reports().contains(ReportFormat.HTML)) {
        addPreview(keys, syntax);
      }
    } finally {
      // If the heap ran out, the finding that says so must not meet the same end.
      waiting.clear();
    }
  }

  private void addPreview(Set<String> secretKeys, Syntax syntax) {
    Map<Source, List<Span>> places =
        waiting.stream()
            .map(Finding::span)
            .filter(span -> span != null && span.hasPosition())
            .collect(Collectors.groupingBy(Span::source));
    places.forEach(
        (source, spans) ->
            preview =
                preview.and(
                    new PreviewBuilder(source, secretKeys)
                        .of(spans, Documents.in(source, syntax, job.limits()))));
  }

  Preview preview() {
    return preview;
  }

  /** What is listed, which is errors first where the cap is reached. */
  List<ReportedFinding> finish() {
    int room = MOST_LISTED - errors;
    List<ReportedFinding> kept = new ArrayList<>();
    for (ReportedFinding finding : ReportedFinding.sorted(listed)) {
      if (finding.isError() || room-- > 0) {
        kept.add(finding);
      } else {
        tally.add(Counts.Count.UNLISTED_WARNINGS, 1);
      }
    }
    return kept;
  }

  Map<BaselineKey, Integer> occurrences() {
    return occurrences;
  }

  /** Whether a finding says that a part of the file went unchecked. */
  boolean isIncomplete() {
    return incomplete;
  }
}

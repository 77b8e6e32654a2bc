package dev.jsongate.report;

import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one goal found in one module, or several such merged.
 *
 * @param files what was counted in each file that was checked, by its absolute path
 */
public record RunResult(
    Map<String, Counts> files,
    Counts total,
    List<ReportedFinding> findings,
    List<Comparison> comparisons,
    List<Changelog> changelogs,
    Map<String, Preview> previews,
    Set<ReportFormat> formats,
    List<Notice> notices,
    List<SkippedPath> skipped) {

  /** The parts of a result, while they are gathered. It is for one thread at a time. */
  public static final class Builder {
    public final List<ReportedFinding> findings = new ArrayList<>();
    public final Set<Comparison> comparisons = new LinkedHashSet<>();
    public final Set<Changelog> changelogs = new LinkedHashSet<>();
    public final Set<ReportFormat> formats = EnumSet.noneOf(ReportFormat.class);
    public final List<Notice> notices = new ArrayList<>();
    public final List<SkippedPath> skipped = new ArrayList<>();
    public final Map<String, Counts> files = new HashMap<>();
    private final Map<String, Preview> previews = new HashMap<>();

    public void addFile(String file, Counts counts) {
      files.merge(file, counts, Counts::max);
    }

    public void addPreview(String file, Preview preview) {
      previews.merge(file, preview, Preview::and);
    }

    /** It adds up the counts, and sorts the findings and the skipped paths. */
    public RunResult build() {
      return new RunResult(
          files,
          Counts.sum(files.values()),
          ReportedFinding.sorted(findings),
          List.copyOf(comparisons),
          List.copyOf(changelogs),
          previews,
          formats,
          notices,
          SkippedPath.remaining(skipped, files));
    }
  }

  /** The run of a module that is skipped as a whole. */
  public static RunResult ofSkipped(Path module, Set<ReportFormat> formats) {
    Builder run = new Builder();
    run.formats.addAll(formats);
    run.skipped.add(SkippedPath.of(module, SkippedPath.Reason.SKIPPED_MODULE));
    return run.build();
  }

  public RunResult with(List<ReportedFinding> otherFindings) {
    return new RunResult(
        files, total, otherFindings, comparisons, changelogs, previews, formats, notices, skipped);
  }

  /** The result doesn't depend on the order of the runs, which threads decide. */
  public static RunResult merge(List<RunResult> runs) {
    if (runs.size() == 1) {
      return runs.get(0);
    }
    Builder all = new Builder();
    all.formats.add(ReportFormat.JSON);
    for (RunResult run :
        runs.stream().sorted(Comparator.comparing(RunResult::firstCompared)).toList()) {
      run.files.forEach(all::addFile);
      run.previews.forEach(all::addPreview);
      all.findings.addAll(run.findings);
      all.comparisons.addAll(run.comparisons);
      all.changelogs.addAll(run.changelogs);
      all.formats.addAll(run.formats);
      all.skipped.addAll(run.skipped);
    }
    return all.build();
  }

  /** Whether it checked nothing and found nothing. */
  public boolean isEmpty() {
    return files.isEmpty() && findings.isEmpty() && comparisons.isEmpty();
  }

  private String firstCompared() {
    return comparisons.isEmpty() ? "" : comparisons.get(0).newer();
  }

  /** The findings of a severity, also those past the cap on one file. */
  public long count(Severity severity) {
    long count =
        total.of(
            severity == Severity.ERROR
                ? Counts.Count.UNLISTED_ERRORS
                : Counts.Count.UNLISTED_WARNINGS);
    for (ReportedFinding finding : findings) {
      count += finding.severity() == severity ? 1 : 0;
    }
    return count;
  }

  /** The findings of each file, in order. Those without a place are under the empty name. */
  public SortedMap<String, List<ReportedFinding>> findingsByFile() {
    SortedMap<String, List<ReportedFinding>> byFile = new TreeMap<>();
    for (ReportedFinding finding : findings) {
      byFile.computeIfAbsent(finding.file(), file -> new ArrayList<>()).add(finding);
    }
    return byFile;
  }
}

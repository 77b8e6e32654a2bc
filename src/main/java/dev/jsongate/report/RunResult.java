package dev.jsongate.report;

import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Severity;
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
    List<Notice> notices) {
  public RunResult(
      Map<String, Counts> files,
      List<ReportedFinding> findings,
      List<Comparison> comparisons,
      List<Changelog> changelogs,
      Map<String, Preview> previews,
      Set<ReportFormat> formats) {
    this(
        files,
        Counts.sum(files.values()),
        findings,
        comparisons,
        changelogs,
        previews,
        formats,
        List.of());
  }

  /** A run that checked no file. */
  public static RunResult of(List<ReportedFinding> findings, Set<ReportFormat> formats) {
    return new RunResult(Map.of(), findings, List.of(), List.of(), Map.of(), formats);
  }

  public RunResult with(List<ReportedFinding> otherFindings) {
    return new RunResult(
        files, total, otherFindings, comparisons, changelogs, previews, formats, notices);
  }

  /** The result doesn't depend on the order of the runs, which threads decide. */
  public static RunResult merge(List<RunResult> runs) {
    if (runs.size() == 1) {
      return runs.get(0);
    }
    Map<String, Counts> files = new HashMap<>();
    List<ReportedFinding> findings = new ArrayList<>();
    Set<Comparison> comparisons = new LinkedHashSet<>();
    Set<Changelog> changelogs = new LinkedHashSet<>();
    Map<String, Preview> previews = new HashMap<>();
    Set<ReportFormat> formats = EnumSet.of(ReportFormat.JSON);
    for (RunResult run :
        runs.stream().sorted(Comparator.comparing(RunResult::firstCompared)).toList()) {
      run.files.forEach((file, counts) -> files.merge(file, counts, Counts::max));
      findings.addAll(run.findings);
      comparisons.addAll(run.comparisons);
      changelogs.addAll(run.changelogs);
      run.previews.forEach((file, preview) -> previews.merge(file, preview, Preview::and));
      formats.addAll(run.formats);
    }
    return new RunResult(
        files,
        ReportedFinding.sorted(findings),
        List.copyOf(comparisons),
        List.copyOf(changelogs),
        previews,
        formats);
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

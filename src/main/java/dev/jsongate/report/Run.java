package dev.jsongate.report;

import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Severity;
import java.io.Serializable;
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
import java.util.stream.Collectors;

/**
 * What one goal found in one module, or several such merged.
 *
 * @param files what was counted in each file that was checked, by its absolute path
 */
public record Run(
    Map<String, Tally> files,
    Tally total,
    List<Reported> findings,
    List<Comparison> comparisons,
    Map<String, Preview> previews,
    Set<ReportFormat> formats)
    implements Serializable {
  public Run(
      Map<String, Tally> files,
      List<Reported> findings,
      List<Comparison> comparisons,
      Map<String, Preview> previews,
      Set<ReportFormat> formats) {
    this(files, Tally.sum(files.values()), findings, comparisons, previews, formats);
  }

  /** A run that checked no file. */
  public static Run of(List<Reported> findings, Set<ReportFormat> formats) {
    return new Run(Map.of(), findings, List.of(), Map.of(), formats);
  }

  public Run with(List<Reported> otherFindings) {
    return new Run(files, total, otherFindings, comparisons, previews, formats);
  }

  /** The result doesn't depend on the order of the runs, which threads decide. */
  public static Run merge(List<Run> runs) {
    if (runs.size() == 1) {
      return runs.get(0);
    }
    Map<String, Tally> files = new HashMap<>();
    List<Reported> findings = new ArrayList<>();
    Set<Comparison> comparisons = new LinkedHashSet<>();
    Map<String, Preview> previews = new HashMap<>();
    Set<ReportFormat> formats = EnumSet.of(ReportFormat.JSON);
    for (Run run : runs.stream().sorted(Comparator.comparing(Run::firstCompared)).toList()) {
      run.files.forEach((file, tally) -> files.merge(file, tally, Tally::most));
      findings.addAll(run.findings);
      comparisons.addAll(run.comparisons);
      run.previews.forEach((file, preview) -> previews.merge(file, preview, Preview::and));
      formats.addAll(run.formats);
    }
    return new Run(files, Reported.sorted(findings), List.copyOf(comparisons), previews, formats);
  }

  private String firstCompared() {
    return comparisons.isEmpty() ? "" : comparisons.get(0).newer();
  }

  /** The findings of a severity, also those past the cap on one file. */
  public long count(Severity severity) {
    long count =
        total.of(
            severity == Severity.ERROR
                ? Tally.Count.UNLISTED_ERRORS
                : Tally.Count.UNLISTED_WARNINGS);
    for (Reported finding : findings) {
      count += finding.severity() == severity ? 1 : 0;
    }
    return count;
  }

  /** The findings of each file, in order. Those without a place are under the empty name. */
  SortedMap<String, List<Reported>> findingsByFile() {
    return findings.stream()
        .collect(Collectors.groupingBy(Reported::file, TreeMap::new, Collectors.toList()));
  }
}

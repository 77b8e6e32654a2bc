package dev.jsongate.gate;

import dev.jsongate.baseline.Baseline;
import dev.jsongate.baseline.BaselineKey;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Counts;
import dev.jsongate.report.Preview;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.tree.Syntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers what the parts of a run find, and holds it against the baseline. */
final class Results {
  private final Job job;

  private final Baseline baseline;
  private final Map<String, Counts> files = new HashMap<>();
  private final List<ReportedFinding> findings = new ArrayList<>();
  private final List<Comparison> comparisons = new ArrayList<>();
  private final Map<BaselineKey, Integer> occurrences = new HashMap<>();
  private final Map<String, Preview> previews = new HashMap<>();
  private final Coverage coverage;

  private Results(Job job, Baseline baseline) {
    this.job = job;
    this.baseline = baseline;
    this.coverage = new Coverage(job);
  }

  static Results of(Job job, boolean mayChangeFiles) {
    try {
      return new Results(
          job,
          Baseline.of(
              job.project().directory(),
              job.settings().switches().updateBaseline() && mayChangeFiles));
    } catch (FindingException e) {
      job.shared().accept(e.finding());
      return withoutBaseline(job);
    }
  }

  static Results withoutBaseline(Job job) {
    return new Results(job, Baseline.empty(job.project().directory()));
  }

  Baseline baseline() {
    return baseline;
  }

  void add(Path file, FileResult result) {
    files.put(file.toString(), result.tally());
    if (!result.findings().isEmpty()) {
      findings.addAll(result.findings());
      previews.put(file.toString(), result.preview());
    }
  }

  void add(Target target, FileResult result) {
    add(target.file(), result);
    addOccurrences(result.occurrences());
    if (baseline.isBeingUpdated() || !baseline.isEmpty()) {
      coverage.addFile(target, result);
    }
  }

  private void addOccurrences(Map<BaselineKey, Integer> more) {
    for (Map.Entry<BaselineKey, Integer> entry : more.entrySet()) {
      occurrences.merge(entry.getKey(), entry.getValue(), Math::max);
    }
  }

  /** Counts files that were checked outside the pass over the targets. */
  void addFiles(Collection<Path> checked) {
    for (Path file : checked) {
      files.putIfAbsent(file.toString(), new Counts());
    }
  }

  void addSchemas(Set<Path> schemas) {
    addFiles(schemas);
    coverage.addSchemas(schemas);
  }

  void addComparisons(List<Path> schemas, List<Comparison> made) {
    addFiles(schemas);
    comparisons.addAll(made);
    coverage.addCompared(made);
  }

  /** Whether nothing was judged, and no error says why. */
  boolean judgedNothing() {
    return files.values().stream().allMatch(tally -> tally.of(Counts.Count.VALIDATED) == 0)
        && findings.stream().noneMatch(ReportedFinding::isError)
        && job.shared().toList().stream()
            .noneMatch(finding -> finding.severity() == Severity.ERROR);
  }

  RunResult finish() {
    list(job.shared().toList());
    if (baseline.isBeingUpdated()) {
      update();
    } else if (!baseline.isEmpty()) {
      list(baseline.stale(occurrences, coverage));
    }
    return new RunResult(
        files, ReportedFinding.sorted(findings), comparisons, previews, job.settings().reports());
  }

  /** Lists findings that no one file's check has listed. */
  private void list(List<Finding> shared) {
    Set<String> unfetched = new HashSet<>();
    Map<String, List<Finding>> byFile = new TreeMap<>();
    for (Finding finding : shared) {
      if (!finding.is(ConfigRules.UNFETCHED) || unfetched.add(finding.message())) {
        byFile
            .computeIfAbsent(
                finding.span() == null ? "" : finding.span().source().name(),
                name -> new ArrayList<>())
            .add(finding);
      }
    }
    byFile.forEach(this::list);
  }

  private void list(String name, List<Finding> ofFile) {
    Path file = ofFile.get(0).file();
    Counts tally = Counts.sum(Stream.ofNullable(files.get(name)).toList());
    Listing listing = new Listing(job, baseline, tally);
    ofFile.forEach(listing::add);
    // Of the POM, whose secrets aren't masked, no more is shown than a finding's line.
    listing.flush(
        () -> job.shared().secretKeysOf(file),
        file == null || ofFile.get(0).isIn(Family.CONFIG) ? null : Syntax.of(file));
    previews.merge(name, listing.preview(), Preview::and);
    findings.addAll(listing.finish());
    addOccurrences(listing.occurrences());
    if (tally.of(Counts.Count.BASELINED)
            + tally.of(Counts.Count.UNLISTED_ERRORS)
            + tally.of(Counts.Count.UNLISTED_WARNINGS)
        > 0) {
      files.put(name, tally);
    }
    if (file != null && listing.isIncomplete()) {
      coverage.exclude(file);
    }
  }

  private void update() {
    try {
      long recorded = baseline.update(occurrences, coverage);
      String remaining =
          findings.isEmpty()
              ? ""
              : ". The findings below mean that something went unchecked, so they are never"
                  + " recorded: fix them, or name their files in <excludes>";
      job.invocation()
          .log()
          .accept(
              "the baseline "
                  + baseline.file()
                  + " holds "
                  + Words.count(recorded, "finding")
                  + remaining);
    } catch (IOException e) {
      list(List.of(ConfigRules.unwritable(baseline.file(), e)));
    }
  }
}

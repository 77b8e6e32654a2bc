package dev.jsongate.engine.collect;

import dev.jsongate.engine.check.ModuleWork;
import dev.jsongate.engine.select.ConfiguredModule;
import dev.jsongate.finding.BaselineAlias;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Counts;
import dev.jsongate.report.Location;
import dev.jsongate.report.Notice;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.SkippedPath;
import dev.jsongate.report.baseline.Baseline;
import dev.jsongate.report.baseline.BaselineKey;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the results of all modules of a run, and compares them with the baseline. */
public final class RunTotals {
  private final Path directory;
  private final Consumer<String> log;
  private final List<ConfiguredModule> modules;
  private final BaselineScope scope;
  private final RunResult.Builder run = new RunResult.Builder();
  private final Map<String, DeferredFinding> deferred = new TreeMap<>();

  /** The findings that the baseline has recorded under another key. */
  private final Set<BaselineKey> aliased = new HashSet<>();

  private final Map<BaselineKey, Integer> occurrences = new HashMap<>();
  private final Set<String> usedIgnores = new HashSet<>();
  private long validated;
  private Baseline baseline;

  /** The top-level project is the first of the {@code modules}. */
  public RunTotals(List<ConfiguredModule> modules, Consumer<String> log) {
    this.directory = modules.get(0).project().directory();
    this.modules = modules;
    this.log = log;
    this.baseline = Baseline.empty(directory);
    this.scope =
        new BaselineScope(directory, modules.stream().map(ConfiguredModule::settings).toList());
    modules.forEach(module -> run.formats.addAll(module.settings().reports()));
  }

  Path directory() {
    return directory;
  }

  Baseline baseline() {
    return baseline;
  }

  void readBaseline(boolean update) {
    baseline =
        Baseline.of(
            directory,
            modules.stream().map(module -> module.project().directory()).toList(),
            update);
  }

  BaselineScope scope() {
    return scope;
  }

  Set<ReportFormat> formats() {
    return Set.copyOf(run.formats);
  }

  void addFile(String name, CollectedResult result) {
    run.addFile(name, result.counts());
    validated += result.counts().of(Counts.Count.VALIDATED);
    if (!result.isComplete()) {
      scope.exclude(name);
    }
    addFindings(result);
  }

  void addModuleResult(CollectedResult result) {
    for (ModuleWork work : result.work()) {
      work.files().forEach(file -> run.files.putIfAbsent(file, new Counts()));
      run.comparisons.addAll(work.comparisons());
      run.changelogs.addAll(work.changelogs());
      work.aliases().forEach(this::addAlias);
    }
    addFindings(result);
  }

  private void addAlias(BaselineAlias alias) {
    Map<BaselineKey, Integer> entries = baseline.matching(alias);
    addOccurrences(entries);
    BaselineAlias.Target finding = alias.finding();
    if (finding != null && !entries.isEmpty()) {
      aliased.add(
          new BaselineKey(finding.file(), finding.rule(), finding.pointer(), finding.subject()));
    }
  }

  public void addNotices(List<Notice> more) {
    run.notices.addAll(more);
  }

  public void addSkipped(List<SkippedPath> more) {
    run.skipped.addAll(more);
  }

  void addFindings(CollectedResult result) {
    CollectedFindings found = result.findings();
    if (found == null) {
      return;
    }
    run.findings.addAll(found.listed());
    found
        .deferred()
        .forEach(
            finding -> deferred.merge(finding.identity(), finding, DeferredFinding::orMoreSerious));
    found.previews().forEach(run::addPreview);
    addOccurrences(found.occurrences());
    usedIgnores.addAll(found.usedIgnores());
  }

  private void addOccurrences(Map<BaselineKey, Integer> more) {
    more.forEach((key, count) -> occurrences.merge(key, count, Math::max));
  }

  boolean has(Severity severity) {
    return Stream.concat(
            deferred.values().stream().map(DeferredFinding::finding), run.findings.stream())
        .anyMatch(finding -> finding.severity() == severity);
  }

  long validated() {
    return validated;
  }

  int comparisons() {
    return run.comparisons.size();
  }

  /** Updates the baseline if asked to. Returns its stale entries, or why it can't be written. */
  List<Finding> compareWithBaseline() {
    listDeferred();

    if (!baseline.isBeingUpdated()) {
      return baseline.stale(occurrences, scope);
    }
    try {
      logUpdate(baseline.update(occurrences, scope));
      return List.of();
    } catch (IOException e) {
      return List.of(ConfigRules.unwritable(baseline.file(), e));
    }
  }

  private void logUpdate(long recorded) {
    String remaining =
        run.findings.isEmpty()
            ? ""
            : ". The findings below mean that something was not checked, so they are never"
                + " recorded: fix them, or list their files in <excludes> or <schemaExcludes>";
    log.accept(
        "the baseline "
            + baseline.file()
            + " holds "
            + Words.count(recorded, "finding")
            + remaining);
  }

  RunResult result() {
    listDeferred();
    return run.build();
  }

  private void listDeferred() {
    Map<String, List<DeferredFinding>> byFile = new HashMap<>();
    deferred.values().removeIf(this::isAboutNeededIgnore);
    for (DeferredFinding other : deferred.values()) {
      byFile.computeIfAbsent(other.finding().file(), file -> new ArrayList<>()).add(other);
    }
    deferred.clear();
    byFile.forEach(this::list);
  }

  /** A check of the whole module may have used the comment, or another goal may need it. */
  private boolean isAboutNeededIgnore(DeferredFinding other) {
    ReportedFinding finding = other.finding();
    String ignored = finding.subject();
    return finding.rule().equals(ConfigRules.UNUSED_IGNORE.id())
        && (usedIgnores.contains(other.identity())
            || (ignored != null && !scope.hasSearched(finding.file(), ignored)));
  }

  private void list(String name, List<DeferredFinding> ofFile) {
    Counts counts = new Counts();
    FileQuota quota = new FileQuota(baseline, counts);
    List<ReportedFinding> admitted = new ArrayList<>();
    ofFile.sort((one, other) -> ReportedFinding.compare(one.finding(), other.finding()));
    for (DeferredFinding other : ofFile) {
      BaselineKey key = other.isBaselinable() ? keyOf(other.finding()) : null;
      if (aliased.contains(key)) {
        counts.add(Counts.Count.BASELINED, 1);
      } else if (quota.admits(other.finding().isError(), key)) {
        admitted.add(other.finding());
      }
      if (other.stopsChecks()) {
        scope.exclude(name);
      }
    }
    run.findings.addAll(quota.trim(admitted));
    addOccurrences(quota.occurrences());
    if (!counts.equals(new Counts())) {
      run.files.merge(name, counts, (earlier, more) -> Counts.sum(List.of(earlier, more)));
    }
  }

  /** A name that the locale can't represent has no key, so its findings are always listed. */
  private @Nullable BaselineKey keyOf(ReportedFinding finding) {
    Location at = finding.location();
    try {
      return at == null || !at.onDisk() || !baseline.isInUse()
          ? null
          : BaselineKey.of(
              directory, Path.of(at.file()), finding.rule(), finding.pointer(), finding.subject());
    } catch (InvalidPathException e) {
      return null;
    }
  }
}

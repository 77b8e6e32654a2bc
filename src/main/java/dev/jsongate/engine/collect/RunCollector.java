package dev.jsongate.engine.collect;

import static java.util.Objects.requireNonNull;

import dev.jsongate.engine.check.ModuleCheck;
import dev.jsongate.engine.check.ModuleWork;
import dev.jsongate.engine.check.SchemaUse;
import dev.jsongate.engine.check.Scope;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.schemas.SecretKeys;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.engine.work.Workers;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Severity;
import dev.jsongate.report.RunResult;
import dev.jsongate.schema.extension.Extensions;
import dev.jsongate.schema.model.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Takes the results of one module, and adds them to the totals of the run. Only {@link
 * #collectorFor(SelectedFile)} may be called from several threads.
 */
public final class RunCollector {
  private final Settings settings;
  private final RunTotals totals;
  private final SecretKeys secrets;
  private final BaselineScope scope;
  private final Map<SchemaUse, List<SelectedFile>> schemaUsers = new HashMap<>();
  private CollectOptions options;

  /**
   * Until {@link #useBaselineAndFixes} is called, there is no baseline and findings offer no fix,
   * as a task needs it.
   */
  public RunCollector(Settings settings, RunTotals totals, SecretKeys secrets, Workers workers) {
    this.settings = settings;
    this.totals = totals;
    this.secrets = secrets;
    this.scope = totals.scope();
    this.options =
        new CollectOptions(
            totals.directory(),
            totals.baseline(),
            settings.limits(),
            workers,
            null,
            totals.formats());
  }

  public RunTotals totals() {
    return totals;
  }

  public Extensions extensions() {
    return settings.extensions();
  }

  /** Reads the baseline of the run. */
  public void readBaseline(boolean update) {
    try {
      totals.readBaseline(update);
    } catch (FindingException e) {
      add(e.finding());
    }
  }

  /**
   * Applies the baseline from now on, and lets findings offer their fixes.
   *
   * @param scopes what the run looks for in files, and so also in files that have been deleted
   */
  public void useBaselineAndFixes(String fixCommand, List<Scope> scopes) {
    scope.addForDeletedFiles(scopes);
    options =
        new CollectOptions(
            options.module(),
            totals.baseline(),
            options.limits(),
            options.workers(),
            fixCommand,
            options.reports());
  }

  /** All that collected results depend on, apart from the settings. */
  public Record options() {
    return options;
  }

  public FindingCollector collectorFor(SelectedFile file) {
    return new FindingCollector(file.path(), new FileContext(file, secrets), options);
  }

  public FindingCollector collectorFor(ModuleCheck.Prepared check) {
    return new FindingCollector(null, new ModuleContext(settings, secrets, check), options);
  }

  public void add(SelectedFile file, CollectedResult result) {
    String name = file.path().toString();
    for (SchemaUse use : result.schemasUsed()) {
      schemaUsers.computeIfAbsent(use, key -> new ArrayList<>()).add(file);
    }
    if (options.baseline().isInUse() || !result.isClean()) {
      scope.add(name, settings, result.scopes());
    }
    totals.addFile(name, result);
  }

  public void add(ModuleCheck.Prepared check, CollectedResult result) {
    for (ModuleWork work : result.work()) {
      work.files().forEach(file -> scope.add(file, settings, result.scopes()));
      work.comparisons()
          .forEach(
              comparison -> scope.add(comparison.newer(), settings, List.of(Scope.COMPATIBILITY)));
    }
    scope.addForDeletedFiles(check.scopesOfDeletedFiles());
    totals.addModuleResult(result);
  }

  /** Adds a finding that no check returned, such as one about the configuration. */
  public void add(Finding finding) {
    addAll(List.of(finding));
  }

  public void addAll(List<Finding> more) {
    if (!more.isEmpty()) {
      FindingCollector collector = collectorFor(ModuleCheck.Prepared.NOTHING);
      collector.addAll(more);
      totals.addFindings(collector.finish());
    }
  }

  /** A module lints its own schemas that are in use, also if only another module uses them. */
  public void addSchemaUsers(RunCollector other, Predicate<Path> isOwn) {
    other.schemaUsers.forEach(
        (use, files) -> {
          Path file = Uris.toPath(Uris.withoutFragment(use.uri()));
          if (file != null && isOwn.test(file)) {
            SchemaUse own =
                hasSameSet(other, use.chosenBy()) ? use : SchemaUse.ofDocument(use.uri());
            schemaUsers.computeIfAbsent(own, key -> new ArrayList<>()).addAll(files);
          }
        });
  }

  private boolean hasSameSet(RunCollector other, int index) {
    if (index < 0 || index >= settings.fileSets().size()) {
      return false;
    }
    Located<String> own = settings.fileSets().get(index).schema();
    return own != null
        && own.value()
            .equals(requireNonNull(other.settings.fileSets().get(index).schema()).value());
  }

  /** Whether the run has a finding of this severity so far. */
  public boolean has(Severity severity) {
    return totals.has(severity);
  }

  public ModuleCheck.CheckedFiles checkedSoFar() {
    return new ModuleCheck.CheckedFiles(
        schemaUsers, totals.validated(), totals.comparisons(), has(Severity.ERROR));
  }

  /** Ends the run. What is wrong with the baseline gets this module's rule levels. */
  public RunResult finish() {
    addAll(totals.compareWithBaseline());
    return totals.result();
  }
}

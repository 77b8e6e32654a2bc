package dev.jsongate.engine;

import dev.jsongate.engine.cache.CacheKey;
import dev.jsongate.engine.cache.CacheStore;
import dev.jsongate.engine.cache.ResultCache;
import dev.jsongate.engine.check.CheckInput;
import dev.jsongate.engine.check.CheckResult;
import dev.jsongate.engine.check.ModuleCheck;
import dev.jsongate.engine.check.Scope;
import dev.jsongate.engine.collect.CollectedResult;
import dev.jsongate.engine.collect.FindingCollector;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.engine.select.SkippedFiles;
import dev.jsongate.engine.work.CrashBarrier;
import dev.jsongate.finding.Finding;
import dev.jsongate.report.SkippedPath;
import dev.jsongate.source.Checkout;
import dev.jsongate.source.SafeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Selects the files of one module, runs the file checks, and then runs the module checks. */
final class ModuleGate {
  private final Stages stages;
  private final Settings settings;
  private final Checks checks;
  private final CacheStore store;
  private @Nullable List<SelectedFile> files;

  ModuleGate(Stages stages, Checks checks, CacheStore store) {
    this.stages = stages;
    this.settings = stages.settings();
    this.checks = checks;
    this.store = store;
    stages.collector().addAll(stages.selection().takeFindings());
    stages.collector().useBaselineAndFixes(stages.invocation().fixCommand(), checks.fileScopes());
  }

  void fixIfAsked() {
    if (settings.switches().fix()) {
      guard(
          () ->
              new Fixer(checks.ofFiles(), stages.project(), settings.limits())
                  .fixAll(files(), store, stages));
    }
  }

  void check() {
    guard(
        () -> {
          ResultCache cache = stages.fileRunner().workers().together(this::files, this::openCache);
          checkFiles(cache);
          checks.ofModule().forEach(check -> guard(() -> checkModule(check, cache)));
          save(cache);
        });
    if (!stages.selection().isTopLevel()) {
      Stages top = stages.top();
      top.collector().addSchemaUsers(stages.collector(), top.project()::owns);
    }
  }

  private void guard(Runnable work) {
    CrashBarrier.run(stages.project().pom(), settings.limits(), work)
        .ifPresent(stages.collector()::add);
  }

  private List<SelectedFile> files() {
    if (files == null) {
      files = checks.ofFiles().isEmpty() ? List.of() : select();
    }
    return files;
  }

  private List<SelectedFile> select() {
    List<SelectedFile> selected = stages.selection().selectFiles();
    SkippedFiles skipped = stages.selection().skipped();
    stages.collector().addAll(stages.selection().takeFindings());
    stages.collector().totals().addNotices(skipped.notices());
    skip(skipped.paths());
    return selected;
  }

  private void skip(List<SkippedPath> paths) {
    stages.collector().totals().addSkipped(paths);
    if (settings.switches().listFiles()) {
      paths.forEach(path -> stages.log(fileList().lineOf(path)));
    }
  }

  private FileList fileList() {
    return new FileList(stages.project().roots().top());
  }

  /** If schemas are likely to be needed, it also loads them while the directories are searched. */
  private ResultCache openCache() {
    List<Object> context =
        List.of(stages.module(), stages.collector().options(), stages.chooser().inputs());
    ResultCache cache =
        new ResultCache(
            store, context, stages.schemas(), Checkout.of(stages.project().roots().repository()));
    // Among many modules, most have no file for the schemas that they inherit.
    if (!cache.schemasAreUnchanged()
        && checks.fileScopes().contains(Scope.VALIDATION)
        && stages.selection().isTopLevel()) {
      preloadSchemas();
    }
    return cache;
  }

  /** A failure here happens again, and is reported, when the schema is needed. */
  private void preloadSchemas() {
    stages
        .fileRunner()
        .workers()
        .map(
            stages.chooser().fixedSchemas(),
            name ->
                CrashBarrier.run(
                    stages.project().pom(), settings.limits(), () -> stages.schemas().load(name)));
  }

  private void checkFiles(ResultCache cache) {
    Path repository = stages.project().roots().repository();
    List<SelectedFile> selected = files();
    FileRunner runner = stages.fileRunner();
    List<Optional<CollectedResult>> results =
        runner.map(
            selected,
            "checked",
            file -> new FileChecker(file, runner, cache).check(checks.ofFiles(), repository));
    for (int i = 0; i < selected.size(); i++) {
      add(selected.get(i), results.get(i).orElse(null));
    }
  }

  private void add(SelectedFile file, @Nullable CollectedResult result) {
    if (result == null) {
      skip(List.of(SkippedPath.of(file.path(), SkippedPath.Reason.NO_CHECK)));
      return;
    }
    stages.collector().add(file, result);
    if (settings.switches().listFiles()) {
      stages.log(fileList().lineOf(file, result));
      result.notes().forEach(note -> stages.log("  " + note));
    }
  }

  private void checkModule(ModuleCheck check, ResultCache cache) {
    ModuleCheck.Prepared prepared = check.prepare(stages.collector().checkedSoFar());
    Object subject = prepared.key();
    CacheKey key = subject == null ? null : cache.keyOf(subject, 0);
    CollectedResult result = key == null ? null : cache.get(key, prepared);
    if (result == null) {
      CheckResult checked = prepared.run();
      if (key != null) {
        // A finding's line may be in the POM, which no check reads.
        checked.findings().stream()
            .map(Finding::file)
            .filter(Objects::nonNull)
            .distinct()
            .forEach(file -> checked.inputs().add(CheckInput.file(file, settings.limits())));
      }
      FindingCollector findings = stages.collector().collectorFor(prepared);
      findings.add(checked);
      result = key == null ? findings.finish() : cache.put(key, findings.finish());
    }
    stages.collector().add(prepared, result);
  }

  private void save(ResultCache cache) {
    stages.invocation().debugLog().accept(cache.statistics());
    try {
      cache.save();
    } catch (IOException e) {
      stages.log("the cache can't be written: " + SafeFiles.reason(e));
    }
  }
}

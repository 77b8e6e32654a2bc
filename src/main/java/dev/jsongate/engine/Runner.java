package dev.jsongate.engine;

import dev.jsongate.document.files.RepositoryIndex;
import dev.jsongate.engine.collect.RunCollector;
import dev.jsongate.engine.collect.RunTotals;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.schemas.SchemaChooser;
import dev.jsongate.engine.schemas.SchemaRegistry;
import dev.jsongate.engine.schemas.SecretKeys;
import dev.jsongate.engine.select.ConfiguredModule;
import dev.jsongate.engine.select.Project;
import dev.jsongate.engine.select.Selection;
import dev.jsongate.engine.work.CrashBarrier;
import dev.jsongate.engine.work.Workers;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.SkippedPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Runs a task on one module, or on a top-level project with the modules that it aggregates.
 * Whatever goes wrong becomes a finding.
 *
 * @param modules the top-level project first
 */
public record Runner(List<ConfiguredModule> modules, Invocation invocation) {
  public Settings settings() {
    return modules.get(0).settings();
  }

  public Project project() {
    return modules.get(0).project();
  }

  public RunResult run(Task task) {
    Limits deepest =
        modules.stream()
            .map(module -> module.settings().limits())
            .max(Comparator.comparingInt(limits -> limits.of(Limit.DEPTH)))
            .orElseThrow();
    Workers workers = new Workers(deepest, settings().performance().threads());
    Runner runner = modules.size() == 1 ? this : new Runner(modules, invocation.withoutRepeats());
    return workers.call(() -> runner.run(task, workers));
  }

  private RunResult run(Task task, Workers workers) {
    List<Selection> selections = Selection.of(modules);
    RunTotals totals = new RunTotals(modules, invocation.log());
    RepositoryIndex index = invocation.index().get();
    List<Stages> all = new ArrayList<>();
    for (int i = 0; i < modules.size(); i++) {
      all.add(stagesOf(modules.get(i), selections.get(i), task, workers, totals, index, all));
    }
    Stages top = all.get(0);
    CrashBarrier.run(project().pom(), settings().limits(), () -> task.run(top))
        .ifPresent(top.collector()::add);
    for (Stages stages : all) {
      if (stages.module().isSkipped()) {
        totals.addSkipped(
            List.of(
                SkippedPath.of(stages.project().directory(), SkippedPath.Reason.SKIPPED_MODULE)));
      } else {
        stages.collector().addAll(stages.selection().takeFindings());
      }
    }
    return top.collector().finish();
  }

  private Stages stagesOf(
      ConfiguredModule module,
      Selection selection,
      Task task,
      Workers workers,
      RunTotals totals,
      RepositoryIndex index,
      List<Stages> all) {
    Settings settings = module.settings();
    Project project = module.project();
    SchemaRegistry schemas =
        new SchemaRegistry(
            settings,
            project,
            selection.knownSchemas(),
            task.remoteSchemas(settings, project),
            task.usesCache() && settings.switches().cache() ? invocation.sharedSchemas() : null,
            index);
    SchemaChooser chooser = new SchemaChooser(settings, project, schemas);
    RunCollector collector =
        new RunCollector(settings, totals, new SecretKeys(schemas, chooser), workers);
    if (!module.isSkipped()) {
      collector.addAll(settings.findings());
    }
    return new Stages(
        module,
        invocation,
        selection,
        schemas,
        chooser,
        new FileRunner(workers, collector, settings.limits(), invocation.log()),
        collector,
        () -> all);
  }
}

package dev.jsongate.maven;

import dev.jsongate.engine.Runner;
import dev.jsongate.engine.config.Goal;
import dev.jsongate.finding.Severity;
import dev.jsongate.report.RunResult;
import dev.jsongate.tool.fetch.Downloader;
import dev.jsongate.tool.fetch.FetchTask;
import dev.jsongate.tool.fetch.Network;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Downloads the remote schemas in use into .jsongate/, so that checks need no network. */
@Mojo(name = "fetch-schemas", threadSafe = true, requiresProject = false)
public final class FetchSchemasMojo extends ConfiguredMojo {

  public FetchSchemasMojo() {
    super(Goal.FETCH_SCHEMAS);
  }

  @Override
  void execute(List<ModuleBuild> modules, GoalExecution execution) {
    ModuleRun.byModule(new Aggregation(ModuleBuild::runsOfAnyGoal).remaining(modules))
        .forEach(runs -> fetch(runs, execution));
  }

  /** The configurations of a module share one lock file. */
  private static void fetch(List<ModuleRun> runs, GoalExecution execution) {
    long start = System.nanoTime();
    ModuleRun first = runs.get(0);
    List<Runner> active =
        runs.stream().filter(run -> !run.isSkipped()).map(ModuleRun::runner).toList();
    if (active.isEmpty()) {
      execution.skipped(first);
      return;
    }
    Network network = new MavenNetwork(first.module().build().session(), first.module().maven());
    RunResult result =
        FetchTask.fetchAll(active, new Downloader(network, Downloader.Bounds.DEFAULTS));
    if (!result.findings().isEmpty()) {
      execution.add(first, result, result.count(Severity.ERROR) > 0, start);
    }
  }
}

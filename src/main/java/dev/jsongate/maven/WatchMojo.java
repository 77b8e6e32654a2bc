package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.tool.watch.Watch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Runs check, and runs it again whenever a file changes, until Ctrl+C. A change of the POM needs a
 * restart.
 */
@Mojo(name = "watch", threadSafe = true, requiresProject = false, aggregator = true)
public final class WatchMojo extends ConfiguredMojo {

  public WatchMojo() {
    super(Goal.WATCH);
  }

  @Override
  void execute(List<ModuleBuild> modules, GoalExecution execution) {
    Watch watch = new Watch();
    for (ModuleRun run : new Aggregation(ModuleBuild::runsOfAnyGoal).remaining(modules)) {
      if (run.isSkipped()) {
        execution.skipped(run);
      } else {
        watch.add(run.runner(), Goal.CHECK.checks(), execution.following(run));
      }
    }
    try {
      if (!watch.isEmpty()) {
        watch.run(() -> getLog().info("jsongate: watching for changes; stop with Ctrl+C"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("can't watch the files: " + SafeFiles.reason(e), e);
    }
  }
}

package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.engine.config.TaskOptions;
import dev.jsongate.tool.DiffTask;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Compares two documents of any syntax by value, and lists the differences. */
@Mojo(name = "diff", threadSafe = true, requiresProject = false)
public final class DiffMojo extends TaskMojo {

  public DiffMojo() {
    super(Goal.DIFF, "jsongate.to");
  }

  @Override
  boolean isConfiguredIn(ModuleRun run) {
    TaskOptions.DiffOptions diff = run.settings().tasks().diff();
    return diff.from() != null || diff.to() != null;
  }

  @Override
  void run(List<ModuleRun> runs, GoalExecution execution) {
    onceIfOnCommandLine(runs).forEach(run -> execution.run(run, new DiffTask()));
  }
}

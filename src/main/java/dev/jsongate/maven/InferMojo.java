package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.tool.InferTask;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes a JSON Schema under which every file of the file sets is valid. */
@Mojo(name = "infer", threadSafe = true, requiresProject = false)
public final class InferMojo extends TaskMojo {

  public InferMojo() {
    super(Goal.INFER, "jsongate.output");
  }

  @Override
  boolean isConfiguredIn(ModuleRun run) {
    return run.settings().tasks().output() != null;
  }

  @Override
  void run(List<ModuleRun> runs, GoalExecution execution) {
    onceIfOnCommandLine(runs).forEach(run -> execution.run(run, new InferTask()));
  }
}

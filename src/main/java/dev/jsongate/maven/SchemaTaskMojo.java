package dev.jsongate.maven;

import dev.jsongate.engine.Task;
import dev.jsongate.engine.config.Goal;
import java.util.List;
import java.util.function.Supplier;

/** A goal that writes files for each file under {@code schemas}. */
abstract class SchemaTaskMojo extends TaskMojo {

  private final Supplier<Task> newTask;

  SchemaTaskMojo(Goal goal, Supplier<Task> newTask) {
    super(goal, "jsongate.schemas");
    this.newTask = newTask;
  }

  /** From the command line, the schemas are usually those of an execution of {@code check}. */
  @Override
  final List<ModuleRun> runsOf(ModuleBuild module) {
    return module.runsOfAnyGoal();
  }

  @Override
  final boolean isConfiguredIn(ModuleRun run) {
    return run.all().stream().anyMatch(each -> !each.settings().schemas().declared().isEmpty());
  }

  /** The executions of a module write to one directory, so they share one task. */
  @Override
  final void run(List<ModuleRun> runs, GoalExecution execution) {
    for (ModuleRun run : runs) {
      ModuleBuild module = run.module();
      execution.run(
          run,
          module
              .build()
              .shared(getClass().getName() + " " + module.buildDirectory(), newTask.get()));
    }
  }
}

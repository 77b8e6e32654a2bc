package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import java.util.List;

/**
 * A goal that works on files rather than checks them. From the command line, it skips the modules
 * that are not configured for it.
 */
abstract class TaskMojo extends ConfiguredMojo {

  private final String mainProperty;

  /**
   * If the command line has the {@code mainProperty}, its paths are meant for the directory that
   * the build starts in.
   */
  TaskMojo(Goal goal, String mainProperty) {
    super(goal);
    this.mainProperty = mainProperty;
  }

  abstract boolean isConfiguredIn(ModuleRun run);

  /** There is at least one run. If no module is configured, it is there to report that. */
  abstract void run(List<ModuleRun> runs, GoalExecution execution);

  List<ModuleRun> runsOf(ModuleBuild module) {
    return module.runs();
  }

  List<ModuleRun> remaining(List<ModuleBuild> modules) {
    return new Aggregation(this::runsOf).remaining(modules);
  }

  @Override
  final void execute(List<ModuleBuild> modules, GoalExecution execution) {
    List<ModuleRun> runs =
        isOnCommandLine(modules.get(0)) ? runsOf(topOf(modules)) : remaining(modules);
    List<ModuleRun> active = runs.stream().filter(run -> !run.isSkipped()).toList();
    List<ModuleRun> configured =
        active.stream()
            .filter(run -> isConfiguredIn(run) || !run.settings().findings().isEmpty())
            .toList();
    if (!active.isEmpty()) {
      run(configured.isEmpty() ? active.subList(0, 1) : configured, execution);
    } else if (!runs.isEmpty()) {
      execution.skipped(runs.get(0));
    }
  }

  /** For a goal that has one result, which every configuration would repeat. */
  final List<ModuleRun> onceIfOnCommandLine(List<ModuleRun> runs) {
    return isOnCommandLine(runs.get(0).module()) ? runs.subList(0, 1) : runs;
  }

  private boolean isOnCommandLine(ModuleBuild module) {
    return module.build().session().getUserProperties().containsKey(mainProperty);
  }

  private static ModuleBuild topOf(List<ModuleBuild> modules) {
    return modules.stream()
        .filter(module -> module.maven().isExecutionRoot())
        .findFirst()
        .orElse(modules.get(0));
  }
}

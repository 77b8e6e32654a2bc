package dev.jsongate.maven;

import dev.jsongate.engine.Gate;
import dev.jsongate.engine.config.Goal;
import java.util.List;

/** A goal that is a list of checks. */
abstract class GateMojo extends ConfiguredMojo {

  GateMojo(Goal goal) {
    super(goal);
  }

  @Override
  final void execute(List<ModuleBuild> modules, GoalExecution execution) {
    for (ModuleRun run : new Aggregation(ModuleBuild::runs).remaining(modules)) {
      execution.run(run, new Gate(run.module().build().goal().checks()));
    }
  }
}

package dev.jsongate.maven;

import dev.jsongate.config.Settings;
import dev.jsongate.finding.Finding;
import dev.jsongate.gate.Gate;
import dev.jsongate.gate.Goal;
import dev.jsongate.gate.Invocation;
import java.util.ArrayList;
import java.util.List;

/** A goal that checks files. */
abstract class GateMojo extends ConfiguredMojo {
  private final Goal goal;

  GateMojo(Goal goal) {
    this.goal = goal;
  }

  @Override
  final void execute(List<ModuleBuild> modules, Verdict verdict) {
    for (ModuleBuild module : modules) {
      execute(module, verdict);
    }
  }

  private void execute(ModuleBuild module, Verdict verdict) {
    for (PomConfiguration configuration : module.configurations()) {
      long start = System.nanoTime();
      List<Finding> mistakes = new ArrayList<>();
      Settings settings = module.bind(configuration, mistakes::add);
      if (settings.switches().skip()) {
        verdict.skipped(module, settings);
      } else {
        Invocation invocation =
            module.invocation(goal, configuration, module.contents(configuration));
        verdict.add(
            module,
            new Gate(invocation, settings, module.project()).run(mistakes),
            settings.failOn(),
            invocation.fixCommand(),
            start);
      }
    }
  }
}

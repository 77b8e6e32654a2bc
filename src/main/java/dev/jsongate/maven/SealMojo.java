package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.engine.select.ConfiguredModule;
import dev.jsongate.tool.SealTask;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Records a hash of each sealed file in .jsongate/seals.json, so that check reports any change of
 * its value.
 */
@Mojo(name = "seal", threadSafe = true, requiresProject = false)
public final class SealMojo extends TaskMojo {

  public SealMojo() {
    super(Goal.SEAL, "jsongate.sealed");
  }

  @Override
  List<ModuleRun> runsOf(ModuleBuild module) {
    return module.everyRun();
  }

  /** Under {@code aggregate}, a module with seals of its own keeps them in its own manifest. */
  @Override
  List<ModuleRun> remaining(List<ModuleBuild> modules) {
    List<ModuleRun> runs = new ArrayList<>(super.remaining(modules));
    Set<ModuleBuild> sealing = new LinkedHashSet<>();
    for (ModuleRun top : runs) {
      List<ConfiguredModule> configured = top.configured();
      for (int i = 1; i < configured.size(); i++) {
        if (configured.get(i).hasOwnSeals()) {
          sealing.add(top.all().get(i).module());
        }
      }
    }
    sealing.forEach(module -> runs.addAll(runsOf(module)));
    return runs;
  }

  @Override
  boolean isConfiguredIn(ModuleRun run) {
    return !run.settings().sealedSets().isEmpty();
  }

  @Override
  void run(List<ModuleRun> runs, GoalExecution execution) {
    for (List<ModuleRun> ofModule : ModuleRun.byModule(runs)) {
      execution.run(
          ofModule.get(0),
          new SealTask(ofModule.stream().map(ModuleRun::settings).toList(), System.getenv()));
    }
  }
}

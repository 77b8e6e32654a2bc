package dev.jsongate.maven;

import dev.jsongate.config.Goal;
import dev.jsongate.config.Settings;
import dev.jsongate.task.SamplesTask;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/** Writes valid and invalid documents for each file under schemas to target/jsongate/samples/. */
@Mojo(
    name = "samples",
    defaultPhase = LifecyclePhase.GENERATE_TEST_RESOURCES,
    threadSafe = true,
    requiresProject = false)
@SuppressWarnings("UnusedVariable")
public final class SamplesMojo extends TaskMojo {
  @Parameter
  private PlexusConfiguration aggregate,
      schemas,
      schemaExcludes,
      schemaMappings,
      draft,
      assertFormats,
      stringFormats,
      sampleCount,
      sampleSeed,
      allowEmpty;

  public SamplesMojo() {
    super(Goal.SAMPLES, "jsongate.schemas");
  }

  /** From the command line, the schemas are usually those of an execution of {@code check}. */
  @Override
  List<ModuleRun> runsOf(ModuleBuild module) {
    return module.runsOfAnyGoal();
  }

  @Override
  boolean isConfiguredIn(Settings settings) {
    return !settings.schemas().declared().isEmpty();
  }

  @Override
  void run(List<ModuleRun> runs, GoalExecution execution) {
    for (ModuleRun run : runs) {
      ModuleBuild module = run.module();
      execution.run(
          run, module.build().shared("samples " + module.buildDirectory(), new SamplesTask()));
    }
  }
}

package dev.jsongate.maven;

import dev.jsongate.config.Goal;
import dev.jsongate.config.Settings;
import dev.jsongate.task.SchemaDocsTask;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/** Writes a Markdown page for each file under schemas, and an index, to target/jsongate/docs/. */
@Mojo(
    name = "schema-docs",
    defaultPhase = LifecyclePhase.GENERATE_RESOURCES,
    threadSafe = true,
    requiresProject = false)
@SuppressWarnings("UnusedVariable")
public final class SchemaDocsMojo extends TaskMojo {
  @Parameter
  private PlexusConfiguration aggregate,
      schemas,
      schemaExcludes,
      schemaMappings,
      draft,
      assertFormats,
      stringFormats,
      compatibility,
      allowEmpty;

  public SchemaDocsMojo() {
    super(Goal.SCHEMA_DOCS, "jsongate.schemas");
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
          run,
          module.build().shared("schema-docs " + module.buildDirectory(), new SchemaDocsTask()));
    }
  }
}

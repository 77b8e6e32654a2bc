package dev.jsongate.maven;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.tool.transform.TransformExecution;
import dev.jsongate.tool.transform.TransformTask;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;

/**
 * Runs the files of each file set that has a pipeline through that pipeline, and writes the
 * results.
 */
@Mojo(
    name = "transform",
    defaultPhase = LifecyclePhase.GENERATE_RESOURCES,
    threadSafe = true,
    requiresProject = false)
public final class TransformMojo extends TaskMojo {

  public TransformMojo() {
    super(Goal.TRANSFORM, "jsongate.pipeline");
  }

  @Override
  boolean isConfiguredIn(ModuleRun run) {
    return run.settings().fileSets().stream().anyMatch(TransformTask::hasPipeline);
  }

  @Override
  void run(List<ModuleRun> runs, GoalExecution execution) {
    for (ModuleRun run : runs) {
      execution.run(run, new TransformTask(executionOf(run)));
      if (run.settings().tasks().addResources()) {
        addResource(run.module().maven(), TransformTask.directoryOf(run.settings(), run.project()));
      }
    }
  }

  /** Executions with no configuration of their own do the same work, and so share the empty id. */
  private static TransformExecution executionOf(ModuleRun run) {
    String id = requireNonNullElse(run.configuration().executionId(), "");
    Set<String> others = new HashSet<>();
    Plugin plugin = run.configuration().plugin();
    for (PluginExecution other :
        plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
      others.add(other.getId());
      if (other.getGoals().contains("transform")
          && Objects.equals(other.getConfiguration(), requireNonNull(plugin).getConfiguration())) {
        others.add("");
      }
    }
    others.remove(id);
    return new TransformExecution(
        id, others, run.module().build().shared("outputs", new ConcurrentHashMap<>()));
  }

  private static void addResource(MavenProject project, Path directory) {
    if (project.getResources().stream()
        .noneMatch(resource -> directory.toString().equals(resource.getDirectory()))) {
      Resource resource = new Resource();
      resource.setDirectory(directory.toString());
      project.addResource(resource);
    }
  }
}

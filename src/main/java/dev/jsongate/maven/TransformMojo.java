package dev.jsongate.maven;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.tasks.Execution;
import dev.jsongate.tasks.Transform;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.eclipse.aether.SessionData;

/**
 * Runs the files of each set that has a pipeline through it, into the build directory. The property
 * jsongate.pipeline names one for all sets.
 */
@Mojo(
    name = "transform",
    defaultPhase = LifecyclePhase.GENERATE_RESOURCES,
    threadSafe = true,
    requiresProject = false)
@SuppressWarnings("UnusedVariable") // As in ConfiguredMojo.
public final class TransformMojo extends TaskMojo {
  private static final String CLAIMS = "dev.jsongate.outputs";

  /** Where the outputs go. The default is target/jsongate/transformed. */
  @Parameter(property = "jsongate.outputDirectory")
  private PlexusConfiguration outputDirectory;

  /** Whether the output directory is added to the project's resources. The default is false. */
  @Parameter(property = "jsongate.addResources")
  private PlexusConfiguration addResources;

  /**
   * Whether an output outside the build directory may replace a file that is not recorded as ours.
   * The default is false.
   */
  @Parameter(property = "jsongate.overwrite")
  private PlexusConfiguration overwrite;

  public TransformMojo() {
    super("jsongate.pipeline");
  }

  @Override
  boolean isSetUpIn(Settings settings) {
    return !Transform.setsOf(settings).isEmpty();
  }

  @Override
  void run(List<Call> calls, Verdict verdict) {
    for (Call call : calls) {
      call.run(verdict, bench -> new Transform(bench, executionOf(call)).run());
      if (call.settings().tasks().addResources()) {
        addResource(
            call.module().maven(), Transform.directoryOf(call.settings(), call.module().project()));
      }
    }
  }

  /** Executions with no configuration of their own do the same work, and so share the empty id. */
  private static Execution executionOf(Call call) {
    String id = requireNonNullElse(call.configuration().executionId(), "");
    Set<String> others = new HashSet<>();
    Plugin plugin = call.configuration().plugin();
    for (PluginExecution other :
        plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
      others.add(other.getId());
      if (other.getGoals().contains("transform")
          && Objects.equals(other.getConfiguration(), requireNonNull(plugin).getConfiguration())) {
        others.add("");
      }
    }
    others.remove(id);
    return new Execution(id, others, () -> otherSetsOf(call), claimsOf(call.module().session()));
  }

  /** Each execution reports its own mistakes. */
  private static List<FileSet> otherSetsOf(Call call) {
    return call.module().everyConfiguration().stream()
        .filter(other -> !other.equals(call.configuration()))
        .flatMap(other -> Transform.setsOf(call.module().bind(other, mistake -> {})).stream())
        .toList();
  }

  @SuppressWarnings("unchecked") // Nothing else is stored under the key.
  private static ConcurrentMap<String, String> claimsOf(MavenSession session) {
    SessionData data = session.getRepositorySession().getData();
    data.set(CLAIMS, null, new ConcurrentHashMap<String, String>());
    return (ConcurrentMap<String, String>) data.get(CLAIMS);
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

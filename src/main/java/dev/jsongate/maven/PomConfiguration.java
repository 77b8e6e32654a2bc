package dev.jsongate.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <configuration>} of the effective POM, with all its elements, known or not.
 *
 * @param executionId the execution that holds it, if it says more than the plugin's own
 */
record PomConfiguration(
    @Nullable Plugin plugin, @Nullable String executionId, @Nullable Xpp3Dom xml) {
  private static final String COMMAND_LINE = "default-cli";

  /**
   * The configurations for an execution. A goal that is run by hand uses those of the executions
   * that bind it, unless the plugin has one of its own; the default glob would select files that
   * nobody chose.
   */
  static List<PomConfiguration> of(
      MavenProject project, MojoExecution execution, boolean ofAnyGoal) {
    Plugin plugin = plugin(project, execution.getGroupId() + ":" + execution.getArtifactId());
    if (plugin == null) {
      return List.of(new PomConfiguration(null, null, null));
    }
    PomConfiguration own = new PomConfiguration(plugin, null, (Xpp3Dom) plugin.getConfiguration());
    List<PomConfiguration> bound = new ArrayList<>();
    for (PluginExecution candidate : plugin.getExecutions()) {
      PomConfiguration configuration = own.in(candidate);
      if (candidate.getId().equals(execution.getExecutionId())) {
        return List.of(configuration);
      }
      if ((ofAnyGoal
              || candidate.getGoals().contains(execution.getGoal())
              || candidate.getGoals().contains("check"))
          && !bound.contains(configuration)) {
        bound.add(configuration);
      }
    }
    boolean hasOwnSets = own.xml != null && own.xml.getChild("fileSets") != null;
    return bound.isEmpty()
            || !COMMAND_LINE.equals(execution.getExecutionId())
            || (hasOwnSets && !ofAnyGoal)
        ? List.of(own)
        : bound;
  }

  /** Those that the execution runs with, and those of all other executions. */
  static List<PomConfiguration> every(MavenProject project, MojoExecution execution) {
    Set<PomConfiguration> all = new LinkedHashSet<>(of(project, execution, true));
    Plugin plugin = all.iterator().next().plugin();
    if (plugin != null) {
      PomConfiguration own =
          new PomConfiguration(plugin, null, (Xpp3Dom) plugin.getConfiguration());
      plugin.getExecutions().forEach(other -> all.add(own.in(other)));
    }
    return List.copyOf(all);
  }

  /** Whether both POMs bind the execution's goal, under its id, to the same phase. */
  static boolean haveSameExecution(MavenProject one, MavenProject other, MojoExecution execution) {
    String phase = phaseOf(one, execution);
    return phase != null && phase.equals(phaseOf(other, execution));
  }

  private static @Nullable String phaseOf(MavenProject project, MojoExecution execution) {
    Plugin plugin = project.getPlugin(execution.getGroupId() + ":" + execution.getArtifactId());
    for (PluginExecution bound :
        plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
      if (bound.getId().equals(execution.getExecutionId())
          && bound.getGoals().contains(execution.getGoal())) {
        return bound.getPhase() != null
            ? bound.getPhase()
            : execution.getMojoDescriptor().getPhase();
      }
    }
    return null;
  }

  /**
   * Whether the POM binds the execution's goal, or {@code check}, under any id and to any phase.
   */
  static boolean bindsGoal(MavenProject project, MojoExecution execution) {
    Plugin plugin = project.getPlugin(execution.getGroupId() + ":" + execution.getArtifactId());
    return plugin != null
        && plugin.getExecutions().stream()
            .anyMatch(
                bound ->
                    bound.getGoals().contains(execution.getGoal())
                        || bound.getGoals().contains("check"));
  }

  /** This configuration, with the elements that only the other one has. */
  PomConfiguration mergedWith(PomConfiguration other) {
    if (xml == null || other.xml == null) {
      return xml == null ? other : this;
    }
    Xpp3Dom merged = new Xpp3Dom(other.xml.getName());
    for (Xpp3Dom element : other.xml.getChildren()) {
      if (xml.getChild(element.getName()) == null) {
        merged.addChild(new Xpp3Dom(element));
      }
    }
    Stream.of(xml.getChildren()).forEach(element -> merged.addChild(new Xpp3Dom(element)));
    return new PomConfiguration(plugin, executionId, merged);
  }

  /** What the plugin's own configuration becomes in one of its executions. */
  private PomConfiguration in(PluginExecution execution) {
    return execution.getConfiguration() == null || execution.getConfiguration().equals(xml)
        ? this
        : new PomConfiguration(plugin, execution.getId(), (Xpp3Dom) execution.getConfiguration());
  }

  /** The plugin as the project declares it, or else as it only manages it. */
  static @Nullable Plugin plugin(MavenProject project, String key) {
    Plugin plugin = project.getPlugin(key);
    return plugin != null || project.getPluginManagement() == null
        ? plugin
        : project.getPluginManagement().getPluginsAsMap().get(key);
  }

  /** The text of an element; empty if it is missing. */
  static String textOf(@Nullable Xpp3Dom xml) {
    return xml == null ? "" : requireNonNullElse(xml.getValue(), "");
  }

  // The generated methods would take every build some 20 ms to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PomConfiguration that
        && Objects.equals(plugin, that.plugin)
        && Objects.equals(executionId, that.executionId)
        && Objects.equals(xml, that.xml);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(executionId);
  }
}

package dev.jsongate.maven;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.compat.ResourceRoot;
import dev.jsongate.config.Binder;
import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.fetch.Network;
import dev.jsongate.files.Git;
import dev.jsongate.finding.Finding;
import dev.jsongate.gate.Contents;
import dev.jsongate.gate.Goal;
import dev.jsongate.gate.Invocation;
import dev.jsongate.gate.Project;
import dev.jsongate.report.Printable;
import dev.jsongate.report.Roots;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Model;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/**
 * One module of a Maven build, in the gate's terms.
 *
 * @param label what tells its log lines from those of other modules in the same execution
 */
record ModuleBuild(
    MavenSession session,
    MojoExecution execution,
    MavenProject maven,
    RepositorySystem repositories,
    Log log,
    String label) {
  /** The project that the build was started in, which with {@code -pl} need not be built itself. */
  static MavenProject topOf(MavenSession session) {
    for (MavenProject project : allProjects(session)) {
      if (project.isExecutionRoot()) {
        return project;
      }
    }
    return session.getProjects().get(0);
  }

  private static List<MavenProject> allProjects(MavenSession session) {
    return requireNonNullElse(session.getAllProjects(), session.getProjects());
  }

  static Path directoryOf(MavenProject project, MavenSession session) {
    return (project.getBasedir() != null
            ? project.getBasedir().toPath()
            : Path.of(session.getExecutionRootDirectory()))
        .toAbsolutePath()
        .normalize();
  }

  static Path buildDirectoryOf(MavenProject project, MavenSession session) {
    String directory = project.getBasedir() == null ? null : project.getBuild().getDirectory();
    return directoryOf(project, session)
        .resolve(requireNonNullElse(directory, "target"))
        .normalize();
  }

  static Roots rootsOf(MavenSession session) {
    Path top = directoryOf(topOf(session), session);
    return new Roots(top, Git.workTreeOf(top).orElse(top));
  }

  /** The configurations that the goal runs with. */
  List<PomConfiguration> configurations() {
    return PomConfiguration.of(maven, execution, false);
  }

  /** The plugin's configurations for any goal. */
  List<PomConfiguration> allConfigurations() {
    return PomConfiguration.of(maven, execution, true);
  }

  /** The same also for a goal that is bound to one execution. */
  List<PomConfiguration> everyConfiguration() {
    return PomConfiguration.every(maven, execution);
  }

  Settings bind(PomConfiguration configuration, Consumer<Finding> mistakes) {
    PomValues values = new PomValues(session, execution, maven);
    Settings settings =
        new Binder(
                directoryOf(maven, session),
                values.element(configuration),
                values.commandLine(),
                values.pomProperties(),
                mistakes)
            .bind();
    if (log.isDebugEnabled()) {
      for (FileSet set : settings.fileSets()) {
        log.debug("jsongate: effective file set: " + Printable.of(set.describe()));
      }
    }
    return settings;
  }

  Project project() {
    Path directory = directoryOf(maven, session);
    List<Path> foreign = new ArrayList<>();
    for (MavenProject other : allProjects(session)) {
      foreign.add(directoryOf(other, session));
      foreign.add(buildDirectoryOf(other, session));
    }
    addDeclaredModules(maven.getModel(), directory, foreign);
    foreign.removeIf(directory::startsWith);
    List<ResourceRoot> resources = new ArrayList<>();
    for (var resource : maven.getResources()) {
      resources.add(
          new ResourceRoot(
              directory.resolve(resource.getDirectory()).normalize(),
              requireNonNullElse(resource.getTargetPath(), "")));
    }
    return new Project(
        directory,
        rootsOf(session),
        buildDirectoryOf(maven, session),
        foreign,
        resources,
        new MavenArtifacts(repositories, session.getRepositorySession(), maven));
  }

  /** Under {@code -N}, and in profiles that are off, modules aren't among the build's projects. */
  private static void addDeclaredModules(Model model, Path directory, List<Path> foreign) {
    List<String> modules = new ArrayList<>(model.getModules());
    for (Profile profile : model.getProfiles()) {
      modules.addAll(profile.getModules());
    }
    for (String module : modules) {
      Path path = directory.resolve(module).normalize();
      foreign.add(Files.isRegularFile(path) ? path.resolve("..").normalize() : path);
    }
  }

  Network network() {
    return new MavenNetwork(session, maven);
  }

  /** Where several goals run on the module, they share the files that they read. */
  Contents contents(PomConfiguration configuration) {
    int goals =
        session.getGoals().stream().filter(goal -> goal.contains("jsongate")).toList().size();
    for (PluginExecution bound :
        configuration.plugin() == null
            ? List.<PluginExecution>of()
            : configuration.plugin().getExecutions()) {
      goals += execution.getSource() == MojoExecution.Source.CLI ? 0 : bound.getGoals().size();
    }
    if (goals < 2) {
      return Contents.UNSHARED;
    }
    return (Contents)
        session
            .getPluginContext(execution.getMojoDescriptor().getPluginDescriptor(), maven)
            .computeIfAbsent(Contents.class.getName(), key -> Contents.shared());
  }

  Invocation invocation(Goal goal, PomConfiguration configuration, Contents contents) {
    var plugin = execution.getMojoDescriptor().getPluginDescriptor();
    File jar = plugin.getPluginArtifact() == null ? null : plugin.getPluginArtifact().getFile();
    // A snapshot changes without changing its version.
    String build =
        plugin.getVersion() + (jar == null ? "" : " " + jar.length() + " " + jar.lastModified());
    return new Invocation(
        goal, build, FixCommand.of(this, goal, configuration), contents, this::info);
  }

  void info(String message) {
    log.info("jsongate: " + label + Printable.of(message));
  }
}

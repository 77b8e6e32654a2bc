package dev.jsongate.maven;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.files.Git;
import dev.jsongate.document.files.GitIgnores;
import dev.jsongate.document.files.RepositoryIndex;
import dev.jsongate.engine.config.Goal;
import dev.jsongate.engine.schemas.SharedSchemas;
import dev.jsongate.report.Roots;
import dev.jsongate.source.Checksums;
import dev.jsongate.source.Locations;
import dev.jsongate.source.SafeFiles;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.SessionData;

/** The Maven build as one execution of a goal sees it. */
record MavenBuild(
    MavenSession session,
    MojoExecution execution,
    Goal goal,
    RepositorySystem repositories,
    ProjectBuilder projectBuilder,
    Log log) {
  /** The modules that this execution works on. */
  List<ModuleBuild> modules() {
    return servesAllModules()
        ? session.getProjects().stream().map(project -> new ModuleBuild(this, project)).toList()
        : List.of(new ModuleBuild(this, session.getCurrentProject()));
  }

  /**
   * From the command line, Maven calls a goal that needs no POM only once, however many modules
   * there are.
   */
  boolean servesAllModules() {
    return isOnCommandLine() && hasSeveralModules();
  }

  boolean isOnCommandLine() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  boolean hasSeveralModules() {
    return session.getProjects().size() > 1;
  }

  /** The projects that Maven has read, also those that {@code -pl} excludes from the build. */
  List<MavenProject> allProjects() {
    return requireNonNullElse(session.getAllProjects(), session.getProjects());
  }

  /**
   * The directory and the build directory of each project, with their paths without links. They are
   * resolved once, because every module needs all of them.
   */
  Map<Path, Path> directoriesOfAllModules() {
    Map<Path, Path> directories = shared("directories", new LinkedHashMap<>());
    synchronized (directories) {
      for (MavenProject project : directories.isEmpty() ? allProjects() : List.<MavenProject>of()) {
        ModuleBuild module = new ModuleBuild(this, project);
        directories.put(module.directory(), Locations.real(module.directory()));
        directories.put(module.buildDirectory(), Locations.real(module.buildDirectory()));
      }
    }
    return directories;
  }

  /** The project that the build was started in. */
  ModuleBuild top() {
    for (MavenProject project : allProjects()) {
      if (project.isExecutionRoot()) {
        return new ModuleBuild(this, project);
      }
    }
    return new ModuleBuild(this, session.getProjects().get(0));
  }

  Roots roots() {
    Path top = top().directory();
    return new Roots(top, Git.workTreeOf(top).orElse(top));
  }

  /**
   * A text that tells this build of the plugin from any other. A snapshot changes without changing
   * its version, and patterns depend on the Unicode version of the JDK.
   */
  String pluginBuild() {
    PluginDescriptor plugin = execution.getMojoDescriptor().getPluginDescriptor();
    File jar = plugin.getPluginArtifact() == null ? null : plugin.getPluginArtifact().getFile();
    Map<File, String> checksums = shared("plugin jars", new ConcurrentHashMap<>());
    return plugin.getVersion()
        + " "
        + Runtime.version()
        + (jar == null ? "" : " " + checksums.computeIfAbsent(jar, MavenBuild::checksumOf));
  }

  /** A CI job may download or build the same jar again, so its time says too little. */
  private static String checksumOf(File jar) {
    try {
      return Long.toHexString(Checksums.ofFile(jar.toPath()));
    } catch (IOException e) {
      // An IDE may run the plugin from a directory.
      return SafeFiles.stamp(jar.toPath());
    }
  }

  /**
   * The object that all executions of the build share under a name; the first one's {@code initial}
   * value. It must have only JDK types, since each module may load the plugin with a class loader
   * of its own.
   */
  @SuppressWarnings("unchecked") // Each name is used with one type.
  <T> T shared(String name, T initial) {
    SessionData data = session.getRepositorySession().getData();
    data.set("dev.jsongate." + name, null, initial);
    return (T) data.get("dev.jsongate." + name);
  }

  GitIgnores gitIgnores() {
    return new GitIgnores(top().directory(), aboutFiles("ignored"));
  }

  RepositoryIndex repositoryIndex() {
    Roots roots = roots();
    return new RepositoryIndex(
        roots.top(),
        roots.repository(),
        () ->
            allProjects().stream()
                .map(project -> new ModuleBuild(this, project).buildDirectory())
                .toList(),
        gitIgnores(),
        aboutFiles("index"));
  }

  /** No phase before {@code validate} creates files, so the modules can share such answers then. */
  private <T> Map<String, T> aboutFiles(String name) {
    Map<String, T> answers = new ConcurrentHashMap<>();
    return "validate".equals(execution.getLifecyclePhase())
            || (servesAllModules() && goal != Goal.WATCH)
        ? shared(name + " " + execution.getExecutionId(), answers)
        : answers;
  }

  SharedSchemas sharedSchemas() {
    return sharedObject(SharedSchemas.class, SharedSchemas::new);
  }

  /** The build's one object of a class. Each class loader of the plugin has classes of its own. */
  <T> T sharedObject(Class<T> type, Supplier<T> initial) {
    return type.cast(
        shared("objects", new ConcurrentHashMap<Class<?>, Object>())
            .computeIfAbsent(type, unused -> initial.get()));
  }

  /** True for the first caller with this name in the build. */
  boolean isFirst(String name) {
    return shared("once", ConcurrentHashMap.<String>newKeySet()).add(name);
  }

  /** Runs the action after the last module, however the build ends. */
  void atEnd(Runnable action) {
    MavenExecutionRequest request = session.getRequest();
    ExecutionListener next =
        requireNonNullElse(request.getExecutionListener(), new AbstractExecutionListener());
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getName().equals("sessionEnded")) {
            action.run();
          }
          return method.invoke(next, arguments);
        };
    request.setExecutionListener(
        (ExecutionListener)
            Proxy.newProxyInstance(
                ExecutionListener.class.getClassLoader(),
                new Class<?>[] {ExecutionListener.class},
                handler));
  }
}

package dev.jsongate.build;

import dev.jsongate.config.Binder;
import dev.jsongate.config.Element;
import dev.jsongate.config.FileSet;
import dev.jsongate.config.Goal;
import dev.jsongate.config.Rules;
import dev.jsongate.config.Settings;
import dev.jsongate.engine.Gate;
import dev.jsongate.engine.Invocation;
import dev.jsongate.engine.Runner;
import dev.jsongate.engine.cache.SharedSchemas;
import dev.jsongate.engine.select.Project;
import dev.jsongate.extension.Extensions;
import dev.jsongate.fetch.Artifacts;
import dev.jsongate.finding.Located;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.report.render.Console;
import dev.jsongate.report.render.LogBlock;
import dev.jsongate.report.render.ReportFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs {@code check} without Maven, so that {@link ClassLists} can record the classes that it
 * loads. It runs from source, before the tests are compiled, so it uses no other test class.
 */
public final class TrainingRun {
  private TrainingRun() {}

  /** The arguments are the project's directory, the build directory and the name of the schema. */
  public static void main(String[] arguments) throws IOException {
    Path directory = Path.of(arguments[0]);
    Project project = project(directory, Path.of(arguments[1]));
    Invocation invocation =
        new Invocation("training", "mvn", line -> {}, line -> {}, new SharedSchemas());
    RunResult result =
        new Runner(settings(directory, arguments[2]), project, invocation)
            .run(new Gate(Goal.CHECK.checks()));

    new ReportFiles(project.buildDirectory(), project.roots(), "1", Rules::of).write(result);
    Console console = new Console(directory, Console.Palette.PLAIN, true);
    LogBlock.of(result.findings()).forEach(block -> System.out.println(console.render(block)));
    System.out.println(Summary.counts(result) + Summary.coverage(result));
  }

  private static Settings settings(Path directory, String schema) {
    Map<String, Located<String>> properties =
        Map.of(
            "jsongate.includes", Located.nowhere("service.json"),
            "jsongate.schema", Located.nowhere(schema),
            "jsongate.style", Located.nowhere("fit"));
    Element configuration = Element.of("configuration", Located.nowhere(""), List.of());
    return new Binder(directory, configuration, properties, Map.of(), Extensions.NONE).bind();
  }

  private static Project project(Path directory, Path buildDirectory) {
    return new Project(
        directory,
        new Roots(directory, directory),
        buildDirectory,
        Map.of(),
        List.of(),
        List.of(),
        new NoArtifacts(),
        new OnlyModule(List.of()));
  }

  /** The repositories of a run without Maven, here and in tests. */
  public static final class NoArtifacts implements Artifacts {
    @Override
    public Path resolve(String coordinates) throws IOException {
      throw new IOException("no repository has " + coordinates);
    }

    @Override
    public Optional<String> previousRelease() {
      return Optional.empty();
    }

    @Override
    public String coordinatesOf(String version) {
      return "com.example:shop:jar:" + version;
    }
  }

  /** The build of a run without Maven, here and in tests. */
  public record OnlyModule(List<FileSet> otherFileSets) implements Project.Build {
    @Override
    public boolean matchesInAnyModule(String include) {
      return false;
    }

    @Override
    public List<Path> uncheckedModules() {
      return List.of();
    }
  }
}

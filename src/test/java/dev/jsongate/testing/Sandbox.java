package dev.jsongate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.check.compat.versions.ResourceRoot;
import dev.jsongate.check.spring.Dependencies;
import dev.jsongate.document.files.Git;
import dev.jsongate.document.files.GitIgnores;
import dev.jsongate.document.files.Glob;
import dev.jsongate.document.files.RepositoryIndex;
import dev.jsongate.document.parse.common.Delimiters;
import dev.jsongate.document.parse.common.ResourceFilter;
import dev.jsongate.engine.Gate;
import dev.jsongate.engine.Invocation;
import dev.jsongate.engine.Runner;
import dev.jsongate.engine.Task;
import dev.jsongate.engine.config.Binder;
import dev.jsongate.engine.config.Element;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Goal;
import dev.jsongate.engine.config.Rules;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.schemas.SharedSchemas;
import dev.jsongate.engine.select.ConfiguredModule;
import dev.jsongate.engine.select.Filtering;
import dev.jsongate.engine.select.Project;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Location;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.render.Console;
import dev.jsongate.report.render.ReportFiles;
import dev.jsongate.schema.extension.Extensions;
import dev.jsongate.schema.remote.Artifacts;
import dev.jsongate.source.Edit;
import dev.jsongate.source.LineIndex;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Source;
import dev.jsongate.tool.DiffTask;
import dev.jsongate.tool.InferTask;
import dev.jsongate.tool.SchemaDocsTask;
import dev.jsongate.tool.SealTask;
import dev.jsongate.tool.transform.TransformExecution;
import dev.jsongate.tool.transform.TransformTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A module in a directory, with goals run on it as the mojos run them. */
public final class Sandbox {
  private final Path directory;
  private final ListedDependencies dependencies;
  private Extensions extensions = Extensions.NONE;
  private Artifacts artifacts = new NoArtifacts();
  private final List<Element> elements = new ArrayList<>();
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());
  private final List<String> debugLog = Collections.synchronizedList(new ArrayList<>());
  private final List<ResourceRoot> resources = new ArrayList<>();
  private final List<FileSet> otherFileSets = new ArrayList<>();
  private final List<Filtering.Resources> filtered = new ArrayList<>();

  private final List<String> pomProperties = new ArrayList<>();
  private SharedSchemas sharedSchemas = new SharedSchemas();

  public Sandbox(Path directory) {
    this.directory = Locations.real(directory);
    this.dependencies = new ListedDependencies(path("src/main/resources"));
    withResources("src/main/resources", "");
  }

  public Path path(String name) {
    return directory.resolve(name).normalize();
  }

  public Sandbox file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public Sandbox file(String name, byte[] bytes) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.write(path(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    return Corpora.text(path(name));
  }

  /** Sets the content of the POM's configuration. */
  public Sandbox configure(String xml) {
    elements.clear();
    elements.addAll(Xml.element("<configuration>" + xml + "</configuration>").children());
    return this;
  }

  public Sandbox withPomProperty(String property) {
    pomProperties.add(property);
    return this;
  }

  public Sandbox withResources(String directory, String targetPath) {
    resources.add(new ResourceRoot(path(directory), targetPath));
    return this;
  }

  /** Adds another execution to the module, with this configuration. */
  public Sandbox withOtherExecution(String xml, String... properties) {
    otherFileSets.addAll(new Sandbox(directory).configure(xml).settings(properties).fileSets());
    return this;
  }

  /** Makes Maven filter the files that match. */
  public Sandbox filtering(String glob) {
    ResourceFilter filter =
        new ResourceFilter(
            Delimiters.DEFAULT, true, new ResourceFilter.Properties(Map.of(), Set.of(), Set.of()));
    filtered.add(
        new Filtering.Resources(List.of(Glob.of(directory, glob)), List.of(), List.of(), filter));
    return this;
  }

  /** The last line of the debug log, which says how the cache was used. */
  public String cacheUse() {
    return debugLog.get(debugLog.size() - 1);
  }

  /** Makes this module a part of the same build as the other. */
  public Sandbox inBuildOf(Sandbox other) {
    sharedSchemas = other.sharedSchemas;
    return this;
  }

  public Sandbox withArtifacts(Artifacts repository) {
    artifacts = repository;
    return this;
  }

  public Sandbox withExtensions(Extensions loaded) {
    extensions = loaded;
    return this;
  }

  public ListedDependencies dependencies() {
    return dependencies;
  }

  public List<String> log() {
    return log;
  }

  /** Runs {@code check} with properties such as {@code style=fit}. */
  public RunResult check(String... properties) {
    return run(Goal.CHECK, properties);
  }

  public RunResult run(Goal goal, String... properties) {
    return task(new Gate(goal.checks()), properties);
  }

  /** Runs {@code transform} as the only execution of its build. */
  public RunResult transform(String... properties) {
    return transform(new TransformExecution("", Set.of(), new ConcurrentHashMap<>()), properties);
  }

  public RunResult transform(TransformExecution execution, String... properties) {
    return task(new TransformTask(execution), properties);
  }

  public RunResult diff(String... properties) {
    return task(new DiffTask(), properties);
  }

  public RunResult schemaDocs(String... properties) {
    return task(new SchemaDocsTask(), properties);
  }

  public RunResult infer(String... properties) {
    return task(new InferTask(), properties);
  }

  public RunResult seal(String... properties) {
    return seal(Map.of(), properties);
  }

  public RunResult seal(Map<String, String> environment, String... properties) {
    return task(new SealTask(List.of(settings(properties)), environment), properties);
  }

  public RunResult task(Task task, String... properties) {
    return runner(properties).run(task);
  }

  public Runner runner(String... properties) {
    return new Runner(
        List.of(module(properties)),
        new Invocation("test", "mvn fix", log::add, debugLog::add, sharedSchemas, this::index));
  }

  public RepositoryIndex index() {
    return new RepositoryIndex(
        directory,
        roots().repository(),
        () -> List.of(path("target")),
        project().ignored(),
        new ConcurrentHashMap<>());
  }

  private static Map<String, Located<String>> parse(List<String> properties) {
    Map<String, Located<String>> values = new HashMap<>();
    for (String property : properties) {
      String[] sides = property.split("=", 2);
      values.put("jsongate." + sides[0], Located.nowhere(sides.length == 2 ? sides[1] : "true"));
    }
    return values;
  }

  public Settings settings(String... properties) {
    return new Binder(
            directory,
            directory,
            Element.of("configuration", Located.nowhere(""), elements),
            parse(List.of(properties)),
            parse(pomProperties),
            extensions)
        .bind();
  }

  public ConfiguredModule module(String... properties) {
    Settings settings = settings(properties);
    return new ConfiguredModule(settings, settings, project());
  }

  public Project project() {
    return new Project(
        directory,
        roots(),
        path("target"),
        Map.of(path("target"), Locations.real(path("target"))),
        List.copyOf(resources),
        new Filtering(filtered),
        artifacts,
        new GitIgnores(directory, new ConcurrentHashMap<>()),
        new OnlyModule(otherFileSets, dependencies));
  }

  public Roots roots() {
    return new Roots(directory, Git.workTreeOf(directory).orElse(directory));
  }

  public String render(ReportFormat format, RunResult run) {
    return new ReportFiles(
            path("target/jsongate"), roots(), "1.0", id -> Rules.byId(id, extensions).orElseThrow())
        .render(format, run);
  }

  /** The findings as the console shows them, with relative paths. */
  public String console(RunResult run) {
    return run.findings().stream()
        .map(new Console(directory, Console.Palette.PLAIN, false)::render)
        .collect(joining("\n"));
  }

  /** Each finding as in {@code a.json:1:9 syntax/trailing-comma}. */
  public List<String> places(RunResult run) {
    return run.findings().stream()
        .map(finding -> place(finding.location()) + finding.rule())
        .toList();
  }

  private String place(Location at) {
    if (at == null) {
      return "";
    }
    return (at.onDisk() ? Locations.relative(directory, Path.of(at.file())) : at.file())
        + (at.hasPosition() ? ":" + at.line() + ":" + at.column() : "")
        + " ";
  }

  /** Each skipped path as in {@code src/test/a.json test-resource}. */
  public List<String> skipped(RunResult run) {
    return run.skipped().stream()
        .map(
            skipped ->
                Locations.relative(directory, Path.of(skipped.path()))
                    + " "
                    + Words.of(skipped.reason()))
        .toList();
  }

  public static List<String> rules(RunResult run) {
    return run.findings().stream().map(ReportedFinding::rule).toList();
  }

  /**
   * Checks a file whose text has «marks» around each expected finding, and returns the findings. An
   * unmarked one fails the test.
   */
  public List<ReportedFinding> assertFindings(
      String name, String marked, List<String> rules, String... properties) {
    String text = marked.replaceAll("[«»]", "");
    file(name, text);
    RunResult run =
        check(
            Stream.concat(Stream.of("includes=" + name), Stream.of(properties))
                .toArray(String[]::new));
    LineIndex lines = Source.named(name, text).lines();
    List<Edit> marks = new ArrayList<>();
    assertThat(rules(run)).as(console(run)).isEqualTo(rules);
    for (ReportedFinding finding : run.findings()) {
      Location at = finding.location();
      assertThat(at.file()).isEqualTo(path(name).toString());
      int start = lines.offset(at.line(), at.column());
      int end = lines.offset(at.endLine(), at.endColumn());
      marks.addAll(List.of(new Edit(start, start, "«"), new Edit(end, end, "»")));
    }
    assertThat(Edit.apply(text, marks)).isEqualTo(marked);
    return run.findings();
  }

  private static final class NoArtifacts implements Artifacts {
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
  private record OnlyModule(List<FileSet> otherFileSets, Dependencies dependencies)
      implements Project.Build {
    @Override
    public boolean matchesInAnyModule(String include) {
      return false;
    }

    @Override
    public Project.OtherModule ownerOf(Path file) {
      return null;
    }

    @Override
    public List<Path> uncheckedModules() {
      return List.of();
    }
  }
}

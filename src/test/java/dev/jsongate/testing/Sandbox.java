package dev.jsongate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.compat.ResourceRoot;
import dev.jsongate.config.Binder;
import dev.jsongate.config.Element;
import dev.jsongate.config.Rules;
import dev.jsongate.config.Settings;
import dev.jsongate.fetch.Artifacts;
import dev.jsongate.files.Git;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.gate.Contents;
import dev.jsongate.gate.Gate;
import dev.jsongate.gate.Goal;
import dev.jsongate.gate.Invocation;
import dev.jsongate.gate.Project;
import dev.jsongate.gate.Workbench;
import dev.jsongate.report.Location;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.render.Console;
import dev.jsongate.report.render.ReportFiles;
import dev.jsongate.source.Edit;
import dev.jsongate.source.LineIndex;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Source;
import dev.jsongate.tasks.Diff;
import dev.jsongate.tasks.Execution;
import dev.jsongate.tasks.Infer;
import dev.jsongate.tasks.Seal;
import dev.jsongate.tasks.Transform;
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
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A module in a directory, with goals run on it as the mojos run them. */
public final class Sandbox {
  private final Path directory;
  private final List<Element> elements = new ArrayList<>();
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());
  private Contents contents = Contents.UNSHARED;

  public Sandbox(Path directory) {
    this.directory = Locations.real(directory);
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

  /** Lets the goals share what they read, as those of one build do. */
  public Sandbox inOneBuild() {
    contents = Contents.shared();
    return this;
  }

  public List<String> log() {
    return log;
  }

  /** Runs {@code check} with properties such as {@code style=fit}. */
  public RunResult check(String... properties) {
    return run(Goal.CHECK, properties);
  }

  public RunResult run(Goal goal, String... properties) {
    List<Finding> mistakes = new ArrayList<>();
    Settings settings = settings(mistakes, properties);
    return new Gate(invocation(goal), settings, project()).run(mistakes);
  }

  /** Runs {@code transform} as the only execution of its build. */
  public RunResult transform(String... properties) {
    return transform(new Execution("", Set.of(), List::of, new ConcurrentHashMap<>()), properties);
  }

  public RunResult transform(Execution execution, String... properties) {
    return task(bench -> new Transform(bench, execution).run(), properties);
  }

  public RunResult diff(String... properties) {
    return task(bench -> new Diff(bench).run(), properties);
  }

  public RunResult infer(String... properties) {
    return task(bench -> new Infer(bench).run(), properties);
  }

  public RunResult seal(String... properties) {
    return seal(Map.of(), properties);
  }

  public RunResult seal(Map<String, String> environment, String... properties) {
    return task(bench -> new Seal(bench, List.of(bench.settings()), environment).run(), properties);
  }

  private RunResult task(Consumer<Workbench> work, String... properties) {
    List<Finding> mistakes = new ArrayList<>();
    return Workbench.run(
        invocation(Goal.LINT), settings(mistakes, properties), project(), mistakes, work);
  }

  public Settings settings(List<Finding> mistakes, String... properties) {
    Map<String, Located<String>> commandLine = new HashMap<>();
    for (String property : properties) {
      String[] sides = property.split("=", 2);
      commandLine.put(
          "jsongate." + sides[0], Located.nowhere(sides.length == 2 ? sides[1] : "true"));
    }
    return new Binder(
            directory,
            Element.of("configuration", Located.nowhere(""), elements),
            commandLine,
            Map.of(),
            mistakes::add)
        .bind();
  }

  public Invocation invocation(Goal goal) {
    return new Invocation(goal, "test", "mvn fix", contents, log::add);
  }

  public Project project() {
    return new Project(
        directory,
        roots(),
        path("target"),
        List.of(path("target")),
        List.of(new ResourceRoot(path("src/main/resources"), "")),
        new NoArtifacts());
  }

  public Roots roots() {
    return new Roots(directory, Git.workTreeOf(directory).orElse(directory));
  }

  public String render(ReportFormat format, RunResult run) {
    return new ReportFiles(path("target/jsongate"), roots(), "1.0", Rules::of).render(format, run);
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
}

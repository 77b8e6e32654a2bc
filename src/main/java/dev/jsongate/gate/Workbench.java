package dev.jsongate.gate;

import dev.jsongate.config.FailOn;
import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.parse.TextFile;
import dev.jsongate.report.RunResult;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The gate's file sets, schemas, limits and listing of findings, for a goal that works on values
 * rather than checks them. The baseline doesn't apply.
 */
public final class Workbench implements Consumer<Finding> {
  private final Job job;
  private final Selection selection;
  private final Workers workers;
  private final Map<Path, OpenFile> files = new ConcurrentHashMap<>();
  private final List<Finding> others = Collections.synchronizedList(new ArrayList<>());

  private Workbench(Invocation invocation, Settings settings, Project project, Workers workers) {
    this.workers = workers;
    this.selection = new Selection(settings, project, others::add);
    this.job = Job.of(invocation, settings, project, selection);
  }

  /** Does some work, which finds the {@code mistakes} of the set-up among its errors. */
  public static RunResult run(
      Invocation invocation,
      Settings settings,
      Project project,
      List<Finding> mistakes,
      Consumer<Workbench> work) {
    Workers workers = new Workers(settings.limits(), settings.threads());
    return workers.call(
        () -> {
          Workbench bench = new Workbench(invocation, settings, project, workers);
          mistakes.forEach(bench);
          Guard.run(
              project.directory().resolve("pom.xml"),
              settings.limits(),
              bench,
              () -> work.accept(bench));
          return bench.finish();
        });
  }

  public Settings settings() {
    return job.settings();
  }

  public Project project() {
    return job.project();
  }

  public SchemaLoader loader() {
    return job.schemas().loader();
  }

  public Validator validator() {
    return job.schemas().validator();
  }

  public void log(String message) {
    job.invocation().log().accept(message);
  }

  /** The files of a set, in order. An include that matches nothing is reported. */
  public List<Path> filesOf(FileSet set) {
    return selection.filesOf(set);
  }

  /** The same, with a file under each of its names. */
  public List<Path> pathsOf(FileSet set) {
    return selection.pathsOf(set);
  }

  /** The file, which now counts as checked. Only one thread at a time may work on it. */
  public OpenFile open(Path file) {
    return files.computeIfAbsent(file, key -> new OpenFile(job, file, others::add));
  }

  /**
   * Works on several files at once, as far as the heap allows. The trouble of one is a finding
   * about it.
   */
  public void forEach(Collection<Path> paths, Consumer<OpenFile> work) {
    workers.map(
        List.copyOf(paths),
        path -> workOn(path, work),
        done -> log("worked on " + done + " of " + Words.count(paths.size(), "file") + " so far"));
  }

  /** The same for one file, on this thread. */
  public OpenFile workOn(Path path, Consumer<OpenFile> work) {
    OpenFile file = open(path);
    file.guard(
        () ->
            MemoryBudget.OF_HEAP.within(
                TextFile.attributesOf(path).size(), () -> work.accept(file)));
    file.flush();
    return file;
  }

  @Override
  public void accept(Finding finding) {
    OpenFile file = finding.file() == null ? null : files.get(finding.file());
    if (file != null) {
      file.accept(finding);
    } else {
      settings().rules().applyingTo(others::add).accept(finding);
    }
  }

  /** A goal never passes for want of work; but another error may be the reason for that. */
  public void reportNothingToDo(String message, String help) {
    if (!hasFailed()) {
      accept(ConfigRules.NOTHING_TO_CHECK.at(settings().digest().span(), message).withHelp(help));
    }
  }

  /** Whether there has been an error, or a warning that fails the build. */
  public boolean hasFailed() {
    return has(Severity.ERROR) || (settings().failOn() == FailOn.WARNING && has(Severity.WARNING));
  }

  private boolean has(Severity severity) {
    return List.copyOf(others).stream().anyMatch(finding -> finding.severity() == severity)
        || files.values().stream().anyMatch(file -> file.has(severity));
  }

  private RunResult finish() {
    Results results = Results.withoutBaseline(job);
    files.forEach((path, file) -> results.add(path, file.finish()));
    others.forEach(finding -> job.shared().accept(finding.withFix(null)));
    return results.finish();
  }
}

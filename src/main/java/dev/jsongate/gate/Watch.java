package dev.jsongate.gate;

import dev.jsongate.config.Settings;
import dev.jsongate.finding.Finding;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.source.Locations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks once, and then again on each change, until its thread is interrupted. */
public final class Watch {
  /** Hears of each run that has news. */
  public interface Listener {
    /**
     * Takes a run.
     *
     * @param news the findings that are new, or are in files that changed
     */
    void checked(RunResult run, List<ReportedFinding> news, long startNanos);
  }

  private static final class Watched {
    final Gate gate;
    final Project project;
    final List<Finding> mistakes;
    final Listener listener;
    final Memory memory = new Memory();
    @Nullable RunResult last;

    Watched(Gate gate, Project project, List<Finding> mistakes, Listener listener) {
      this.gate = gate;
      this.project = project;
      this.mistakes = mistakes;
      this.listener = listener;
    }
  }

  private static final int DRY_RUNS = 3;

  private final List<Watched> modules = new ArrayList<>();

  public void add(
      Invocation invocation,
      Settings settings,
      Project project,
      List<Finding> mistakes,
      Listener listener) {
    modules.add(new Watched(new Gate(invocation, settings, project), project, mistakes, listener));
  }

  public boolean isEmpty() {
    return modules.isEmpty();
  }

  /** It calls {@code ready} after the first check. */
  public void run(Runnable ready) throws IOException {
    try (Changes changes =
        new Changes(
            modules.stream()
                .map(module -> Locations.real(module.project.buildDirectory()))
                .collect(Collectors.toSet()))) {
      for (Watched module : modules) {
        changes.watchTree(Locations.real(module.project.directory()));
      }
      checkAll(Set.of(), changes);
      Rehearsal.run();
      // A later check takes other paths than the first, which the JVM should compile before a save
      // waits for them.
      for (int i = 0; i < DRY_RUNS; i++) {
        checkAll(Set.of(), changes);
      }
      ready.run();
      while (true) {
        checkAll(changes.next(), changes);
      }
    } catch (InterruptedException | CancellationException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void checkAll(Set<Path> changed, Changes changes) throws IOException {
    for (Watched module : modules) {
      check(module, changed);
      for (Path directory : module.memory.directories()) {
        changes.watch(directory);
      }
    }
  }

  private static void check(Watched module, Set<Path> changed) {
    long start = System.nanoTime();
    if (changed.stream()
        .anyMatch(path -> path.endsWith(".jsongate") || path.endsWith(".jsongate/baseline.json"))) {
      module.memory.forgetAll();
    }
    module.memory.forget(changed);
    RunResult run = module.gate.run(module.mistakes, module.memory);
    RunResult last = module.last;
    Set<String> touched = module.memory.touched();
    module.last = run;
    if (last == null
        || !touched.isEmpty()
        || !last.findings().equals(run.findings())
        || last.files().size() != run.files().size()) {
      Set<ReportedFinding> known = last == null ? Set.of() : new HashSet<>(last.findings());
      module.listener.checked(
          run,
          run.findings().stream()
              .filter(finding -> touched.contains(finding.file()) || !known.contains(finding))
              .toList(),
          start);
    }
  }
}

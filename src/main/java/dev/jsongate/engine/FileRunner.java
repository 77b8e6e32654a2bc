package dev.jsongate.engine;

import dev.jsongate.engine.collect.CollectedResult;
import dev.jsongate.engine.collect.FindingCollector;
import dev.jsongate.engine.collect.RunCollector;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.engine.work.CrashBarrier;
import dev.jsongate.engine.work.Workers;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Works on files: several at once as far as the heap allows, each behind the crash barrier and with
 * a collector of its own.
 */
public record FileRunner(
    Workers workers, RunCollector collector, Limits limits, Consumer<String> log) {
  /** Some work on one file, which reports to the file's collector. */
  public record FileWork(SelectedFile file, Consumer<FindingCollector> work) {}

  /** Does the work on this thread, and adds its result to the run. */
  public void run(FileWork work) {
    collector.add(work.file(), collect(work));
  }

  /** Does the work on all threads, and adds the results to the run in order. */
  public void runAll(List<FileWork> all) {
    List<CollectedResult> results = map(all, "processed", this::collect);
    for (int i = 0; i < all.size(); i++) {
      collector.add(all.get(i).file(), results.get(i));
    }
  }

  private CollectedResult collect(FileWork work) {
    FindingCollector findings = collector.collectorFor(work.file());
    CrashBarrier.runInMemory(
            work.file().path(), work.file()::size, limits, () -> work.work().accept(findings))
        .ifPresent(findings::add);
    return findings.finish();
  }

  /** The results in the order of the files. While it takes long, the log shows its progress. */
  <T, R> List<R> map(List<T> files, String verb, Function<T, R> work) {
    return workers.map(
        files,
        work,
        done ->
            log.accept(verb + " " + done + " of " + Words.count(files.size(), "file") + " so far"));
  }
}

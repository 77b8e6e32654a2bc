package dev.jsongate.tool;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.convert.Input;
import dev.jsongate.engine.Stages;
import dev.jsongate.engine.Task;
import dev.jsongate.engine.collect.FindingCollector;
import dev.jsongate.engine.collect.RunCollector;
import dev.jsongate.engine.config.TaskOptions;
import dev.jsongate.engine.select.Selection;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.TransformRules;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Source;
import dev.jsongate.tool.diff.DiffSide;
import dev.jsongate.tool.diff.ValueDiff;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The goal {@code diff}. */
public final class DiffTask implements Task {
  @Override
  public void run(Stages stages) {
    TaskOptions.DiffOptions options = stages.settings().tasks().diff();
    if (options.from() == null || options.to() == null) {
      stages.reportNothingToDo(
          "diff needs two documents",
          "name them, as in -Djsongate.from=old.json -Djsongate.to=new.json");
      return;
    }
    Input from = read(options.from(), stages);
    Input to = read(options.to(), stages);
    if (from == null || to == null) {
      return;
    }
    IgnoredPaths ignored = new IgnoredPaths(options.ignore());
    DiffSide older = DiffSide.of(from.document(), ignored.placesIn(from.root()));
    DiffSide newer = DiffSide.of(to.document(), ignored.placesIn(to.root()));
    stages.collector().addAll(ignored.invalid());
    if (!stages.hasFailed()) {
      stages.collector().addAll(ignored.unmatched());
      compare(older, newer, options, stages);
    }
  }

  private static @Nullable Input read(Located<Path> named, Stages stages) {
    return ValueReader.ofNamed(
        stages, named, "the document", reader -> reader.read(reader.options()));
  }

  private static void compare(
      DiffSide from, DiffSide to, TaskOptions.DiffOptions options, Stages stages) {
    Differences differences =
        new Differences(
            List.of(from.document().source(), to.document().source()),
            options.failOnDifference(),
            stages.selection(),
            stages.collector());
    ValueDiff diff =
        new ValueDiff(options.arrayKeys().stream().map(Located::value).toList(), differences::add);
    diff.compare(from, to);
    if (options.patch() != null) {
      diff.patch().losses(to.document()).forEach(differences::collect);
    }
    differences.finish();
    options.arrayKeys().stream()
        .filter(key -> !differences.isAmbiguous && !diff.hasPairedBy(key.value()))
        .forEach(
            key ->
                stages
                    .collector()
                    .add(
                        IgnoredPaths.unmatched(
                            key,
                            " in arrayKeys pairs no items, since no array has it in every item on"
                                + " both sides")));
    stages.log(
        differences.count == 0
            ? "the documents have the same value"
            : "the documents have " + Words.count(differences.count, "difference"));
    if (options.patch() != null && !differences.isAmbiguous) {
      stages
          .collector()
          .addAll(
              new SingleOutput(options.patch().value(), "the patch", stages.settings(), stages::log)
                  .write(
                      to.document().withRoot(diff.patch().toJson()),
                      differences.collectors.keySet(),
                      stages.project()::isBuilt));
    }
  }

  /** Hands each difference to the collector of the file that it is in. */
  private static final class Differences {
    final Map<Path, FindingCollector> collectors = new LinkedHashMap<>();
    final boolean areErrors;
    final Selection selection;
    final RunCollector run;
    long count;
    boolean isAmbiguous;

    Differences(List<Source> texts, boolean areErrors, Selection selection, RunCollector run) {
      this.areErrors = areErrors;
      this.selection = selection;
      this.run = run;
      // A finding in one file quotes a value of the other, so a secret of either is a secret of
      // both.
      Set<String> secretKeys = new HashSet<>();
      for (Source text : texts) {
        FindingCollector findings =
            collectors.computeIfAbsent(
                requireNonNull(text.file()),
                file -> run.collectorFor(selection.forTask(file, List.of())));
        secretKeys.addAll(findings.secretKeysOf(text));
        findings.keepSecret(secretKeys);
      }
    }

    void add(Finding finding) {
      isAmbiguous |= finding.is(TransformRules.AMBIGUOUS_KEY);
      boolean isDifference = !finding.is(TransformRules.AMBIGUOUS_KEY);
      count += isDifference ? 1 : 0;
      collect(isDifference && areErrors ? finding.withSeverity(Severity.ERROR) : finding);
    }

    void collect(Finding finding) {
      requireNonNull(collectors.get(finding.file())).add(finding);
    }

    void finish() {
      collectors.forEach(
          (file, findings) -> run.add(selection.forTask(file, List.of()), findings.finish()));
    }
  }
}

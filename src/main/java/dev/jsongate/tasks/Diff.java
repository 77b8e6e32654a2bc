package dev.jsongate.tasks;

import dev.jsongate.config.TaskOptions;
import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.gate.Workbench;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.transform.diff.DiffSide;
import dev.jsongate.transform.diff.IgnoredPlaces;
import dev.jsongate.transform.diff.ValueDiff;
import dev.jsongate.transform.path.Match;
import dev.jsongate.transform.path.Selector;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The job of {@code diff}. */
public final class Diff {
  private final Workbench bench;
  private final TaskOptions.Diff options;
  private final List<Located<String>> unmatched;
  private long differences;
  private boolean isAmbiguous;

  public Diff(Workbench bench) {
    this.bench = bench;
    this.options = bench.settings().tasks().diff();
    this.unmatched = new ArrayList<>(options.ignore());
  }

  public void run() {
    if (options.from() == null || options.to() == null) {
      bench.reportNothingToDo(
          "diff needs two documents",
          "name them, as in -Djsongate.from=old.json -Djsongate.to=new.json");
      return;
    }
    DiffSide from = read(options.from());
    DiffSide to = read(options.to());
    if (from != null && to != null && !bench.hasFailed()) {
      compare(from, to, options.from().value(), options.to().value());
    }
  }

  private @Nullable DiffSide read(Located<Path> named) {
    AtomicReference<@Nullable Input> input = new AtomicReference<>();
    if (Existence.check(named, "the document", bench)) {
      bench.workOn(
          named.value(), file -> input.set(file.read(InputOptions.of(file.treatment().syntax()))));
    }
    return Optional.ofNullable(input.get())
        .map(value -> DiffSide.of(value.document(), ignoredIn(value.root())))
        .orElse(null);
  }

  private IgnoredPlaces ignoredIn(JsonValue root) {
    IgnoredPlaces places = new IgnoredPlaces();
    for (Located<String> path : options.ignore()) {
      List<List<String>> matches = matches(path, root);
      matches.forEach(places::add);
      if (!matches.isEmpty()) {
        unmatched.remove(path);
      }
    }
    return places;
  }

  private List<List<String>> matches(Located<String> path, JsonValue root) {
    if (path.value().startsWith("/")) {
      return Pointers.find(root, path.value()) == null
          ? List.of()
          : List.of(Pointers.steps(path.value()));
    }
    try {
      return Selector.of(path.value()).select(root).stream().map(Match::steps).toList();
    } catch (IllegalArgumentException e) {
      bench.accept(
          ConfigRules.INVALID_VALUE.at(
              path.span(),
              Words.quote(path.value())
                  + " in ignore is no JSON pointer, and no JSONPath that can be used: "
                  + e.getMessage()));
      return List.of();
    }
  }

  private void compare(DiffSide from, DiffSide to, Path fromFile, Path toFile) {

    ValueDiff diff =
        new ValueDiff(options.arrayKeys().stream().map(Located::value).toList(), this::report);
    // A value of one file is quoted in a finding about the other, so a secret of either is one of
    // both.
    bench.open(fromFile).shareSecrets(from.document().source(), bench.open(toFile));
    bench.open(toFile).shareSecrets(to.document().source(), bench.open(fromFile));
    diff.compare(from, to);

    unmatched.forEach(path -> warn(path, " in ignore matches nothing in either document"));
    options.arrayKeys().stream()
        .filter(key -> !isAmbiguous && !diff.hasPairedBy(key.value()))
        .forEach(
            key ->
                warn(
                    key,
                    " in arrayKeys pairs no items, as no array has it in every item on both"
                        + " sides"));
    bench.log(
        differences == 0
            ? "the documents have the same value"
            : "the documents have " + Words.count(differences, "difference"));
    if (options.patch() != null && !isAmbiguous) {
      new SingleOutput(bench, options.patch(), "the patch")
          .write(
              to.document().withRoot(diff.patch().toJson()),
              List.of(fromFile, toFile),
              bench.project()::isBuilt);
    }
  }

  private void report(Finding finding) {
    if (finding.is(TransformRules.AMBIGUOUS_KEY)) {
      isAmbiguous = true;
      bench.accept(finding);
    } else {
      differences++;
      bench.accept(options.failOnDifference() ? finding.withSeverity(Severity.ERROR) : finding);
    }
  }

  private void warn(Located<String> text, String predicate) {
    bench.accept(
        TransformRules.UNMATCHED
            .at(text.span(), Words.quote(text.value()) + predicate)
            .withHelp("is it misspelt? If it may be absent, set the rule unmatched to off"));
  }
}

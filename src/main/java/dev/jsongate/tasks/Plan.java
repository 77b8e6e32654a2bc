package dev.jsongate.tasks;

import static java.util.Objects.requireNonNull;

import dev.jsongate.config.FileSet;
import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Level;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.gate.OpenFile;
import dev.jsongate.gate.Workbench;
import dev.jsongate.schema.lint.SchemaLinter;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.transform.pipeline.Pipeline;
import dev.jsongate.transform.pipeline.PipelineReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which file goes through which pipeline, and where to. */
final class Plan {
  private final Workbench bench;
  private final Path directory;
  private final Ledger ledger;
  private final Map<Path, Optional<Pipeline>> pipelines = new LinkedHashMap<>();
  private final Set<Path> inputs = new HashSet<>();
  private final Set<Conversion> conversions = new LinkedHashSet<>();

  Plan(Workbench bench, Path directory, Ledger ledger) {
    this.bench = bench;
    this.directory = directory;
    this.ledger = ledger;
  }

  void addSets(List<FileSet> sets) {
    PipelineReader reader = new PipelineReader(bench.loader(), bench.validator());
    for (FileSet set : sets) {
      Located<Path> named = requireNonNull(set.pipeline());
      // A wildcard may take the pipeline along with the data beside it.
      Path own = Locations.real(named.value());
      List<Path> files =
          bench.pathsOf(set).stream()
              .filter(file -> !Locations.real(file).equals(own) && !isEarlierOutput(file, set))
              .toList();
      inputs.add(own);
      files.forEach(file -> inputs.add(Locations.real(file)));
      if (!files.isEmpty() || !set.allowEmpty()) {
        pipelines
            .computeIfAbsent(named.value(), file -> read(named, reader))
            .ifPresent(pipeline -> files.forEach(file -> add(file, set, pipeline)));
      }
    }
    bench.loader().filesInUse().stream()
        .flatMap(schema -> Stream.ofNullable(schema.document().source().file()))
        .map(Locations::real)
        .forEach(inputs::add);
  }

  /** A set takes our own outputs only if it names their directory. */
  private boolean isEarlierOutput(Path file, FileSet set) {
    return file.startsWith(directory)
        && ledger.holds(file)
        && set.includes().stream()
            .flatMap(include -> include.value().glob().starts().stream())
            .noneMatch(start -> start.startsWith(directory));
  }

  private Optional<Pipeline> read(Located<Path> named, PipelineReader reader) {
    if (!Existence.check(named, "the pipeline", bench)) {
      return Optional.empty();
    }
    AtomicReference<@Nullable Pipeline> pipeline = new AtomicReference<>();
    bench.workOn(
        named.value(),
        file -> {
          Input input = file.read(InputOptions.of(null));
          pipeline.set(input == null ? null : reader.read(input.document(), file));
          Optional.ofNullable(pipeline.get()).ifPresent(read -> lint(read, file));
        });
    return Optional.ofNullable(pipeline.get());
  }

  /** A schema of a few words need not name its draft. */
  private void lint(Pipeline pipeline, OpenFile file) {
    RuleSettings rules =
        bench
            .settings()
            .rules()
            .overriddenBy(
                new RuleSettings(
                    Map.of(
                        "schema-lint/missing-draft", new RuleSettings.Setting(Level.OFF, null))));
    SchemaLinter.check(
            pipeline.schemasInPlace(),
            bench.loader(),
            bench.validator(),
            rules::isOn,
            bench.settings().limits())
        .forEach(file);
  }

  private void add(Path file, FileSet set, Pipeline pipeline) {
    if (!file.startsWith(set.directory())) {
      bench.accept(
          TransformRules.OUTPUT_CONFLICT
              .at(
                  Span.wholeFile(file),
                  "this file lies outside "
                      + set.directory()
                      + ", so its output would lie outside the output directory")
              .withHelp("give its file set a <directory> that holds it"));
      return;
    }
    String name =
        Locations.name(file).replaceFirst("(?<=.)\\.[^.]*$", "") + "." + pipeline.extension();
    conversions.add(
        new Conversion(
            file,
            set,
            pipeline,
            directory.resolve(set.directory().relativize(file)).resolveSibling(name)));
  }

  List<Conversion> conversions() {
    return List.copyOf(conversions);
  }

  /** The inputs, the pipelines and their schemas, by their paths without links. */
  Set<Path> sources() {
    return inputs;
  }

  /** The warnings for what the pipelines name in vain, once all inputs have passed. */
  List<Finding> unmatched() {
    return pipelines.values().stream()
        .flatMap(Optional::stream)
        .flatMap(pipeline -> pipeline.unmatched().stream())
        .toList();
  }
}

package dev.jsongate.tool.transform;

import static java.util.Objects.requireNonNull;

import dev.jsongate.engine.config.FileSet;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.TransformRules;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.tool.transform.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Determines the pipeline and the output path of each input. */
final class ConversionPlan {
  private final Path directory;
  private final OutputManifest manifest;
  private final Map<Path, Optional<Pipeline>> pipelines = new LinkedHashMap<>();
  private final Set<Path> sources = new HashSet<>();
  private final Set<Conversion> conversions = new LinkedHashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  ConversionPlan(Path directory, OutputManifest manifest) {
    this.directory = directory;
    this.manifest = manifest;
  }

  /** Adds the files of a set. Its pipeline is read at most once. */
  void add(FileSet set, List<Path> paths, Function<Located<Path>, Optional<Pipeline>> reader) {
    Located<Path> named = requireNonNull(set.pipeline());
    // A wildcard may select the pipeline file too.
    Path pipelineFile = Locations.real(named.value());
    List<Path> files =
        paths.stream()
            .filter(
                file -> !Locations.real(file).equals(pipelineFile) && !isEarlierOutput(file, set))
            .toList();
    addSource(pipelineFile);
    files.forEach(this::addSource);
    if (!files.isEmpty() || !set.allowEmpty()) {
      pipelines
          .computeIfAbsent(named.value(), file -> reader.apply(named))
          .ifPresent(pipeline -> files.forEach(file -> add(file, set, pipeline)));
    }
  }

  void addSource(Path file) {
    sources.add(Locations.real(file));
  }

  /** A set selects earlier outputs only if it names their directory. */
  private boolean isEarlierOutput(Path file, FileSet set) {
    return file.startsWith(directory)
        && manifest.isUnchangedOutput(file)
        && set.includes().stream()
            .flatMap(include -> include.value().glob().starts().stream())
            .noneMatch(start -> start.startsWith(directory));
  }

  private void add(Path file, FileSet set, Pipeline pipeline) {
    if (!file.startsWith(set.directory())) {
      findings.add(
          TransformRules.OUTPUT_CONFLICT
              .at(
                  Span.wholeFile(file),
                  "this file is outside "
                      + set.directory()
                      + ", so its output would be outside the output directory")
              .withHelp("give its file set a <directory> that contains the file"));
      return;
    }
    String name = Locations.withoutExtension(Locations.name(file)) + "." + pipeline.extension();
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

  List<Finding> findings() {
    return findings;
  }

  /** The inputs, the pipelines and their schemas, with symbolic links resolved. */
  Set<Path> sources() {
    return sources;
  }

  /** The warnings for the keys and paths of the pipelines that no input had. */
  List<Finding> unmatched() {
    return pipelines.values().stream()
        .flatMap(Optional::stream)
        .flatMap(pipeline -> pipeline.source().unmatched().stream())
        .toList();
  }
}

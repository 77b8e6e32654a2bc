package dev.jsongate.tool;

import dev.jsongate.document.convert.Input;
import dev.jsongate.document.convert.InputOptions;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.MarkupFormat;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.engine.Stages;
import dev.jsongate.engine.Task;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.select.Selection;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.source.Source;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The goal {@code infer}. */
public final class InferTask implements Task {
  @Override
  public void run(Stages stages) {
    Located<Path> output = stages.settings().tasks().output();
    if (output == null) {
      stages.reportNothingToDo(
          "infer needs an output",
          "name the samples and the schema, as in -Djsongate.includes='samples/*.json'"
              + " -Djsongate.output=schema.json");
      return;
    }
    Inference inference = new Inference();
    Map<Path, FileSet> samples = samples(output.value(), stages.settings(), stages.selection());
    // The files are read in sequence, so that the order of the properties is repeatable.
    samples.forEach(
        (path, set) ->
            stages
                .fileRunner()
                .run(
                    ValueReader.work(
                        stages, path, List.of(set), reader -> learn(reader, inference))));
    if (inference.samples() == 0) {
      stages.reportNothingToDo(
          "infer has no sample", "name the samples, as in -Djsongate.includes='samples/*.json'");
    } else if (!stages.hasFailed()) {
      stages.log("inferred a schema from " + Words.count(inference.samples(), "sample"));
      Document schema = Document.of(Source.of(output.value(), ""), Syntax.JSON, inference.schema());
      stages
          .collector()
          .addAll(
              new SingleOutput(output.value(), "the schema", stages.settings(), stages::log)
                  .write(schema, samples.keySet(), file -> false));
    }
  }

  /**
   * Excludes the schema of an earlier run if only a wildcard selects it, and the Markdown and
   * AsciiDoc files of the preset.
   */
  private static Map<Path, FileSet> samples(Path output, Settings settings, Selection selection) {
    Map<Path, FileSet> samples = new LinkedHashMap<>();
    for (FileSet set : settings.fileSets()) {
      if (!set.expectsInvalid()) {
        selection.filesOf(set).stream()
            .filter(
                file ->
                    !file.equals(output)
                        || isNamed(file, set)
                        || !isSchema(file, settings.limits()))
            .filter(file -> !set.isDefault() || MarkupFormat.of(file) == null)
            .forEach(file -> samples.putIfAbsent(file, set));
      }
    }
    return samples;
  }

  private static boolean isNamed(Path file, FileSet set) {
    return set.includes().stream()
        .anyMatch(include -> include.value().glob().starts().contains(file));
  }

  /** A file that can't be parsed counts as a sample, and is reported when it is read as one. */
  private static boolean isSchema(Path file, Limits limits) {
    Input input = Input.read(file, InputOptions.of(null), limits, error -> {});
    JsonString declared = input == null ? null : input.document().declaredSchema();
    return declared != null && Draft.ofMetaschema(declared.value()).isPresent();
  }

  private static void learn(ValueReader reader, Inference inference) {
    reader.readInBatches(
        reader.options(),
        batch -> batch.documents().forEach(document -> inference.add(document.root())));
  }
}

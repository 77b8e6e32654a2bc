package dev.jsongate.tasks;

import dev.jsongate.config.FileSet;
import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Words;
import dev.jsongate.gate.OpenFile;
import dev.jsongate.gate.Workbench;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.source.Source;
import dev.jsongate.transform.Inference;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.Syntax;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The job of {@code infer}. */
public record Infer(Workbench bench) {
  public void run() {
    Located<Path> output = bench.settings().tasks().output();
    if (output == null) {
      bench.reportNothingToDo(
          "infer needs an output",
          "name the samples and the schema, as in -Djsongate.includes='samples/*.json'"
              + " -Djsongate.output=schema.json");
      return;
    }
    Inference inference = new Inference();
    Map<Path, FileSet> samples = samples(output.value());
    // One after another, so that the properties come in the same order each time.
    samples.forEach((path, set) -> bench.workOn(path, file -> learn(file.in(set), inference)));
    if (inference.samples() == 0) {
      bench.reportNothingToDo(
          "infer has no sample", "name them, as in -Djsongate.includes='samples/*.json'");
    } else if (!bench.hasFailed()) {
      bench.log("inferred a schema from " + Words.count(inference.samples(), "sample"));
      new SingleOutput(bench, output, "the schema")
          .write(
              Document.of(Source.of(output.value(), ""), Syntax.JSON, inference.schema()),
              samples.keySet(),
              file -> false);
    }
  }

  /** A wildcard may take an earlier schema along with the samples beside it. */
  private Map<Path, FileSet> samples(Path output) {
    Map<Path, FileSet> samples = new LinkedHashMap<>();
    for (FileSet set : bench.settings().fileSets()) {
      if (!set.expectsInvalid()) {
        bench.filesOf(set).stream()
            .filter(file -> !file.equals(output) || isNamed(file, set) || !isSchema(file))
            .forEach(file -> samples.putIfAbsent(file, set));
      }
    }
    return samples;
  }

  private static boolean isNamed(Path file, FileSet set) {
    return set.includes().stream()
        .anyMatch(include -> include.value().glob().starts().contains(file));
  }

  private boolean isSchema(Path file) {
    Input input = Input.read(file, InputOptions.of(null), bench.settings().limits(), mistake -> {});
    JsonString declared = input == null ? null : input.document().declaredSchema();
    return declared != null && Draft.ofMetaschema(declared.value()).isPresent();
  }

  private static void learn(OpenFile file, Inference inference) {
    file.readInBatches(
        InputOptions.of(file.treatment().syntax()),
        batch -> batch.documents().forEach(document -> inference.add(document.root())));
  }
}

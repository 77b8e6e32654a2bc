package dev.jsongate.tasks;

import dev.jsongate.config.FileSet;
import dev.jsongate.convert.Export;
import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Severity;
import dev.jsongate.gate.OpenFile;
import dev.jsongate.transform.pipeline.Pipeline;
import dev.jsongate.tree.Document;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** One file's way through a pipeline. */
record Conversion(Path input, FileSet set, Pipeline pipeline, Path output) {
  /** Writes the result to {@code draft}, which is of no use if the file has an error. */
  void run(OpenFile file, Path draft, Limits limits) {
    file.in(set).keepSecret(pipeline.secretKeys());
    InputOptions options = pipeline.input().with(file.treatment().syntax());
    Export export = pipeline.export(file.treatment().format());
    try (Writer writer = Files.newBufferedWriter(draft)) {
      Consumer<String> out = text -> write(text, writer);
      if (options.isJsonLines(input) && pipeline.streams() && export.streams()) {
        export.array(batches(file, options, limits), out);
      } else {
        Optional.ofNullable(file.read(options))
            .ifPresent(whole -> apply(whole, file, limits, result -> export.write(result, out)));
      }
    } catch (IOException e) {
      file.accept(ConfigRules.unwritable(output, e));
    }
  }

  /** An export may ask for a second pass, which has nothing new to report. */
  private Export.Batches batches(OpenFile file, InputOptions options, Limits limits) {
    AtomicBoolean isFirstPass = new AtomicBoolean(true);
    return results -> {
      Consumer<Input> each = batch -> apply(batch, file, limits, results);
      if (isFirstPass.getAndSet(false)) {
        file.readInBatches(options, each);
      } else if (!file.has(Severity.ERROR)) {
        Input.readInBatches(input, options, limits, each, file);
      }
    };
  }

  private void apply(Input value, OpenFile file, Limits limits, Consumer<Document> results) {
    Document result = pipeline.apply(value, limits, file);
    if (!file.has(Severity.ERROR)) {
      results.accept(result);
    }
  }

  private void write(String text, Writer writer) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unwritable(output, e));
    }
  }
}

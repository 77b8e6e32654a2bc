package dev.jsongate.task.transform;

import dev.jsongate.config.FileSet;
import dev.jsongate.convert.Export;
import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Severity;
import dev.jsongate.task.ValueReader;
import dev.jsongate.transform.pipeline.Pipeline;
import dev.jsongate.tree.Document;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** One file with its pipeline and its output. */
record Conversion(Path input, FileSet set, Pipeline pipeline, Path output) {
  /** Writes the result to {@code staged}, which is of no use if the file has an error. */
  void run(ValueReader reader, Path staged) {
    reader.findings().keepSecret(pipeline.secretKeys());
    InputOptions options = pipeline.input().with(reader.file().options().syntax());
    Export export = pipeline.export(reader.file().options().format());
    try (Writer writer = Files.newBufferedWriter(staged)) {
      Consumer<String> out = text -> write(text, writer);
      if (options.isJsonLines(input) && pipeline.streams() && export.streams()) {
        export.array(batches(reader, options), out);
      } else {
        Optional.ofNullable(reader.read(options))
            .ifPresent(
                whole ->
                    apply(
                        whole,
                        reader,
                        result -> {
                          export.losses(result).forEach(reader.findings()::add);
                          export.write(result, out);
                        }));
      }
    } catch (IOException e) {
      reader.findings().add(ConfigRules.unwritable(output, e));
    }
  }

  /** An export may ask for a second pass, which has nothing new to report. */
  private Export.Batches batches(ValueReader reader, InputOptions options) {
    AtomicBoolean isFirstPass = new AtomicBoolean(true);
    return results -> {
      Consumer<Input> each = batch -> apply(batch, reader, results);
      if (isFirstPass.getAndSet(false)) {
        reader.readInBatches(options, each);
      } else if (!reader.findings().has(Severity.ERROR)) {
        Input.readInBatches(input, options, reader.runner().limits(), each, reader.findings()::add);
      }
    };
  }

  private void apply(Input value, ValueReader reader, Consumer<Document> results) {
    Document result = pipeline.apply(value, reader.runner().limits(), reader.findings()::add);
    if (!reader.findings().has(Severity.ERROR)) {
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

package dev.jsongate.tool.transform;

import dev.jsongate.document.convert.Input;
import dev.jsongate.document.convert.InputOptions;
import dev.jsongate.document.tree.Document;
import dev.jsongate.engine.FileRunner;
import dev.jsongate.engine.Stages;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Severity;
import dev.jsongate.tool.ValueReader;
import dev.jsongate.tool.export.Export;
import dev.jsongate.tool.transform.pipeline.Pipeline;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One file with its pipeline and its output. */
record Conversion(Path input, FileSet set, Pipeline pipeline, Path output) {
  /** Writes the result into the staging directory. It is incomplete if the file has an error. */
  FileRunner.FileWork work(Stages stages, StagingDirectory staging) {
    return ValueReader.work(stages, input, List.of(set), reader -> run(reader, staging.of(output)));
  }

  private void run(ValueReader reader, Path staged) {
    reader.findings().keepSecret(pipeline.source().secretKeys());
    InputOptions options = pipeline.input().with(reader.file().options().syntax());
    Export export = pipeline.export(reader.file().options().format(), reader.findings()::add);
    try (Writer writer = Files.newBufferedWriter(staged)) {
      Consumer<String> out = text -> write(text, writer);
      if (options.isJsonLines(input) && pipeline.streams() && export.streams()) {
        export.array(batches(reader, options), out);
      } else {
        convertWhole(reader, options, export, out);
      }
    } catch (IOException e) {
      reader.findings().add(ConfigRules.unwritable(output, e));
    }
  }

  private void convertWhole(
      ValueReader reader, InputOptions options, Export export, Consumer<String> out) {
    Input whole = reader.read(options);
    Document result = whole == null ? null : apply(whole, reader);
    if (whole == null || result == null) {
      return;
    }
    reader.findings().addAll(export.losses(result));
    if (whole.hasRecords() && !options.isJsonLines(input)) {
      export.documents(result, out);
    } else {
      export.write(result, out);
    }
  }

  /** An export may ask for a second pass, which has nothing new to report. */
  private Export.Batches batches(ValueReader reader, InputOptions options) {
    AtomicBoolean isFirstPass = new AtomicBoolean(true);
    return results -> {
      Consumer<Input> each = batch -> Optional.ofNullable(apply(batch, reader)).ifPresent(results);
      if (isFirstPass.getAndSet(false)) {
        reader.readInBatches(options, each);
      } else if (!reader.findings().has(Severity.ERROR)) {
        Input.readInBatches(input, options, reader.limits(), each, reader.findings()::add);
      }
    };
  }

  /** The result of the steps, or null if the file has had an error. */
  private @Nullable Document apply(Input value, ValueReader reader) {
    Outcome<Document> result = pipeline.apply(value, reader.limits());
    reader.findings().addAll(result.findings());
    return reader.findings().has(Severity.ERROR) ? null : result.value();
  }

  private void write(String text, Writer writer) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unwritable(output, e));
    }
  }
}

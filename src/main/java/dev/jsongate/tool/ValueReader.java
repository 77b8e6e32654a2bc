package dev.jsongate.tool;

import dev.jsongate.check.lint.Linter;
import dev.jsongate.document.convert.Input;
import dev.jsongate.document.convert.InputOptions;
import dev.jsongate.engine.FileRunner.FileWork;
import dev.jsongate.engine.Stages;
import dev.jsongate.engine.collect.FindingCollector;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.source.Locations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a file as a value for a task, and reports its syntax errors and duplicate keys. */
public record ValueReader(SelectedFile file, FindingCollector findings, Limits limits) {
  /** The options that the file's set gives it. */
  public InputOptions options() {
    return InputOptions.of(file.options().syntax());
  }

  /** The value, or null if the file is not well formed. */
  public @Nullable Input read(InputOptions options) {
    Input input = Input.read(file.path(), options, limits, findings::add);
    if (input != null) {
      checkKeys(input);
    }
    return input;
  }

  /** Hands over JSON Lines a few records at a time, and any other file whole. */
  public void readInBatches(InputOptions options, Consumer<Input> batches) {
    Input.readInBatches(
        file.path(),
        options,
        limits,
        batch -> {
          checkKeys(batch);
          findings.guard(() -> batches.accept(batch));
          findings.flush();
        },
        findings::add);
  }

  private void checkKeys(Input input) {
    Linter linter = Linter.ofDuplicateKeys(file.options().rules());
    input.documents().forEach(document -> findings.addAll(linter.check(document)));
  }

  /** Work that reads a file with the options of these sets. */
  public static FileWork work(
      Stages stages, Path path, List<FileSet> sets, Consumer<ValueReader> work) {
    SelectedFile file = stages.selection().forTask(path, sets);
    return new FileWork(
        file, findings -> work.accept(new ValueReader(file, findings, stages.settings().limits())));
  }

  /**
   * What comes of a file that the configuration names. It is null if that has been reported to
   * fail.
   *
   * @param noun what the message calls the file if it is missing
   */
  public static <R> @Nullable R ofNamed(
      Stages stages, Located<Path> named, String noun, Function<ValueReader, @Nullable R> work) {
    AtomicReference<@Nullable R> result = new AtomicReference<>();
    if (Files.exists(named.value())) {
      stages
          .fileRunner()
          .run(work(stages, named.value(), List.of(), reader -> result.set(work.apply(reader))));
    } else {
      stages.collector().add(missing(named, noun, stages.project().directory()));
    }
    return result.get();
  }

  private static Finding missing(Located<Path> file, String noun, Path module) {
    return ConfigRules.NO_MATCH
        .at(file.span(), noun + " " + Locations.relative(module, file.value()) + " doesn't exist")
        .withHelp(
            Siblings.closest(file.value())
                .map(Spelling::didYouMean)
                .orElse("its path is relative to " + module));
  }
}

package dev.jsongate.gate;

import static java.util.Objects.requireNonNull;

import dev.jsongate.config.FileSet;
import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.integrity.IntegrityRules;
import dev.jsongate.integrity.KeyReader;
import dev.jsongate.integrity.Manifest;
import dev.jsongate.integrity.ValueHash;
import dev.jsongate.parse.TextFile;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds the sealed files to the manifest. A seal counts for as long as the manifest has it,
 * whichever sets a run names.
 */
final class SealCheck {
  private static final String RESEAL = "; if this is meant, run mvn jsongate:seal";

  private final Job job;
  private final Path module;

  SealCheck(Job job) {
    this.job = job;
    this.module = job.project().directory();
  }

  /** Returns the files that it has checked. */
  Set<Path> run(Selection selection, Workers workers) {
    Manifest manifest = Manifest.read(job.project().seals());
    List<FileSet> sets = job.settings().sealedSets();
    Set<Path> files = new TreeSet<>();
    sets.forEach(set -> files.addAll(selection.pathsOf(set)));
    files.stream()
        .filter(file -> !manifest.seals().containsKey(Locations.relative(module, file)))
        .map(SealCheck::unsealed)
        .forEach(job.shared());
    String publicKey = job.settings().tasks().publicKey();
    // A parent POM's key also reaches the modules that have nothing to seal.
    boolean mayHaveNone =
        files.isEmpty()
            && (!sets.isEmpty()
                || job.settings().switches().narrowed()
                || job.settings().switches().allowEmpty());
    if (publicKey != null && (manifest.exists() || !mayHaveNone)) {
      Guard.run(
          job.project().seals(),
          job.limits(),
          job.shared(),
          () ->
              manifest
                  .verify(new KeyReader(module, System.getenv()).publicKey(publicKey))
                  .ifPresent(job.shared()));
    }
    workers
        .map(List.copyOf(manifest.seals().keySet()), path -> check(path, manifest), done -> {})
        .forEach(file -> file.ifPresent(files::add));
    return files;
  }

  private static Finding unsealed(Path file) {
    return IntegrityRules.UNSEALED
        .at(Span.wholeFile(file), "this file is in a sealed set, but has no seal")
        .withHelp("run mvn jsongate:seal, or remove the file");
  }

  private Optional<Path> check(String path, Manifest manifest) {
    Path file;
    try {
      file = module.resolve(path).normalize();
    } catch (InvalidPathException e) {
      job.shared()
          .accept(
              ConfigRules.INVALID_FILE.at(
                  manifest.placeOf(path), "this system has no such path: " + e.getReason()));
      return Optional.empty();
    }
    if (!Files.exists(file)) {
      job.shared()
          .accept(
              IntegrityRules.MISSING
                  .at(Span.wholeFile(file), "this sealed file is gone")
                  .withHelp("restore it" + RESEAL)
                  .withRelated(manifest.placeOf(path), "this is its seal"));
      return Optional.empty();
    }
    String change = change(file, requireNonNull(manifest.seals().get(path)));
    if (change != null) {
      job.shared()
          .accept(
              IntegrityRules.CHANGED
                  .at(Span.wholeFile(file), "this file has changed since it was sealed: " + change)
                  .withHelp("restore it" + RESEAL)
                  .withRelated(manifest.placeOf(path), "this is its seal"));
    }
    return Optional.of(file);
  }

  /** A manifest may name any file, so none of its text is shown here. */
  private @Nullable String change(Path file, Manifest.Seal seal) {
    ValueHash hash = new ValueHash(file, InputOptions.of(seal.syntax()));
    AtomicReference<@Nullable Finding> first = new AtomicReference<>();
    Consumer<Finding> mistakes = mistake -> first.compareAndSet(null, mistake);
    Guard.run(
        file,
        job.limits(),
        mistakes,
        () ->
            MemoryBudget.OF_HEAP.within(
                TextFile.attributesOf(file).size(),
                () ->
                    Input.readInBatches(
                        file, InputOptions.of(seal.syntax()), job.limits(), hash::add, mistakes)));
    Finding mistake = first.get();
    if (mistake == null) {
      return hash.finish().equals(seal.sha256()) ? null : "its value differs";
    }
    if (mistake.isIn(Family.SYNTAX)) {
      return "it is no longer well formed";
    }
    job.shared().accept(mistake.withSpan(Span.wholeFile(file)));
    return null;
  }
}

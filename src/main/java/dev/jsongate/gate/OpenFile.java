package dev.jsongate.gate;

import static java.util.Objects.requireNonNull;

import dev.jsongate.baseline.Baseline;
import dev.jsongate.config.FileOptions;
import dev.jsongate.config.FileSet;
import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Severity;
import dev.jsongate.lint.Linter;
import dev.jsongate.report.Counts;
import dev.jsongate.source.Source;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file on the {@link Workbench}: its value, and the findings about it. */
public final class OpenFile implements Consumer<Finding> {
  private final Job job;
  private final Path path;
  private final Consumer<Finding> elsewhere;
  private final Counts tally = new Counts();
  private final Listing listing;
  private final Set<Severity> severities = EnumSet.noneOf(Severity.class);
  private final Set<String> secretKeys = new HashSet<>();
  private FileOptions treatment;

  /** The text that the findings since the last flush point into. */
  private @Nullable Source source;

  OpenFile(Job job, Path path, Consumer<Finding> elsewhere) {
    this.job = job;
    this.path = path;
    this.elsewhere = elsewhere;
    this.listing = new Listing(job, Baseline.empty(job.project().directory()), tally);
    this.treatment = job.settings().treatment(List.of());
  }

  public Path path() {
    return path;
  }

  /** From now on, the set's syntax and rules apply. */
  public OpenFile in(FileSet set) {
    treatment = job.settings().treatment(List.of(set));
    return this;
  }

  public FileOptions treatment() {
    return treatment;
  }

  public void keepSecret(Set<String> keys) {
    secretKeys.addAll(keys);
  }

  /** Keeps secret in the other file what the schemas that this one's text names keep secret. */
  public void shareSecrets(Source text, OpenFile other) {
    source = text;
    other.keepSecret(allSecretKeys());
  }

  /** The value, or null if the file is not well formed. */
  public @Nullable Input read(InputOptions options) {
    Input input = Input.read(path, options, job.limits(), this);
    if (input != null) {
      checkKeys(input);
    }
    return input;
  }

  /** Passes on JSON Lines a few records at a time, and any other file whole. */
  public void readInBatches(InputOptions options, Consumer<Input> batches) {
    Input.readInBatches(
        path,
        options,
        job.limits(),
        batch -> {
          checkKeys(batch);
          guard(() -> batches.accept(batch));
          flush();
        },
        this);
  }

  private void checkKeys(Input input) {
    Linter linter = Linter.ofDuplicateKeys(treatment.rules());
    input.documents().forEach(document -> linter.check(document).forEach(this));
  }

  void guard(Runnable work) {
    Guard.run(path, job.limits(), this, work);
  }

  /** These goals fix nothing, so their findings offer no fix. */
  @Override
  public void accept(Finding finding) {
    treatment.rules().applyingTo(this::route).accept(finding.withFix(null));
  }

  private void route(Finding finding) {
    severities.add(finding.severity());
    if (path.equals(finding.file())) {
      source = requireNonNull(finding.span()).hasPosition() ? finding.span().source() : source;
      listing.add(finding);
    } else {
      elsewhere.accept(finding);
    }
  }

  public boolean has(Severity severity) {
    return severities.contains(severity);
  }

  void flush() {
    boolean hasTree = InputOptions.of(treatment.syntax()).foreignOf(path) == null;
    listing.flush(
        this::allSecretKeys, hasTree ? InputOptions.of(treatment.syntax()).syntaxOf(path) : null);
    source = null;
  }

  /** The file may have been named without its set, so the schemas of all sets count. */
  private Set<String> allSecretKeys() {
    if (source != null) {
      Target.Group all = new Target.Group("", job.settings().fileSets(), treatment, false, false);
      secretKeys.addAll(
          new SecretKeys(job, Target.of(path, all, false, null)).in(source, new FileOutcome(this)));
    }
    return secretKeys;
  }

  FileResult finish() {
    flush();
    return new FileResult(
        tally, listing.finish(), Map.of(), !listing.isIncomplete(), listing.preview());
  }
}

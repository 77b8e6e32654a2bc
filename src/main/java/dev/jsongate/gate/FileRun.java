package dev.jsongate.gate;

import dev.jsongate.baseline.Baseline;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.parse.LineChunks;
import dev.jsongate.parse.TextFile;
import dev.jsongate.report.Counts;
import dev.jsongate.source.Bytes;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes one file from disk to its result. Whatever goes wrong on the way becomes a finding about
 * it.
 */
final class FileRun {
  private final Job job;
  private final Target target;
  private final Cache cache;
  private final FileOutcome outcome = new FileOutcome(this::route);
  private final Baseline baseline;
  private final Set<Path> otherFiles = new HashSet<>();
  private @Nullable SecretKeys secretKeys;

  /** Made with the first finding. */
  private @Nullable Listing listing;

  FileRun(Job job, Target target, Baseline baseline, Cache cache) {
    this.job = job;
    this.target = target;
    this.cache = cache;
    this.baseline = baseline;
  }

  FileResult run() {
    Guard.run(target.file(), job.limits(), outcome, this::check);
    if (listing == null) {
      return FileResult.clean(outcome.tally());
    }
    listing.flush(Set::of, null);
    return new FileResult(
        outcome.tally(),
        listing.finish(),
        listing.occurrences(),
        !listing.isIncomplete() && outcome.tally().of(Counts.Count.NOT_VALIDATED) == 0,
        listing.preview());
  }

  /** The result from an earlier run of {@code watch} if that still holds, else a new one. */
  FileResult run(Memory memory) {
    Checks checks;
    try {
      checks = job.checksOf(target);
    } catch (FindingException e) {
      return run();
    }
    FileResult result = memory.recall(target, checks, job.receipts());
    if (result == null) {
      result = run();
      memory.note(
          target, checks, outcome.isCacheable() ? job.receipts().of(outcome) : null, result);
    }
    return result;
  }

  private void check() {
    Checks checks = job.checksOf(target);
    BasicFileAttributes attributes =
        target.attributes() != null ? target.attributes() : TextFile.attributesOf(target.file());
    if (attributes.size() > LineChunks.CHUNK_BYTES && target.hasRecords()) {
      MemoryBudget.OF_HEAP.within(LineChunks.CHUNK_BYTES, () -> stream(checks));
    } else {
      MemoryBudget.OF_HEAP.within(
          attributes.size(),
          () ->
              whole(
                  checks, job.invocation().contents().of(target.file(), attributes, job.limits())));
    }
  }

  private void stream(Checks checks) {
    FileCheck check = new FileCheck(job, target, checks, outcome);
    LineChunks.read(target.file(), job.limits(), chunk -> part(check, chunk), this::route);
  }

  private void whole(Checks checks, Contents.Content content) {
    Bytes bytes = content.bytes();
    if (Skim.passes(target, checks, bytes, job.limits())) {
      return;
    }
    Cache.Key key = cache.keyOf(target, checks, bytes);
    if (cache.replay(key, outcome.tally())) {
      return;
    }
    part(new FileCheck(job, target, checks, outcome), content.text());
    if (listing == null && outcome.isCacheable()) {
      cache.remember(key, outcome);
    }
  }

  private void part(FileCheck check, TextFile text) {
    Guard.run(target.file(), job.limits(), this::route, () -> check.run(text));
    if (listing != null) {
      Supplier<Set<String>> keys = () -> secretKeys().in(text.source(), outcome);
      listing.flush(keys, target.syntax());
      otherFiles.forEach(file -> job.shared().keepSecret(file, keys.get()));
      otherFiles.clear();
    }
  }

  private SecretKeys secretKeys() {
    if (secretKeys == null) {
      secretKeys = new SecretKeys(job, target);
    }
    return secretKeys;
  }

  private void route(Finding finding) {
    if (listing == null) {
      listing = new Listing(job, baseline, outcome.tally());
    }
    Path file = finding.file();
    if (target.file().equals(file) && !finding.is(ConfigRules.UNFETCHED)) {
      listing.add(finding);
    } else {
      outcome.forbidCaching();
      job.shared().accept(finding);
      Optional.ofNullable(file).ifPresent(otherFiles::add);
    }
  }
}

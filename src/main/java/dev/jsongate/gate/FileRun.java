package dev.jsongate.gate;

import dev.jsongate.baseline.Baseline;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.report.Tally;
import dev.jsongate.syntax.LineChunks;
import dev.jsongate.syntax.Syntax;
import dev.jsongate.syntax.TextFile;
import java.nio.file.Path;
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
  private final Outcome outcome = new Outcome(this::route);
  private final Listing listing;
  private final Set<Path> otherFiles = new HashSet<>();
  private @Nullable SecretKeys secretKeys;
  private boolean clean = true;

  FileRun(Job job, Target target, Baseline baseline, Cache cache) {
    this.job = job;
    this.target = target;
    this.cache = cache;
    this.listing = new Listing(job, baseline, outcome.tally());
  }

  FileResult run(MemoryBudget memory) {
    Guard.run(target.file(), job.limits(), this::route, () -> check(memory));
    if (clean) {
      return FileResult.clean(outcome.tally());
    }
    listing.flush(Set::of);
    return new FileResult(
        outcome.tally(),
        listing.finish(),
        listing.occurrences(),
        !listing.isIncomplete() && outcome.tally().of(Tally.Count.UNJUDGED) == 0);
  }

  private void check(MemoryBudget memory) {
    Checks checks = job.checksOf(target);
    long size = TextFile.sizeOf(target.file());
    if (size > LineChunks.CHUNK_BYTES && target.host() == null && target.syntax() == Syntax.JSONL) {
      memory.within(LineChunks.CHUNK_BYTES, () -> stream(checks));
    } else {
      memory.within(size, () -> whole(checks, TextFile.bytesOf(target.file(), size, job.limits())));
    }
  }

  private void stream(Checks checks) {
    FileCheck check = new FileCheck(job, target, checks, outcome);
    LineChunks.read(target.file(), job.limits(), chunk -> part(check, chunk), this::route);
  }

  private void whole(Checks checks, byte[] bytes) {
    Cache.Key key = cache.keyOf(target, checks, bytes);
    if (!cache.replay(key, outcome)) {
      part(new FileCheck(job, target, checks, outcome), TextFile.of(target.file(), bytes));
    }
    if (clean && outcome.isCacheable()) {
      cache.remember(key, outcome);
    }
  }

  private void part(FileCheck check, TextFile text) {
    Guard.run(target.file(), job.limits(), this::route, () -> check.run(text));
    if (!clean) {
      Supplier<Set<String>> keys = () -> secretKeys().in(text.source(), outcome);
      listing.flush(keys);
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
    clean = false;
    Path file = finding.file();
    if (target.file().equals(file) && !finding.is(ConfigRules.UNFETCHED)) {
      listing.add(finding);
    } else {
      job.shared().accept(finding);
      Optional.ofNullable(file).ifPresent(otherFiles::add);
    }
  }
}

package dev.jsongate.engine;

import dev.jsongate.document.parse.ArrayChunks;
import dev.jsongate.document.parse.LineChunks;
import dev.jsongate.document.parse.TextFile;
import dev.jsongate.engine.cache.CacheKey;
import dev.jsongate.engine.cache.ResultCache;
import dev.jsongate.engine.check.CheckResult;
import dev.jsongate.engine.check.FileCheck;
import dev.jsongate.engine.check.PartReader;
import dev.jsongate.engine.check.PartRunner;
import dev.jsongate.engine.collect.CollectedResult;
import dev.jsongate.engine.collect.FindingCollector;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.engine.work.CrashBarrier;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.Checksums;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes one file from the disk to its collected result: by the fast path, from the cache, or
 * through the checks.
 */
final class FileChecker {
  private static final int BUFFER_BYTES = 1 << 18;

  /**
   * Fresh memory is slow to touch, so each worker reads one small file after another into the same
   * array.
   */
  private static final ThreadLocal<byte[]> BUFFER =
      ThreadLocal.withInitial(() -> new byte[BUFFER_BYTES]);

  private final SelectedFile file;
  private final FileRunner runner;
  private final ResultCache cache;
  private FindingCollector findings;
  private boolean hasChecks = true;
  private @Nullable CacheKey key;
  private @Nullable CollectedResult cached;

  FileChecker(SelectedFile file, FileRunner runner, ResultCache cache) {
    this.file = file;
    this.runner = runner;
    this.cache = cache;
    this.findings = runner.collector().collectorFor(file);
  }

  /** The result, unless none of the checks applies to the file. */
  Optional<CollectedResult> check(List<FileCheck> checks, Path repository) {
    findings.guard(
        () -> check(new PartRunner(new PartReader(file, runner.limits(), repository), checks)));
    if (!hasChecks || cached != null) {
      return Optional.ofNullable(cached);
    }
    return Optional.of(key == null ? findings.finish() : cache.put(key, findings.finish()));
  }

  private void check(PartRunner parts) {
    hasChecks = parts.hasChecks();
    Long known = cache.store().knownChecksum(file.path());
    if (!hasChecks || (known != null && takeFromCache(parts, known))) {
      return;
    }
    long size = file.size();
    if (size > LineChunks.CHUNK_BYTES && file.hasRecords()) {
      checkInChunks(
              parts,
              () ->
                  LineChunks.read(
                      file.path(),
                      runner.limits(),
                      chunk -> checkLines(parts, chunk),
                      findings::add))
          .ifPresent(findings::add);
      return;
    }
    Span opener =
        ArrayChecker.isLarge(file, size, runner.limits())
            ? ArrayChunks.openerOf(file.path(), runner.limits())
            : null;
    String obstacle = opener == null ? null : parts.needsWholeArray(opener);
    if (opener != null && obstacle == null) {
      ArrayChecker array = new ArrayChecker(file, runner, parts);
      Optional<Finding> failure = checkInChunks(parts, array::check);
      findings = array.findings();
      failure.ifPresent(findings::add);
    } else {
      CrashBarrier.runInMemory(
              file.path(), file::size, runner.limits(), () -> checkWhole(parts, size))
          .map(failure -> explain(failure, obstacle))
          .ifPresent(findings::add);
    }
  }

  /** Adds to a finding about the size what kept a large array from being checked in chunks. */
  private static Finding explain(Finding failure, @Nullable String obstacle) {
    return obstacle != null && failure.is(Limit.SIZE.rule())
        ? failure.withMessage(
            failure.message()
                + "; its items can't be checked one by one, because "
                + obstacle
                + " needs the whole array")
        : failure;
  }

  /**
   * Keeps the key for the result, and the cached result if there is one. Returns whether there is.
   */
  private boolean takeFromCache(PartRunner parts, long checksum) {
    cache.store().noteChecksum(file.path(), checksum);
    key = cache.keyOf(parts.key(), checksum);
    cached = cache.get(key, file.path());
    return cached != null;
  }

  private void checkWhole(PartRunner parts, long size) {
    Bytes bytes = TextFile.bytesOf(file.path(), size, runner.limits(), BUFFER.get());
    // The fast path takes less time than a look-up in the cache.
    List<CheckResult> fast = parts.runOnBytes(bytes);
    if (fast != null) {
      fast.forEach(findings::add);
    } else if (!takeFromCache(parts, Checksums.of(bytes) + bytes.length())) {
      TextFile text = TextFile.of(file.path(), bytes);
      parts.run(text, findings::add);
      findings.addUnusedIgnores(text.source(), runner.collector().extensions());
      findings.flush();
    }
  }

  /** The file is read twice, so its result is kept only if it hasn't been written in between. */
  private Optional<Finding> checkInChunks(PartRunner parts, Runnable checking) {
    FileTime modified = TextFile.attributesOf(file.path()).lastModifiedTime();
    try {
      if (takeFromCache(parts, Checksums.ofFile(file.path()))) {
        return Optional.empty();
      }
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unreadable(file.path(), e));
    }
    Optional<Finding> failure =
        CrashBarrier.runInMemory(
            file.path(), () -> LineChunks.CHUNK_BYTES, runner.limits(), checking);
    if (!modified.equals(TextFile.attributesOf(file.path()).lastModifiedTime())) {
      key = null;
    }
    return failure;
  }

  private void checkLines(PartRunner parts, TextFile text) {
    findings.guard(() -> parts.run(text, findings::add));
    findings.flush();
  }
}

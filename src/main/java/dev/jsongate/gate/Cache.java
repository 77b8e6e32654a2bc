package dev.jsongate.gate;

import static java.util.Objects.requireNonNull;

import dev.jsongate.report.Counts;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.SafeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the files that had no findings, under {@code target/}. A file with findings is checked
 * again, which is how they are reported again. A run that only repeats a clean one doesn't even
 * load its schemas.
 */
final class Cache {
  /**
   * Checksums of a file's path, its content, and all the settings that bear on it. A record's
   * methods would be slow to link.
   */
  static final class Key {
    final long high;
    final long low;

    Key(long high, long low) {
      this.high = high;
      this.low = low;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.high == high && key.low == low;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(high ^ low);
    }
  }

  /** Spreads a checksum over all bits before it is added to another. */
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private static final Key NO_KEY = new Key(0, 0);

  private final Job job;
  private final @Nullable Path file;
  private final Map<Key, String> current = new ConcurrentHashMap<>();
  private CacheFile earlier = CacheFile.EMPTY;

  /** The last run, if it was clean and all its schemas are unchanged. */
  private CacheFile.@Nullable CleanRun vouched;

  private volatile boolean changed;

  Cache(Job job, boolean wanted) {
    this.job = job;
    String settings =
        String.join(
            "\0",
            job.invocation().build(),
            job.invocation().goal().name(),
            job.settings().digest().value(),
            job.catalog().text(),
            job.project().foreignDirectories().toString());
    this.file =
        wanted
            ? job.project()
                .buildDirectory()
                .resolve("jsongate/cache/" + Long.toHexString(Checksums.of(settings)))
            : null;
  }

  /** Reads it, before any file is checked. Returns whether the schemas may well not be needed. */
  boolean open() {
    earlier = file == null ? CacheFile.EMPTY : CacheFile.read(file);
    CacheFile.CleanRun last = earlier.cleanRun();
    vouched = last != null && SchemaTrail.holds(last.trail(), job.schemas().store()) ? last : null;
    return vouched != null;
  }

  Key keyOf(Target target, Checks checks, Bytes content) {
    if (file == null) {
      return NO_KEY;
    }
    long context = Checksums.of(checks.digest()) + (target.isSchema() ? 1 : 0);
    return new Key(
        Checksums.of(target.file().toString()) + ODD * (context + ODD * content.length()),
        Checksums.of(content));
  }

  /**
   * Adds to the tally what an earlier run counted, if that run found nothing and its schemas are
   * unchanged.
   */
  boolean replay(Key key, Counts tally) {
    String receipt = earlier.receipts().get(key);
    if (receipt == null || (vouched == null && !job.receipts().holds(receipt))) {
      return false;
    }
    job.receipts().replay(receipt, tally);
    current.put(key, receipt);
    return true;
  }

  void remember(Key key, FileOutcome outcome) {
    if (file != null) {
      current.put(key, job.receipts().of(outcome));
      changed = true;
    }
  }

  /**
   * If these were the very files of the last, clean run: the schemas that it checked. Otherwise
   * null, and the schemas of the files that were passed over are now in use.
   */
  @Nullable Set<Path> schemasOfSameRun(int files) {
    if (vouched == null) {
      return null;
    }
    if (!isUnchanged() || current.size() != files) {
      new HashSet<>(current.values()).forEach(job.receipts()::load);
      return null;
    }
    Set<Path> schemas = new HashSet<>();
    for (String schema : vouched.schemaFiles()) {
      schemas.add(Path.of(schema));
    }
    return schemas;
  }

  private boolean isUnchanged() {
    return !changed && current.size() == earlier.receipts().size();
  }

  /**
   * Stores the clean files. It is given the schemas that were checked if there was no finding in
   * any.
   */
  void save(int files, @Nullable Set<Path> cleanSchemas) {
    boolean isClean = cleanSchemas != null && files > 0 && current.size() == files;
    if (file == null
        || (isUnchanged() && (isClean ? vouched != null : earlier.cleanRun() == null))) {
      return;
    }
    try {
      new CacheFile(
              current,
              isClean
                  ? new CacheFile.CleanRun(
                      job.schemas().trail(),
                      requireNonNull(cleanSchemas).stream().map(Path::toString).toList())
                  : null)
          .write(file);
    } catch (IOException e) {
      job.invocation().log().accept("the cache can't be written: " + SafeFiles.reason(e));
    }
  }
}

package dev.jsongate.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.source.Bytes;
import dev.jsongate.source.SafeFiles;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the files that had no findings, under {@code target/}. A file with findings is checked
 * again, which is how they are reported again.
 */
final class Cache {
  private static final int FORMAT = 1;

  /** Checksums of a file's path, its content, and all the settings that bear on it. */
  static final class Key {
    private final long high;
    private final long low;

    private Key(long high, long low) {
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

  /** What was counted in each file and which schemas judged it, as {@link Receipts} writes it. */
  private final Map<Key, String> earlier = new HashMap<>();

  private final Map<Key, String> current = new ConcurrentHashMap<>();
  private final Receipts receipts;
  private volatile boolean changed;

  Cache(Job job, boolean wanted) {
    this.job = job;
    this.receipts = job.receipts();
    String settings =
        String.join(
            "\0",
            job.invocation().build(),
            job.invocation().goal().name(),
            job.settings().digest().value(),
            job.catalog().text());
    this.file =
        wanted
            ? job.project()
                .buildDirectory()
                .resolve(
                    "jsongate/cache/"
                        + Long.toHexString(checksums(Bytes.of(settings.getBytes(UTF_8)))))
            : null;
    if (file != null && Files.isRegularFile(file)) {
      read(file);
    }
  }

  Key keyOf(Target target, Checks checks, Bytes content) {
    if (file == null) {
      return NO_KEY;
    }
    long path = checksums(Bytes.of(target.file().toString().getBytes(UTF_8)));
    long context =
        checksums(Bytes.of(checks.digest().getBytes(UTF_8))) + (target.isSchema() ? 1 : 0);
    return new Key(path + ODD * (context + ODD * content.length()), checksums(content));
  }

  /**
   * Two unrelated CRCs, which the JVM runs at full speed from the first call. SHA-256 would cost a
   * cold one more than parsing.
   */
  private static long checksums(Bytes bytes) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes.array(), 0, bytes.length());
    second.update(bytes.array(), 0, bytes.length());
    return (first.getValue() << Integer.SIZE) | second.getValue();
  }

  /**
   * Tells the outcome what an earlier run counted, if that run found nothing and its schemas are
   * unchanged.
   */
  boolean replay(Key key, Outcome outcome) {
    String receipt = earlier.get(key);
    if (receipt == null || !receipts.replay(receipt, outcome)) {
      return false;
    }
    current.put(key, receipt);
    return true;
  }

  void remember(Key key, Outcome outcome) {
    if (file != null) {
      current.put(key, receipts.of(outcome));
      changed = true;
    }
  }

  private void read(Path stored) {
    try {
      byte[] bytes = Files.readAllBytes(stored);
      ByteBuffer in = ByteBuffer.wrap(bytes);
      if (in.getLong() != checksum(bytes) || in.getInt() != FORMAT) {
        return;
      }
      while (in.hasRemaining()) {
        byte[] text = new byte[in.getInt()];
        in.get(text);
        String receipt = new String(text, UTF_8);
        for (int keys = in.getInt(); keys > 0; keys--) {
          earlier.put(new Key(in.getLong(), in.getLong()), receipt);
        }
      }
    } catch (IOException | BufferUnderflowException e) {
      earlier.clear();
    }
  }

  /**
   * The file is replaced in one step, so two builds at once can lose each other's entries, but no
   * more.
   */
  void save() {
    if (file == null || (!changed && current.size() == earlier.size())) {
      return;
    }
    try {
      SafeFiles.write(file, encode());
    } catch (IOException e) {
      job.invocation().log().accept("the cache can't be written: " + SafeFiles.reason(e));
    }
  }

  private byte[] encode() {
    Map<String, List<Key>> byReceipt = new HashMap<>();
    current.forEach(
        (key, receipt) -> byReceipt.computeIfAbsent(receipt, unused -> new ArrayList<>()).add(key));
    int size = Long.BYTES + Integer.BYTES + current.size() * 2 * Long.BYTES;
    for (String receipt : byReceipt.keySet()) {
      size += 2 * Integer.BYTES + receipt.getBytes(UTF_8).length;
    }
    byte[] bytes = new byte[size];
    ByteBuffer out = ByteBuffer.wrap(bytes).putLong(0).putInt(FORMAT);
    for (Map.Entry<String, List<Key>> group : byReceipt.entrySet()) {
      byte[] text = group.getKey().getBytes(UTF_8);
      out.putInt(text.length).put(text).putInt(group.getValue().size());
      for (Key key : group.getValue()) {
        out.putLong(key.high).putLong(key.low);
      }
    }
    out.putLong(0, checksum(bytes));
    return bytes;
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, Long.BYTES, bytes.length - Long.BYTES);
    return crc.getValue();
  }
}

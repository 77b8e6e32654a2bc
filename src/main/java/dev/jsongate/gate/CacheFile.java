package dev.jsongate.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.source.SafeFiles;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What the cache stores. The file starts with a checksum of the rest.
 *
 * @param receipts what was counted in each clean file and which schemas judged it, as {@link
 *     Receipts} writes it
 * @param cleanRun the run as a whole, if nothing was found in any file or schema
 */
record CacheFile(Map<Cache.Key, String> receipts, @Nullable CleanRun cleanRun) {
  static final CacheFile EMPTY = new CacheFile(Map.of(), null);

  private static final int FORMAT = 2;

  /**
   * The schemas of such a run.
   *
   * @param trail the text of its {@link SchemaTrail}
   * @param schemaFiles those that were checked themselves
   */
  record CleanRun(String trail, List<String> schemaFiles) {}

  /** One that is missing, damaged or of another format is empty. */
  static CacheFile read(Path file) {
    try {
      byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
      ByteBuffer in = ByteBuffer.wrap(bytes);
      return bytes.length > Long.BYTES && in.getLong() == checksum(bytes) && in.getInt() == FORMAT
          ? decode(in)
          : EMPTY;
    } catch (IOException | BufferUnderflowException e) {
      return EMPTY;
    }
  }

  private static CacheFile decode(ByteBuffer in) {
    List<String> run = new ArrayList<>();
    for (int texts = in.getInt(); texts > 0; texts--) {
      run.add(text(in));
    }
    Map<Cache.Key, String> receipts = new HashMap<>(in.remaining() / Long.BYTES);
    while (in.hasRemaining()) {
      String receipt = text(in);
      for (int keys = in.getInt(); keys > 0; keys--) {
        receipts.put(new Cache.Key(in.getLong(), in.getLong()), receipt);
      }
    }
    return new CacheFile(
        receipts, run.isEmpty() ? null : new CleanRun(run.get(0), run.subList(1, run.size())));
  }

  private static String text(ByteBuffer in) {
    byte[] text = new byte[in.getInt()];
    in.get(text);
    return new String(text, UTF_8);
  }

  /**
   * The file is replaced in one step, so two builds at once can lose each other's entries, but no
   * more.
   */
  void write(Path file) throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(buffer);
    out.writeLong(0);
    out.writeInt(FORMAT);
    writeRun(out);
    writeReceipts(out);
    byte[] bytes = buffer.toByteArray();
    ByteBuffer.wrap(bytes).putLong(checksum(bytes));
    SafeFiles.write(file, bytes);
  }

  private void writeRun(DataOutputStream out) throws IOException {
    out.writeInt(cleanRun == null ? 0 : 1 + cleanRun.schemaFiles().size());
    if (cleanRun != null) {
      write(cleanRun.trail(), out);
      for (String schema : cleanRun.schemaFiles()) {
        write(schema, out);
      }
    }
  }

  private void writeReceipts(DataOutputStream out) throws IOException {
    Map<String, List<Cache.Key>> byReceipt = new HashMap<>();
    receipts.forEach(
        (key, receipt) -> byReceipt.computeIfAbsent(receipt, unused -> new ArrayList<>()).add(key));
    for (Map.Entry<String, List<Cache.Key>> group : byReceipt.entrySet()) {
      write(group.getKey(), out);
      out.writeInt(group.getValue().size());
      for (Cache.Key key : group.getValue()) {
        out.writeLong(key.high);
        out.writeLong(key.low);
      }
    }
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, Long.BYTES, bytes.length - Long.BYTES);
    return crc.getValue();
  }
}

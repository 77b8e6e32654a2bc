package dev.jsongate.engine.cache;

import dev.jsongate.engine.check.CheckInput;
import dev.jsongate.engine.check.SchemaUse;
import dev.jsongate.engine.collect.CollectedResult;
import dev.jsongate.report.RecordCodec;
import dev.jsongate.report.secret.CredentialPatterns;
import dev.jsongate.source.Locations;
import dev.jsongate.source.SafeFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * Keeps the results in a file. The file starts with a checksum of the rest, and has each distinct
 * result once, followed by its keys.
 */
public record CacheFile(Path file) implements CacheStore {
  private static final int KEY_BYTES = 2 * Long.BYTES;

  /** The {@code id} changes with the build of the plugin, so the format needs no version. */
  public static CacheFile of(Path directory, long id) {
    return new CacheFile(directory.resolve(HexFormat.of().toHexDigits(id) + ".cache"));
  }

  static boolean hasNameOfOne(Path file) {
    return Locations.name(file).matches("[0-9a-f]{16}\\.cache");
  }

  /** A file that is missing, unreadable or damaged is empty, so everything is checked again. */
  @Override
  public CacheContents read() {
    try {
      byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
      ByteBuffer in = ByteBuffer.wrap(bytes);
      return bytes.length > Long.BYTES && in.getLong() == checksum(bytes)
          ? decode(in)
          : CacheContents.EMPTY;
    } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
      return CacheContents.EMPTY;
    }
  }

  private static CacheContents decode(ByteBuffer in) {
    CacheContents header = RecordCodec.read(CacheContents.class, in);
    Map<CacheKey, CollectedResult> results = new HashMap<>(in.remaining() / Long.BYTES);
    while (in.hasRemaining()) {
      CollectedResult result = RecordCodec.read(CollectedResult.class, in);
      readKeys(in, result, results);
    }
    return header.with(results);
  }

  /** The keys are copied at once, since each call of a buffer is slow in a cold JVM. */
  private static void readKeys(
      ByteBuffer in, CollectedResult result, Map<CacheKey, CollectedResult> results) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / KEY_BYTES) {
      throw new BufferUnderflowException();
    }
    long[] halves = new long[2 * count];
    in.asLongBuffer().get(halves);
    in.position(in.position() + KEY_BYTES * count);
    for (int i = 0; i < halves.length; i += 2) {
      results.put(new CacheKey(halves[i], halves[i + 1]), result);
    }
  }

  private static byte[] encode(List<CacheKey> keys) {
    long[] halves = new long[2 * keys.size()];
    int next = 0;
    for (CacheKey key : keys) {
      halves[next++] = key.subject();
      halves[next++] = key.content();
    }
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + KEY_BYTES * keys.size());
    out.putInt(keys.size()).asLongBuffer().put(halves);
    return out.array();
  }

  /** The file is replaced atomically, so two builds at once can only lose each other's entries. */
  @Override
  public void write(CacheContents contents) throws IOException {
    IdentityHashMap<CollectedResult, List<CacheKey>> groups = keysByResult(contents);
    for (String uri : urisIn(contents, groups.keySet())) {
      if (mayHoldCredential(uri)) {
        Files.deleteIfExists(file);
        return;
      }
    }
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    buffer.writeBytes(new byte[Long.BYTES]);
    buffer.writeBytes(RecordCodec.write(contents.with(Map.of())));
    for (Map.Entry<CollectedResult, List<CacheKey>> group : groups.entrySet()) {
      buffer.writeBytes(RecordCodec.write(group.getKey()));
      buffer.writeBytes(encode(group.getValue()));
    }
    byte[] bytes = buffer.toByteArray();
    ByteBuffer.wrap(bytes).putLong(checksum(bytes));
    SafeFiles.write(file, bytes);
  }

  /** The names of schemas are the only texts that are stored unmasked. */
  private static Set<String> urisIn(CacheContents contents, Set<CollectedResult> results) {
    Set<String> uris = new HashSet<>(contents.schemaLookups().keySet());
    for (CollectedResult result : results) {
      for (SchemaUse use : result.schemasUsed()) {
        uris.add(use.uri());
      }
      for (CheckInput input : result.inputs()) {
        if (input.type() != CheckInput.Type.FILE) {
          uris.add(input.name());
        }
      }
    }
    return uris;
  }

  private static boolean mayHoldCredential(String uri) {
    boolean isPlainPath = uri.startsWith("file:") && !uri.contains("?") && !uri.contains("#");
    return !isPlainPath && !uri.isEmpty() && !CredentialPatterns.find(uri).isEmpty();
  }

  private static IdentityHashMap<CollectedResult, List<CacheKey>> keysByResult(
      CacheContents contents) {
    IdentityHashMap<CollectedResult, List<CacheKey>> groups = new IdentityHashMap<>();
    contents
        .results()
        .forEach(
            (key, result) -> groups.computeIfAbsent(result, unused -> new ArrayList<>()).add(key));
    return groups;
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, Long.BYTES, bytes.length - Long.BYTES);
    return crc.getValue();
  }
}

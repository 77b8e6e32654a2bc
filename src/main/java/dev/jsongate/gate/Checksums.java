package dev.jsongate.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.source.Bytes;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Two unrelated CRCs, which the JVM runs at full speed from the first call. SHA-256 would cost a
 * cold one more than parsing.
 */
final class Checksums {
  private Checksums() {}

  static long of(Bytes bytes) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes.array(), 0, bytes.length());
    second.update(bytes.array(), 0, bytes.length());
    return (first.getValue() << Integer.SIZE) | second.getValue();
  }

  static long of(String text) {
    return of(Bytes.of(text.getBytes(UTF_8)));
  }
}

package dev.jsongate.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Two unrelated CRCs, which the JVM runs at full speed from the first call. SHA-256 would cost a
 * cold one more than parsing.
 */
public final class Checksums {
  private Checksums() {}

  public static long of(Bytes bytes) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes.array(), 0, bytes.length());
    second.update(bytes.array(), 0, bytes.length());
    return (first.getValue() << Integer.SIZE) | second.getValue();
  }

  /** The same for a file of any size, with its length. */
  public static long ofFile(Path file) throws IOException {
    long checksum = 0;
    byte[] buffer = new byte[1 << 17];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read; (read = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
        checksum = 31 * checksum + of(Bytes.of(buffer, read)) + read;
      }
    }
    return checksum;
  }

  public static long of(String text) {
    return of(Bytes.of(text.getBytes(UTF_8)));
  }
}

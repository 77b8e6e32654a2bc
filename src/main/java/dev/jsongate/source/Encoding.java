package dev.jsongate.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/** How a file's text is stored: a Unicode charset, with or without a byte-order mark. */
public record Encoding(Charset charset, boolean marked) {
  /** What RFC 8259 asks for. */
  public static final Encoding PLAIN_UTF_8 = new Encoding(UTF_8, false);

  private static final String MARK = "\uFEFF";
  private static final int SAMPLE_BYTES = 256;

  /**
   * Uses the byte-order mark, or else the zero bytes that ASCII characters leave in wider
   * encodings.
   */
  public static Encoding detect(Bytes content) {
    byte[] bytes = Arrays.copyOf(content.array(), Math.min(content.length(), SAMPLE_BYTES));
    if (isAsciiWithoutZeros(bytes)) {
      return PLAIN_UTF_8;
    }
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, true);
    }
    boolean littleMark = startsWith(bytes, 0xFF, 0xFE);
    boolean bigMark = startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0, 0, 0xFE, 0xFF);
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0 && (bytes[2] | bytes[3]) != 0) {
      return new Encoding(Charset.forName("UTF-32BE"), bigMark);
    }
    if (bytes.length >= 4
        && bytes[2] == 0
        && bytes[3] == 0
        && (littleMark || bytes[1] == 0)
        && bytes[0] != 0) {
      return new Encoding(Charset.forName("UTF-32LE"), littleMark);
    }
    if (littleMark || isUtf16(bytes, 1)) {
      return new Encoding(UTF_16LE, littleMark);
    }
    return bigMark || isUtf16(bytes, 0) ? new Encoding(UTF_16BE, bigMark) : PLAIN_UTF_8;
  }

  private static boolean isAsciiWithoutZeros(byte[] bytes) {
    for (byte b : bytes) {
      if (b <= 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUtf16(byte[] bytes, int highByte) {
    int units = bytes.length / 2;
    int narrow = 0;
    for (int unit = 0; unit < units; unit++) {
      if (bytes[2 * unit + highByte] == 0 && bytes[2 * unit + 1 - highByte] != 0) {
        narrow++;
      }
    }
    return narrow >= 2 ? narrow * 8 >= units : narrow == 1 && bytes.length == 2;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  public boolean isPlainUtf8() {
    return !marked && charset.equals(UTF_8);
  }

  /** The number of bytes before the text. */
  public int markLength() {
    return marked ? MARK.getBytes(charset).length : 0;
  }

  public byte[] encode(String text) {
    return (marked ? MARK + text : text).getBytes(charset);
  }

  public String describe() {
    return charset.name() + (marked ? " with a byte-order mark" : "");
  }
}

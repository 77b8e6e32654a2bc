package dev.jsongate.report;

import static dev.jsongate.report.PackedOutput.FIRST_STRING;
import static dev.jsongate.report.PackedOutput.GROUP_BITS;
import static dev.jsongate.report.PackedOutput.LATIN_1;
import static dev.jsongate.report.PackedOutput.MORE;
import static dev.jsongate.report.PackedOutput.UTF_16;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what {@link PackedOutput} wrote. Each method throws a {@link BufferUnderflowException} if
 * the bytes don't hold what it asks for.
 */
final class PackedInput {
  private final byte[] bytes;
  private final int end;
  private final List<String> strings = new ArrayList<>();
  private int position;

  PackedInput(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  int position() {
    return position;
  }

  long readNumber() {
    long number = 0;
    for (int shift = 0; position < end; shift += GROUP_BITS) {
      int group = bytes[position++];
      number |= (long) (group & (MORE - 1)) << shift;
      if ((group & MORE) == 0) {
        return number;
      }
    }
    throw new BufferUnderflowException();
  }

  /** The number of the items that follow. Each takes at least one byte. */
  int readSize() {
    long size = readNumber();
    return below(end - position + 1, size);
  }

  String readString() {
    long kind = readNumber();
    if (kind != LATIN_1 && kind != UTF_16) {
      return strings.get(below(strings.size(), kind - FIRST_STRING));
    }
    String text = kind == LATIN_1 ? readLatin1(readSize()) : readUtf16(readSize());
    strings.add(text);
    return text;
  }

  private String readLatin1(int length) {
    position += length;
    return new String(bytes, position - length, length, ISO_8859_1);
  }

  private String readUtf16(int length) {
    char[] chars = new char[length];
    for (int i = 0; i < length; i++) {
      chars[i] = (char) readNumber();
    }
    return new String(chars);
  }

  private static int below(int bound, long number) {
    if (number < 0 || number >= bound) {
      throw new BufferUnderflowException();
    }
    return (int) number;
  }
}

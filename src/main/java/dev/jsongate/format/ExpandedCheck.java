package dev.jsongate.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jsongate.source.Bytes;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.Syntax;
import java.util.Arrays;

/**
 * A shortcut for plain JSON that is already in the expanded style: as the text is known to be well
 * formed, one look at each byte is enough. Whatever it doesn't accept goes to the {@link Printer}.
 */
public final class ExpandedCheck {
  private final byte[] bytes;
  private final int length;
  private final String lineEnding;
  private final String indent;

  /** A line break, and at least the indentation of the deepest level so far. */
  private byte[] lineBreak = new byte[0];

  private ExpandedCheck(Bytes content, ResolvedFormat format) {
    this.bytes = content.array();
    this.length = content.length();
    this.lineEnding = format.lineEnding().in(firstLineEnding());
    this.indent = format.indent().text();
  }

  static boolean accepts(Document document, ResolvedFormat format) {
    return knows(format)
        && document.syntax() == Syntax.JSON
        && accepts(Bytes.of(document.source().text().getBytes(ISO_8859_1)), format);
  }

  /** The content must be well-formed JSON, with one byte for each ASCII character. */
  public static boolean accepts(Bytes content, ResolvedFormat format) {
    return knows(format) && new ExpandedCheck(content, format).accepts();
  }

  private static boolean knows(ResolvedFormat format) {
    return format.style() == Style.EXPANDED && !format.sortKeys();
  }

  private String firstLineEnding() {
    int at = 0;
    while (at < length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return new String(bytes, at, Math.min(2, length - at), ISO_8859_1);
  }

  /** An offset below zero means that a check has failed. */
  private boolean accepts() {
    int depth = 0;
    int at = 0;
    while (at >= 0 && at < length) {
      int c = bytes[at];
      if (c == '"') {
        at = afterString(at + 1);
      } else if (c == ':') {
        at = bytes[at + 1] == ' ' && bytes[at + 2] > ' ' ? at + 2 : -1;
      } else if (c == ',') {
        at = afterBreak(at + 1, depth);
      } else if (c == '{' || c == '[') {
        at = isCloser(at + 1) ? at + 2 : afterOpener(at + 1, ++depth);
      } else if (c > ' ') {
        at = isCloser(at) ? -1 : at + 1;
      } else if (depth == 0) {
        return at > 0 && afterBreak(at, 0) == length;
      } else {
        at = afterBreak(at, --depth);
        at = isCloser(at) ? at + 1 : -1;
      }
    }
    return false;
  }

  private int afterString(int from) {
    int at = from;
    while (bytes[at] != '"') {
      at += bytes[at] == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  private int afterOpener(int from, int depth) {
    int at = afterBreak(from, depth);
    return isCloser(at) ? -1 : at;
  }

  /** Passes a line break and the indentation of a depth, which no more white space may follow. */
  private int afterBreak(int from, int depth) {
    int size = lineEnding.length() + depth * indent.length();
    if (size > lineBreak.length) {
      lineBreak = (lineEnding + indent.repeat(2 * depth + 8)).getBytes(ISO_8859_1);
    }
    int end = from + size;
    return end <= length
            && Arrays.equals(bytes, from, end, lineBreak, 0, size)
            && (end == length || bytes[end] > ' ')
        ? end
        : -1;
  }

  private boolean isCloser(int at) {
    return at >= 0 && at < length && (bytes[at] == '}' || bytes[at] == ']');
  }
}

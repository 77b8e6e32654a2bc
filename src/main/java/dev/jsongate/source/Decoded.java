package dev.jsongate.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A file's text and how it was stored. Where {@code malformed} is set, the text is only a best
 * guess: it may be shown, but must never be written back.
 */
public record Decoded(String text, Encoding encoding, @Nullable Malformed malformed) {
  private static final char REPLACEMENT = '\uFFFD';

  /** The first bytes that aren't valid in the encoding, and in how many places that happens. */
  public record Malformed(int offset, String hex, int places) {}

  public static Decoded of(byte[] bytes) {
    return of(Bytes.of(bytes));
  }

  public static Decoded of(Bytes bytes) {
    Encoding encoding = Encoding.detect(bytes);
    return of(bytes.array(), encoding.markLength(), bytes.length(), encoding);
  }

  /** Decodes a range of bytes that has no byte-order mark. */
  public static Decoded of(byte[] bytes, int start, int end, Encoding encoding) {
    String text = new String(bytes, start, end - start, encoding.charset());
    if (text.indexOf(REPLACEMENT) < 0) {
      return new Decoded(text, encoding, null);
    }
    return strictly(ByteBuffer.wrap(bytes, start, end - start), encoding);
  }

  private static Decoded strictly(ByteBuffer in, Encoding encoding) {
    CharsetDecoder decoder = encoding.charset().newDecoder();
    CharBuffer out = CharBuffer.allocate(in.remaining() + 1);
    Malformed found = null;
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      byte[] bad = new byte[result.length()];
      in.get(bad);
      found =
          found == null
              ? new Malformed(
                  out.position(),
                  HexFormat.ofDelimiter(" ").withPrefix("0x").withUpperCase().formatHex(bad),
                  1)
              : new Malformed(found.offset(), found.hex(), found.places() + 1);
      out.put(
          encoding.charset().equals(UTF_8)
              ? new String(bad, Charset.forName("windows-1252"))
              : String.valueOf(REPLACEMENT));
    }
    return new Decoded(out.flip().toString(), encoding, found);
  }
}

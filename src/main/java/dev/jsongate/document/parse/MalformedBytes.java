package dev.jsongate.document.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Decoded;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Says which bytes aren't valid in a file's encoding, and the probable cause. */
final class MalformedBytes {
  private MalformedBytes() {}

  static @Nullable Finding finding(Source source, Decoded decoded) {
    Decoded.Malformed malformed = decoded.malformed();
    if (malformed == null) {
      return null;
    }
    Span span = source.span(malformed.offset(), malformed.offset() + 1);
    Charset charset = decoded.encoding().charset();
    String others =
        malformed.places() == 1
            ? ""
            : ", here and in " + Words.count(malformed.places() - 1, "more place");
    String cause =
        charset.equals(UTF_8)
            ? "the file was probably saved as Windows-1252, where this is "
                + Words.quote(span.text())
                + ", or in another legacy code page"
            : "the file was probably cut short, or joined with one in another encoding";
    return SyntaxRule.INVALID_ENCODING.at(
        span,
        malformed.hex() + " is not valid " + charset.name() + others + "; " + cause,
        "reopen the file in the encoding that it was saved in, and save it as UTF-8");
  }
}

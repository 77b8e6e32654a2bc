package dev.jsongate.parse.yaml;

import dev.jsongate.parse.common.Ellipses;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Chars;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.tokens.Token;

/** The text that the YAML library reads. Its offsets are those of the source. */
final class YamlText {
  private final Source source;
  private final String text;

  /** The library counts code points. Without surrogate pairs, those counts are offsets. */
  private final boolean hasSurrogatePairs;

  YamlText(Source source, boolean partial) {
    this.source = source;
    this.text = withoutInnerMarks(partial ? Ellipses.blankLines(source.text()) : source.text());
    this.hasSurrogatePairs = text.codePointCount(0, text.length()) < text.length();
  }

  /**
   * YAML allows a byte-order mark before each document, and the library doesn't. A space on the
   * line above keeps all offsets.
   */
  private static String withoutInnerMarks(String text) {
    return text.indexOf('\uFEFF') < 0 ? text : text.replaceAll("(\r\n|[\r\n])\uFEFF", " $1");
  }

  Source source() {
    return source;
  }

  String text() {
    return text;
  }

  int offset(Mark mark) {
    return hasSurrogatePairs ? source.lines().offsetOfCodePoint(mark.getIndex()) : mark.getIndex();
  }

  int start(Event event) {
    return offset(event.getStartMark().orElseThrow());
  }

  int end(Event event) {
    return offset(event.getEndMark().orElseThrow());
  }

  int start(Token token) {
    return offset(token.getStartMark().orElseThrow());
  }

  int end(Token token) {
    return offset(token.getEndMark().orElseThrow());
  }

  Span span(Event event) {
    return source.span(start(event), end(event));
  }

  /** The end of a range without the white space that ends it. */
  int beforeWhiteSpace(int start, int end) {
    int trimmed = end;
    while (trimmed > start && text.charAt(trimmed - 1) <= ' ') {
      trimmed--;
    }
    return trimmed;
  }

  int afterSpaces(int from) {
    int end = from;
    while (text.startsWith(" ", end)) {
      end++;
    }
    return end;
  }

  /** The offset after the next line break. The LF of a CRLF counts as an empty line. */
  int nextLine(int from) {
    return lineEnd(from) + 1;
  }

  /** The offset of the next line break, or of the end of the text. */
  int lineEnd(int from) {
    int end = from;
    while (end < text.length() && !Chars.isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }
}

package dev.jsongate.format;

import dev.jsongate.source.DisplayWidth;
import java.util.List;

/** Text being laid out in lines. */
final class Output {
  private final StringBuilder text;
  private final String lineEnding;
  private final Indent indent;
  private int contentStart;
  private int depth;

  Output(int capacity, String lineEnding, Indent indent) {
    this.text = new StringBuilder(capacity);
    this.lineEnding = lineEnding;
    this.indent = indent;
  }

  Output append(String part) {
    text.append(part);
    return this;
  }

  /** Copies a key or scalar exactly as it is written. */
  Output copy(String source, int start, int end) {
    text.append(source, start, end);
    return this;
  }

  /** Writes a comment, whose line breaks become the file's. */
  Output comment(String comment) {
    return append(comment.replaceAll("\r\n|[\r\n]", lineEnding));
  }

  /**
   * Writes a comment whose lines all start with a star with those stars lined up, as Prettier does.
   */
  Output alignedComment(String comment) {
    List<String> lines = comment.lines().map(String::strip).toList();
    if (!lines.stream().skip(1).allMatch(line -> line.startsWith("*"))) {
      return comment(comment);
    }
    append(lines.get(0));
    lines.stream().skip(1).forEach(line -> newLine(depth).append(" " + line));
    return this;
  }

  Output newLine(int level) {
    text.append(lineEnding);
    for (int i = 0; i < level; i++) {
      text.append(indent.text());
    }
    contentStart = text.length();
    depth = level;
    return this;
  }

  Output blankLine() {
    return append(lineEnding);
  }

  boolean atLineStart() {
    return text.length() == contentStart;
  }

  int column() {
    return depth * indent.width() + DisplayWidth.of(text.substring(contentStart));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

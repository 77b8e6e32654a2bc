package dev.jsongate.format;

/** Exactly how one file is to look. */
public record Form(
    Style style, Indent indent, int width, LineEnding lineEnding, boolean sortKeys, boolean round) {

  Form withStyle(Style other) {
    return new Form(other, indent, width, lineEnding, sortKeys, round);
  }

  public Form withLineEnding(LineEnding other) {
    return new Form(style, indent, width, other, sortKeys, round);
  }

  /** The form for the rest of a file that starts with this text. */
  public Form keepingLineEndingOf(String text) {
    String kept = lineEnding.in(text);
    return kept.equals("\r")
        ? this
        : withLineEnding(kept.equals("\n") ? LineEnding.LF : LineEnding.CRLF);
  }

  /** A text that differs wherever two forms do. */
  public String digest() {
    return style + indent.text() + indent.width() + lineEnding + width + sortKeys + round;
  }
}

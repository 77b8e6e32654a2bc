package dev.jsongate.format;

/** Exactly how one file is to look. */
public record ResolvedFormat(
    Style style, Indent indent, int width, LineEnding lineEnding, boolean sortKeys, boolean round) {

  ResolvedFormat withStyle(Style other) {
    return new ResolvedFormat(other, indent, width, lineEnding, sortKeys, round);
  }

  public ResolvedFormat withLineEnding(LineEnding other) {
    return new ResolvedFormat(style, indent, width, other, sortKeys, round);
  }

  /** The form for the rest of a file that starts with this text. */
  public ResolvedFormat keepingLineEndingOf(String text) {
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

package dev.jsongate.check.format;

/**
 * The complete format of one file.
 *
 * @param optionalFinalNewline whether a file that ends without a line break may stay so
 */
public record ResolvedFormat(
    Style style,
    Indent indent,
    int width,
    LineEnding lineEnding,
    boolean sortKeys,
    boolean round,
    boolean optionalFinalNewline) {

  ResolvedFormat withStyle(Style other) {
    return new ResolvedFormat(
        other, indent, width, lineEnding, sortKeys, round, optionalFinalNewline);
  }

  public ResolvedFormat withLineEnding(LineEnding other) {
    return new ResolvedFormat(style, indent, width, other, sortKeys, round, optionalFinalNewline);
  }

  /** The format for the rest of a file that starts with this text. */
  public ResolvedFormat keepingLineEndingOf(String text) {
    String kept = lineEnding.in(text);
    return kept.equals("\r") || text.indexOf('\n') < 0
        ? this
        : withLineEnding(kept.equals("\n") ? LineEnding.LF : LineEnding.CRLF);
  }
}

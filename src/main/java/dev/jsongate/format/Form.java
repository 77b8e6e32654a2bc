package dev.jsongate.format;

/** Exactly how one file is to look. */
public record Form(Style style, Indent indent, int width, LineEnding lineEnding, boolean sortKeys, boolean round) {

  Form withStyle(Style other) {
    return new Form(other, indent, width, lineEnding, sortKeys, round);
  }
}

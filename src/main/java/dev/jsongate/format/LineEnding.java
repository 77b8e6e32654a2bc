package dev.jsongate.format;

/** What ends a line. */
public enum LineEnding {
  /** Whatever ends the file's first line. */
  KEEP,
  LF,
  CRLF;

  /** The characters that end lines in a file that now has this text. */
  public String in(String text) {
    if (this != KEEP) {
      return this == LF ? "\n" : "\r\n";
    }
    for (int i = 0; i < text.length() && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) == '\r') {
        return text.startsWith("\n", i + 1) ? "\r\n" : "\r";
      }
    }
    return "\n";
  }
}

package dev.jsongate.report;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Makes text from users' files safe to show: nothing in it can control a terminal or a CI system.
 */
public final class Printable {
  private static final Pattern LOG_COMMAND =
      Pattern.compile(
          "##\\w{0,20}\\[|::(?i:error|warning|notice|debug|group|endgroup|echo|add-|set-|save-|stop-|remove-)");

  private Printable() {}

  public static String of(String text) {
    return of(text, 0, text.length());
  }

  /** A part of a text. Whether a character is escaped depends on what follows it in the whole. */
  public static String of(String text, int start, int end) {
    String part = text.substring(start, end);
    int plainEnd = start + plainEnd(part.toCharArray());
    if (plainEnd == end) {
      return part;
    }
    StringBuilder safe = new StringBuilder(text.substring(start, plainEnd));
    for (int i = plainEnd; i < end; ) {
      int c = text.codePointAt(i);
      if (c == '\n' || c == '\r' || c == '\t') {
        safe.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
      } else if (isUnsafe(c)
          || ((c == '#' || c == ':')
              && i > 0
              && LOG_COMMAND.matcher(text).region(i - 1, text.length()).lookingAt())) {
        safe.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        safe.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return safe.toString();
  }

  /** Skips the characters that need no closer look. Usually that is all of them. */
  private static int plainEnd(char[] text) {
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      if (c < ' ' || c > '~' || ((c == '#' || c == ':') && (i == 0 || text[i - 1] == c))) {
        return i;
      }
    }
    return text.length;
  }

  private static boolean isUnsafe(int c) {
    boolean joiner = c == 0x200C || c == 0x200D;
    return c <= 0xFFFF
        && !joiner
        && (c >= 0xFFFE
            || switch (Character.getType(c)) {
              case Character.CONTROL,
                  Character.FORMAT,
                  Character.SURROGATE,
                  Character.LINE_SEPARATOR,
                  Character.PARAGRAPH_SEPARATOR ->
                  true;
              default -> false;
            });
  }

  /** A line of a file, where a tab is indentation. */
  public static String line(String text) {
    return of(withoutTabs(text));
  }

  public static String withoutTabs(String text) {
    return text.replace("\t", "    ");
  }
}

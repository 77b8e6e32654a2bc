package dev.jsongate.document.tree;

/** The classes of character that the scanners distinguish. */
public final class Chars {
  /** What a scanner reads past the end of its text. */
  public static final int END = -1;

  private Chars() {}

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isOpener(int c) {
    return c == '{' || c == '[';
  }

  public static boolean isCloser(int c) {
    return c == '}' || c == ']';
  }

  public static boolean isCurlyDouble(int c) {
    return c == '“' || c == '”' || c == '„';
  }

  public static boolean isCurlySingle(int c) {
    return c == '‘' || c == '’';
  }

  public static boolean isQuote(int c) {
    return c == '"' || c == '\'' || isCurlyDouble(c) || isCurlySingle(c);
  }

  /** White space of JSON5 that JSON lacks. */
  public static boolean isJson5Space(int c) {
    return c == 0x0B || c == '\f' || c == 0xFEFF || (c > ' ' && Character.isSpaceChar(c));
  }

  /** Whether the character is invisible, but is not white space in JSON. */
  public static boolean isInvisible(int c) {
    if (c < 0x7F) {
      return c < ' ' && !isBlank(c) && !isLineEnd(c);
    }
    return Character.isISOControl(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  /** Whether the character ends a number, a literal or a bare word. */
  public static boolean endsWord(int c) {
    return switch (c) {
      case ',', ':', '{', '}', '[', ']', '/', '#', ';' -> true;
      default -> c <= ' ' || isQuote(c) || (c >= 0x7F && isInvisible(c));
    };
  }

  /** Spaces of the same length, with the same line breaks. */
  public static String blanked(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = isLineEnd(chars[i]) ? chars[i] : ' ';
    }
    return new String(chars);
  }
}

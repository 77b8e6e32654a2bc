package dev.jsongate.transform.pipeline;

/**
 * White space as JavaScript sees it. Java's lacks the no-break space, which web pages and
 * spreadsheets are full of.
 */
final class Blanks {
  private Blanks() {}

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == '\uFEFF';
  }
}

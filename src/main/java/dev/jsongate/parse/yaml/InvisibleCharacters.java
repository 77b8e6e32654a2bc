package dev.jsongate.parse.yaml;

import dev.jsongate.tree.Chars;

/** Finds characters that look like YAML's white space, but are text to YAML. */
final class InvisibleCharacters {
  private InvisibleCharacters() {}

  /**
   * The offset of an invisible character in the indentation of a list item or key, or in place of
   * the space after its dash or colon; -1 if there is none.
   */
  static int inStartOfEntry(String text, int start, int end) {
    int first = start;
    while (first < end && (text.charAt(first) == ' ' || text.charAt(first) == '-')) {
      first++;
    }
    if (first < end && Chars.isInvisible(text.charAt(first))) {
      return first;
    }
    for (int i = first + 1; i < end && text.charAt(i) > ' '; i++) {
      if (text.charAt(i - 1) == ':' && Character.isSpaceChar(text.charAt(i))) {
        return i;
      }
    }
    return -1;
  }
}

package dev.jsongate.document.parse.properties;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.finding.Finding;
import dev.jsongate.source.Source;
import java.util.HexFormat;
import java.util.List;

/** Reads the characters of one logical line, with escapes resolved and continued lines joined. */
final class PropertiesCursor {
  static final String BLANKS = " \t\f";

  private static final int UNICODE_DIGITS = 4;

  private final Source source;
  private final String text;
  private final List<Finding> errors;
  private int offset;
  private int takenTo;

  PropertiesCursor(Source source, int start, List<Finding> errors) {
    this.source = source;
    this.text = source.text();
    this.errors = errors;
    this.offset = start;
    joinLines();
  }

  /** Where the next character is written. */
  int offset() {
    return offset;
  }

  /** The end of the last character that was taken. */
  int takenTo() {
    return takenTo;
  }

  boolean atEnd() {
    return offset == text.length() || isAt("\r\n");
  }

  /** Whether the next character is one of these, and is not escaped. */
  boolean isAt(String characters) {
    return offset < text.length() && characters.indexOf(text.charAt(offset)) >= 0;
  }

  void skipBlanks() {
    while (isAt(BLANKS)) {
      take();
    }
  }

  char take() {
    char c = text.charAt(offset++);
    char meant = c == '\\' ? escaped() : c;
    takenTo = offset;
    joinLines();
    return meant;
  }

  private char escaped() {
    char c = text.charAt(offset++);
    return switch (c) {
      case 't' -> '\t';
      case 'r' -> '\r';
      case 'n' -> '\n';
      case 'f' -> '\f';
      case 'u' -> codeUnit();
      default -> c;
    };
  }

  private char codeUnit() {
    int end = offset + UNICODE_DIGITS;
    if (end <= text.length()
        && text.substring(offset, end).chars().allMatch(HexFormat::isHexDigit)) {
      offset = end;
      return (char) HexFormat.fromHexDigits(text, end - UNICODE_DIGITS, end);
    }
    errors.add(
        SyntaxRule.BAD_ESCAPE.at(
            source.span(offset - 2, offset),
            "\\u must be followed by four hexadecimal digits",
            "for a backslash, write \\\\; in a path, / also works"));
    return 'u';
  }

  /** Skips each backslash that ends a line, with the indentation of the next line. */
  private void joinLines() {
    while (isAt("\\")
        && (offset + 1 == text.length() || "\r\n".indexOf(text.charAt(offset + 1)) >= 0)) {
      offset = Math.min(text.length(), offset + (text.startsWith("\r\n", offset + 1) ? 3 : 2));
      while (isAt(BLANKS)) {
        offset++;
      }
    }
  }
}

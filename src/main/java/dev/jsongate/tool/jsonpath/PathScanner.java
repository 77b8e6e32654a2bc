package dev.jsongate.tool.jsonpath;

import dev.jsongate.finding.Words;
import dev.jsongate.schema.pattern.Cursor;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in a JSONPath expression, and the tokens that can be read there. */
final class PathScanner extends Cursor {
  private static final int DEEPEST = 100;
  private static final long LARGEST_INDEX = (1L << 53) - 1;
  private static final int LONGEST_INDEX = 17;

  private static final Pattern INTEGER = Pattern.compile("-?\\d++");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{4}");
  private static final String NAME_START = "A-Za-z_\\x{80}-\\x{D7FF}\\x{E000}-\\x{10FFFF}";
  private static final Pattern NAME =
      Pattern.compile("[" + NAME_START + "][0-9" + NAME_START + "]*+");
  private static final String NOT_IN_NAMES = " \t\r\n()\\[\\]=!<>&|.*'\"";
  private static final Pattern EXTENDED_NAME = Pattern.compile("[^" + NOT_IN_NAMES + "]++");
  private static final Pattern EXTENDED_NAME_IN_FILTER =
      Pattern.compile("[^," + NOT_IN_NAMES + "]++");

  private final PathDialect dialect;

  private int depth;

  PathScanner(String text, PathDialect dialect) {
    super(dialect == PathDialect.EXTENDED ? text.strip() : text);
    this.dialect = dialect;
  }

  PathDialect dialect() {
    return dialect;
  }

  boolean isExtended() {
    return dialect == PathDialect.EXTENDED;
  }

  boolean seesString() {
    return sees("'") || sees("\"");
  }

  void skipBlanks() {
    while (seesOneOf(" \t\r\n")) {
      next();
    }
  }

  /** Takes a token, with the blanks before and after it. */
  boolean takeSpaced(String token) {
    skipBlanks();
    boolean taken = take(token);
    skipBlanks();
    return taken;
  }

  /** Parses what is between the bracket at this position and its {@code closer}. */
  <T> T enclosed(String closer, Supplier<T> content) {
    int opener = position();
    next();
    if (++depth > DEEPEST) {
      throw error(opener, "brackets are nested more than " + DEEPEST + " deep");
    }
    skipBlanks();
    T result = content.get();
    skipBlanks();
    if (atEnd()) {
      throw error(opener, "this bracket is never closed");
    }
    if (!take(closer)) {
      throw expected(Words.quote(closer));
    }
    depth--;
    return result;
  }

  /** A name without quotes, or null if there is none. */
  @Nullable String name(boolean inFilter) {
    if (!isExtended()) {
      return takeText(NAME);
    }
    return takeText(inFilter ? EXTENDED_NAME_IN_FILTER : EXTENDED_NAME);
  }

  /** An index or a part of a slice, or null if there is none. */
  @Nullable Long integer() {
    int start = position();
    String digits = takeText(INTEGER);
    if (digits == null) {
      return null;
    }
    if (digits.length() > LONGEST_INDEX || Math.abs(Long.parseLong(digits)) > LARGEST_INDEX) {
      throw error(start, "an index must be between -" + LARGEST_INDEX + " and " + LARGEST_INDEX);
    }
    long value = Long.parseLong(digits);
    if (!isExtended() && !digits.equals(Long.toString(value))) {
      throw error(start, "write the index " + digits + " as " + value);
    }
    return value;
  }

  /** The value of the string whose opening quote is at this position. */
  String string() {
    int start = position();
    int quote = next();
    StringBuilder value = new StringBuilder();
    while (!take(Character.toString(quote))) {
      if (atEnd()) {
        throw error(start, "this string is never closed");
      }
      int c = next();
      if (c < ' ' && !isExtended()) {
        throw error(position() - 1, Words.character(c) + " must be escaped in a string");
      }
      value.appendCodePoint(c == '\\' && !atEnd() ? escaped(quote) : c);
    }
    if (!isExtended()
        && value.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw error(start, "this string has half of a surrogate pair");
    }
    return value.toString();
  }

  private int escaped(int quote) {
    int start = position() - 1;
    int c = next();
    if (c == 'u') {
      String digits = takeText(HEX);
      if (digits == null) {
        throw error(start, "\\u must be followed by four hexadecimal digits");
      }
      return Integer.parseInt(digits, 16);
    }
    int control = "bfnrt".indexOf(c);
    if (control >= 0) {
      return "\b\f\n\r\t".charAt(control);
    }
    if (c != quote && c != '/' && c != '\\' && !isExtended()) {
      throw error(start, "this is not an escape sequence; write \\\\ for a backslash");
    }
    return c;
  }

  IllegalArgumentException expected(String what) {
    return error(
        position(),
        "expected "
            + what
            + ", but found "
            + (atEnd()
                ? "the end of the path"
                : Words.quote(Character.toString(source().codePointAt(position())))));
  }

  /** The error for an extension in the standard dialect. */
  IllegalArgumentException notStandard(int offset, String extension, String advice) {
    return error(offset, extension + " is not part of RFC 9535; " + advice);
  }
}

package dev.jsongate.tree;

import java.util.HexFormat;

/**
 * Writes a value as JSON, from the tree alone. Users' files are formatted by the styles instead.
 */
public final class JsonWriter {
  private final StringBuilder out = new StringBuilder();
  private final String indent;

  private JsonWriter(String indent) {
    this.indent = indent;
  }

  public static String compact(JsonValue value) {
    return new JsonWriter("").write(value, 0).toString();
  }

  /** One member or item a line, with a final newline. */
  public static String pretty(JsonValue value) {
    return new JsonWriter("  ").write(value, 0).append('\n').toString();
  }

  /** A string as {@code JSON.stringify} writes it. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int named = "\"\\\b\f\n\r\t".indexOf(c);
      if (named >= 0) {
        quoted.append('\\').append("\"\\bfnrt".charAt(named));
      } else if (c < ' ' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }

  private StringBuilder write(JsonValue value, int depth) {
    if (value instanceof JsonObject object) {
      out.append('{');
      for (Member member : object.members()) {
        newLine(depth + 1).append(quote(member.name())).append(indent.isEmpty() ? ":" : ": ");
        write(member.value(), depth + 1).append(',');
      }
      return close(object.members().isEmpty(), depth).append('}');
    }
    if (value instanceof JsonArray array) {
      out.append('[');
      for (JsonValue item : array.items()) {
        newLine(depth + 1);
        write(item, depth + 1).append(',');
      }
      return close(array.items().isEmpty(), depth).append(']');
    }
    if (value instanceof JsonString string) {
      return out.append(quote(string.value()));
    }
    if (value instanceof JsonNumber number) {
      return out.append(number.text());
    }
    return out.append(value instanceof JsonBoolean flag ? String.valueOf(flag.value()) : "null");
  }

  private StringBuilder close(boolean empty, int depth) {
    if (empty) {
      return out;
    }
    out.setLength(out.length() - 1);
    return newLine(depth);
  }

  private StringBuilder newLine(int depth) {
    return indent.isEmpty() ? out : out.append('\n').append(indent.repeat(depth));
  }
}

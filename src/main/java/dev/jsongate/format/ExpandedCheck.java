package dev.jsongate.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.JsonArray;
import dev.jsongate.syntax.JsonObject;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Member;
import dev.jsongate.syntax.Syntax;
import java.util.List;

/**
 * A shortcut for a file that is already in the expanded style: it compares the gaps between values
 * where they stand, without printing. Whatever it doesn't accept goes to the {@link Printer}.
 */
final class ExpandedCheck {
  private final String text;
  private final String lineEnding;
  private final String indent;

  /** A comma, a line break, and the indentation of the deepest level so far. */
  private byte[] separator = new byte[0];

  private final byte[] bytes;

  private ExpandedCheck(String text, Form form) {
    this.text = text;
    this.bytes = text.getBytes(ISO_8859_1);
    this.lineEnding = form.lineEnding().in(text);
    this.indent = form.indent().text();
  }

  static boolean accepts(Document document, Form form) {
    if (form.style() != Style.EXPANDED
        || form.sortKeys()
        || document.syntax() == Syntax.JSONL
        || !document.comments().isEmpty()) {
      return false;
    }
    ExpandedCheck check = new ExpandedCheck(document.source().text(), form);
    JsonValue root = document.root();
    return check.bytes.length == check.text.length()
        && root.start() == 0
        && check.isBreak(root.end(), check.bytes.length, 0, false)
        && check.value(root, 0);
  }

  private boolean value(JsonValue value, int depth) {
    return value instanceof JsonObject object
        ? object(object, depth)
        : !(value instanceof JsonArray array) || array(array, depth);
  }

  private boolean object(JsonObject object, int depth) {
    int at = object.start() + 1;
    for (int i = 0; i < object.size(); i++) {
      Member member = object.member(i);
      JsonValue value = member.value();
      int colon = member.keyEnd();
      if (!isBreak(at, member.start(), depth + 1, i > 0)
          || value.start() != colon + 2
          || bytes[colon] != ':'
          || bytes[colon + 1] != ' '
          || !value(value, depth + 1)) {
        return false;
      }
      at = value.end();
    }
    return object.size() == 0
        ? object.end() == at + 1
        : isBreak(at, object.end() - 1, depth, false);
  }

  private boolean array(JsonArray array, int depth) {
    int at = array.start() + 1;
    List<JsonValue> items = array.items();
    for (int i = 0, size = items.size(); i < size; i++) {
      JsonValue item = items.get(i);
      if (!isBreak(at, item.start(), depth + 1, i > 0) || !value(item, depth + 1)) {
        return false;
      }
      at = item.end();
    }
    return items.isEmpty() ? array.end() == at + 1 : isBreak(at, array.end() - 1, depth, false);
  }

  private boolean isBreak(int from, int to, int depth, boolean comma) {
    int length = 1 + lineEnding.length() + depth * indent.length();
    if (length > separator.length) {
      separator = ("," + lineEnding + indent.repeat(2 * depth + 8)).getBytes(ISO_8859_1);
    }
    int skipped = comma ? 0 : 1;
    if (to - from != length - skipped) {
      return false;
    }
    for (int i = skipped; i < length; i++) {
      if (bytes[from + i - skipped] != separator[i]) {
        return false;
      }
    }
    return true;
  }
}

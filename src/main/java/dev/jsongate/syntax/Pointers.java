package dev.jsongate.syntax;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.jsongate.finding.Words;

/** JSON pointers (RFC 6901), as strings. */
public final class Pointers {
  private Pointers() {}

  public static String child(String parent, String name) {
    return parent + "/" + name.replace("~", "~0").replace("/", "~1");
  }

  public static String child(String parent, int index) {
    return parent + "/" + index;
  }

  /** The unescaped steps of a pointer that is empty or starts with a slash. */
  public static List<String> steps(String pointer) {
    return Arrays.stream(pointer.split("/", -1)).skip(1).map(step -> step.replace("~1", "/").replace("~0", "~")).toList();
  }

  public static @Nullable JsonValue find(JsonValue root, String pointer) {
    JsonValue value = root;
    for (String step : steps(pointer)) {
      value = step(value, step);
    }
    return value;
  }

  public static @Nullable JsonValue step(@Nullable JsonValue parent, String step) {
    if (parent instanceof JsonArray array && step.matches("0|[1-9][0-9]{0,8}")) {
      int index = Integer.parseInt(step);
      return index < array.items().size() ? array.items().get(index) : null;
    }
    return parent instanceof JsonObject object ? object.get(step) : null;
  }

  /** The pointer of a value in a tree, found by its span; that of the nearest value around it if YAML moved it. */
  public static String of(JsonValue value, JsonValue root) {
    String pointer = "";
    for (JsonValue at = root; at.start() != value.start() || at.end() != value.end(); ) {
      List<JsonValue> children = Values.children(at);
      int index = 0;
      while (index < children.size() && (children.get(index).start() > value.start() || children.get(index).end() < value.end())) {
        index++;
      }
      if (index == children.size()) {
        break;
      }
      pointer = at instanceof JsonObject object ? child(pointer, object.members().get(index).name()) : child(pointer, index);
      at = children.get(index);
    }
    return pointer;
  }

  /** Whether {@code pointer} is {@code ancestor} or lies inside it. */
  public static boolean isWithin(String pointer, String ancestor) {
    return pointer.startsWith(ancestor) && (pointer.length() == ancestor.length() || pointer.charAt(ancestor.length()) == '/');
  }

  /** A pointer for a message, where the empty one would be invisible. */
  public static String show(String pointer) {
    return pointer.isEmpty() ? "the document" : Words.shorten(pointer, 200);
  }
}

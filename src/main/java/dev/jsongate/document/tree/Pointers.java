package dev.jsongate.document.tree;

import dev.jsongate.finding.Words;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** JSON pointers (RFC 6901), as strings. */
public final class Pointers {
  private static final int LONGEST_INDEX = 9;

  private Pointers() {}

  public static String child(String parent, String name) {
    return parent + "/" + name.replace("~", "~0").replace("/", "~1");
  }

  public static String child(String parent, int index) {
    return parent + "/" + index;
  }

  /** The pointer of the parent of a value that isn't the root. */
  public static String parent(String pointer) {
    return pointer.substring(0, pointer.lastIndexOf('/'));
  }

  /** The unescaped steps of a pointer that is empty or starts with a slash. */
  public static List<String> steps(String pointer) {
    List<String> steps = new ArrayList<>();
    for (int slash = pointer.indexOf('/'); slash >= 0; ) {
      int start = slash + 1;
      slash = pointer.indexOf('/', start);
      String step = pointer.substring(start, slash < 0 ? pointer.length() : slash);
      steps.add(step.indexOf('~') < 0 ? step : step.replace("~1", "/").replace("~0", "~"));
    }
    return Collections.unmodifiableList(steps);
  }

  public static @Nullable JsonValue find(JsonValue root, String pointer) {
    JsonValue value = root;
    for (String step : steps(pointer)) {
      value = step(value, step);
    }
    return value;
  }

  public static @Nullable JsonValue step(@Nullable JsonValue parent, String step) {
    if (parent instanceof JsonArray array && isIndex(step)) {
      int index = Integer.parseInt(step);
      return index < array.items().size() ? array.items().get(index) : null;
    }
    return parent instanceof JsonObject object ? object.get(step) : null;
  }

  /** An index has no sign and no leading zero, and fits an int. */
  private static boolean isIndex(String step) {
    boolean isIndex = step.equals("0") || (!step.isEmpty() && step.charAt(0) != '0');
    for (int i = 0; isIndex && i < step.length(); i++) {
      isIndex = i < LONGEST_INDEX && step.charAt(i) >= '0' && step.charAt(i) <= '9';
    }
    return isIndex;
  }

  /**
   * The pointer of a key or value in a tree, found by its span; that of the nearest value around it
   * if YAML moved it.
   */
  public static String of(JsonValue part, JsonValue root) {
    if (root.start() == part.start() && root.end() == part.end()) {
      return "";
    }
    if (root instanceof JsonObject object) {
      int index =
          search(
              object.size(),
              i -> object.member(i).start() <= part.start(),
              i -> contains(object.member(i), part));
      return index < 0
          ? ""
          : child("", object.member(index).name()) + of(part, object.member(index).value());
    }
    List<JsonValue> items = root instanceof JsonArray array ? array.items() : List.of();
    int index =
        search(
            items.size(),
            i -> items.get(i).start() <= part.start(),
            i -> contains(items.get(i), part));
    return index < 0 ? "" : child("", index) + of(part, items.get(index));
  }

  /** The same for a place in the text of the tree. */
  public static String at(Span place, JsonValue root) {
    return of(new JsonNull(place.start(), place.end()), root);
  }

  /**
   * The index of the child that holds a place, or -1. It is the last child that starts by then,
   * unless YAML's merges or TOML's tables have put the children out of the order of the text.
   */
  private static int search(int size, IntPredicate startsByThen, IntPredicate holds) {
    int low = 0;
    for (int high = size; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (startsByThen.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low < size && holds.test(low)
        ? low
        : IntStream.range(0, size).filter(holds).findFirst().orElse(-1);
  }

  private static boolean contains(Member member, JsonValue part) {
    return (member.start() <= part.start() && part.end() <= member.keyEnd())
        || contains(member.value(), part);
  }

  private static boolean contains(JsonValue outer, JsonValue inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }

  /** Whether {@code pointer} is {@code ancestor} or lies inside it. */
  public static boolean isWithin(String pointer, String ancestor) {
    return pointer.startsWith(ancestor)
        && (pointer.length() == ancestor.length() || pointer.charAt(ancestor.length()) == '/');
  }

  /** A pointer for a message, where the empty pointer would be invisible. */
  public static String show(String pointer) {
    return pointer.isEmpty() ? "the document" : Words.shorten(pointer, 200);
  }
}

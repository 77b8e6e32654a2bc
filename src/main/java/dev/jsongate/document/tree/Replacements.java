package dev.jsongate.document.tree;

import java.util.ArrayList;
import java.util.List;

/** Copies of a value in which one part is replaced. */
public final class Replacements {
  private Replacements() {}

  public static JsonValue child(JsonValue container, int index, JsonValue replacement) {
    if (container instanceof JsonObject object) {
      List<Member> members = new ArrayList<>(object.members());
      members.set(index, members.get(index).with(replacement));
      return JsonObject.of(members);
    }
    List<JsonValue> items = new ArrayList<>(Values.children(container));
    items.set(index, replacement);
    return JsonArray.of(items);
  }

  /** Replaces the part that a list of keys and indexes leads to. */
  public static JsonValue at(JsonValue value, List<String> steps, JsonValue replacement) {
    if (steps.isEmpty()) {
      return replacement;
    }
    int index =
        value instanceof JsonObject object
            ? object.names().indexOf(steps.get(0))
            : Integer.parseInt(steps.get(0));
    JsonValue child = Values.children(value).get(index);
    return child(value, index, at(child, steps.subList(1, steps.size()), replacement));
  }
}

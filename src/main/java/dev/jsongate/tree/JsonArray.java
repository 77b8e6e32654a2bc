package dev.jsongate.tree;

import java.util.List;

/** An array. */
public record JsonArray(List<JsonValue> items, int start, int end) implements JsonValue {
  public JsonArray {
    items = List.copyOf(items);
  }

  public static JsonArray of(List<? extends JsonValue> items) {
    return new JsonArray(List.copyOf(items), 0, 0);
  }

  @Override
  public JsonType type() {
    return JsonType.ARRAY;
  }
}

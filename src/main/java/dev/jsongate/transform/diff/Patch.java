package dev.jsongate.transform.diff;

import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.ObjectBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * An RFC 6902 patch, as it is built. Each operation's indexes are those that hold after the ones
 * before it.
 */
public final class Patch {
  private final List<JsonValue> operations = new ArrayList<>();

  void add(String path, JsonValue value) {
    operations.add(operation("add", path).put("value", value).build());
  }

  void replace(String path, JsonValue value) {
    operations.add(operation("replace", path).put("value", value).build());
  }

  void remove(String path) {
    operations.add(operation("remove", path).build());
  }

  void move(String from, String path) {
    operations.add(operation("move", path).put("from", from).build());
  }

  private static ObjectBuilder operation(String name, String path) {
    return new ObjectBuilder().put("op", name).put("path", path);
  }

  public JsonArray toJson() {
    return JsonArray.of(operations);
  }
}

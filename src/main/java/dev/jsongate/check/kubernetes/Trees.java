package dev.jsongate.check.kubernetes;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import java.util.ArrayList;
import java.util.List;

/** Makes values that stand at the place of another value, so that findings can point there. */
final class Trees {
  private Trees() {}

  static JsonString string(JsonValue at, String text) {
    return new JsonString(text, at.start(), at.start());
  }

  static JsonArray strings(JsonValue at, String... texts) {
    List<JsonValue> items = new ArrayList<>();
    for (String text : texts) {
      items.add(string(at, text));
    }
    return new JsonArray(items, at.start(), at.start());
  }

  static Member member(String name, JsonValue value) {
    return new Member(name, value.start(), value.start(), value);
  }

  static JsonObject object(JsonValue at, List<Member> members) {
    return new JsonObject(members, at.start(), at.end());
  }

  static JsonObject ofType(JsonValue at, String type) {
    return object(at, List.of(member("type", string(at, type))));
  }

  /** The object with a member added or replaced. */
  static JsonObject with(JsonObject object, String name, JsonValue value) {
    List<Member> members = new ArrayList<>(object.members());
    members.removeIf(member -> member.name().equals(name));
    members.add(member(name, value));
    return object(object, members);
  }
}

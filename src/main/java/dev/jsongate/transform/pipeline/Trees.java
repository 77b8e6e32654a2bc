package dev.jsongate.transform.pipeline;

import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes values that stand where the one they came from stood. */
final class Trees {
  private Trees() {}

  static JsonObject object(List<Member> members, JsonValue place) {
    return new JsonObject(members, place.start(), place.end());
  }

  static JsonArray array(List<JsonValue> items, JsonValue place) {
    return new JsonArray(items, place.start(), place.end());
  }

  static JsonString string(String text, JsonValue place) {
    return new JsonString(text, place.start(), place.end());
  }

  static Member field(String name, JsonValue value, JsonValue place) {
    return new Member(name, place.start(), place.end(), placed(value, place));
  }

  /** A copy of a value from the pipeline, whose own offsets mean nothing in the input. */
  static JsonValue placed(JsonValue value, JsonValue place) {
    if (value instanceof JsonObject object) {
      return object(
          object.members().stream()
              .map(member -> field(member.name(), member.value(), place))
              .toList(),
          place);
    }
    if (value instanceof JsonArray array) {
      return array(array.items().stream().map(item -> placed(item, place)).toList(), place);
    }
    if (value instanceof JsonNumber number) {
      return new JsonNumber(number.text(), place.start(), place.end());
    }
    if (value instanceof JsonBoolean flag) {
      return new JsonBoolean(flag.value(), place.start(), place.end());
    }
    return value instanceof JsonString text
        ? string(text.value(), place)
        : new JsonNull(place.start(), place.end());
  }

  /** An array with each item changed, and any other value changed itself. */
  static JsonValue eachItem(JsonValue value, UnaryOperator<JsonValue> change) {
    return value instanceof JsonArray array
        ? array(array.items().stream().map(change).toList(), array)
        : change.apply(value);
  }

  /** Changes an object, or each object of an array. */
  static JsonValue eachRecord(JsonValue value, Function<JsonObject, JsonValue> change) {
    return eachItem(value, item -> item instanceof JsonObject record ? change.apply(record) : item);
  }

  /**
   * Changes the fields of an object, also inside arrays. It is for {@code change} to go on into
   * their values.
   */
  static JsonValue eachField(JsonValue value, Work work, UnaryOperator<Member> change) {
    if (value instanceof JsonObject object) {
      Fields fields = new Fields(object, work);
      object.distinctMembers().forEach(member -> fields.add(change.apply(member)));
      return fields.build();
    }
    return value instanceof JsonArray
        ? eachItem(value, item -> eachField(item, work, change))
        : value;
  }

  /** Changes the scalars at any depth. */
  static JsonValue eachScalar(JsonValue value, UnaryOperator<JsonValue> change) {
    if (value instanceof JsonObject object) {
      return object(
          object.distinctMembers().stream()
              .map(member -> member.with(eachScalar(member.value(), change)))
              .toList(),
          object);
    }
    return value instanceof JsonArray
        ? eachItem(value, item -> eachScalar(item, change))
        : change.apply(value);
  }
}

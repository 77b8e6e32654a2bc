package dev.jsongate.tool.transform.step;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Builds new values that have the span of their origin, and walks trees to change them. */
public final class Trees {
  private Trees() {}

  public static JsonObject object(List<Member> members, JsonValue origin) {
    return new JsonObject(members, origin.start(), origin.end());
  }

  public static JsonArray array(List<JsonValue> items, JsonValue origin) {
    return new JsonArray(items, origin.start(), origin.end());
  }

  public static JsonString string(String text, JsonValue origin) {
    return new JsonString(text, origin.start(), origin.end());
  }

  public static Member field(String name, JsonValue value, JsonValue origin) {
    return new Member(name, origin.start(), origin.end(), copyAt(value, origin));
  }

  /** A copy of a value from the pipeline, whose own offsets mean nothing in the input. */
  public static JsonValue copyAt(JsonValue value, JsonValue origin) {
    if (value instanceof JsonObject object) {
      return object(
          object.members().stream()
              .map(member -> field(member.name(), member.value(), origin))
              .toList(),
          origin);
    }
    if (value instanceof JsonArray array) {
      return array(array.items().stream().map(item -> copyAt(item, origin)).toList(), origin);
    }
    if (value instanceof JsonNumber number) {
      return new JsonNumber(number.text(), origin.start(), origin.end());
    }
    if (value instanceof JsonBoolean flag) {
      return new JsonBoolean(flag.value(), origin.start(), origin.end());
    }
    return value instanceof JsonString text
        ? string(text.value(), origin)
        : new JsonNull(origin.start(), origin.end());
  }

  /** Changes each item of an array, or else the value itself. */
  public static JsonValue eachItem(JsonValue value, UnaryOperator<JsonValue> change) {
    return value instanceof JsonArray ? Values.mapChildren(value, change) : change.apply(value);
  }

  /** Changes an object, or each object of an array. */
  public static JsonValue eachRecord(JsonValue value, Function<JsonObject, JsonValue> change) {
    return eachItem(value, item -> item instanceof JsonObject record ? change.apply(record) : item);
  }

  /**
   * Changes the fields of an object, also inside arrays. To reach nested objects, {@code change}
   * must recurse into the values.
   */
  public static JsonValue eachField(
      JsonValue value, StepContext context, UnaryOperator<Member> change) {
    if (value instanceof JsonObject object) {
      UniqueFields fields = new UniqueFields(object, context);
      object.distinctMembers().forEach(member -> fields.add(change.apply(member)));
      return fields.build();
    }
    return Values.mapChildren(value, item -> eachField(item, context, change));
  }

  /** Changes the scalars at any depth. */
  public static JsonValue eachScalar(JsonValue value, UnaryOperator<JsonValue> change) {
    return Values.isContainer(value)
        ? Values.mapChildren(value, child -> eachScalar(child, change))
        : change.apply(value);
  }
}

package dev.jsongate.document.tree;

import dev.jsongate.finding.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Equality and display of values as JSON means them, apart from spans, key order and spelling. */
public final class Values {
  private Values() {}

  public static boolean same(JsonValue a, JsonValue b) {
    if (a instanceof JsonString x && b instanceof JsonString y) {
      return x.value().equals(y.value());
    }
    if (a instanceof JsonObject x && b instanceof JsonObject y) {
      return haveSameMembers(x, y);
    }
    if (a instanceof JsonArray x && b instanceof JsonArray y) {
      return haveSameItems(x.items(), y.items());
    }
    return a.type() == b.type() && key(a).equals(key(b));
  }

  private static boolean haveSameMembers(JsonObject a, JsonObject b) {
    List<Member> members = a.distinctMembers();
    for (Member member : members) {
      JsonValue other = b.get(member.name());
      if (other == null || !same(member.value(), other)) {
        return false;
      }
    }
    return members.size() == b.distinctMembers().size();
  }

  private static boolean haveSameItems(List<JsonValue> a, List<JsonValue> b) {
    boolean areSame = a.size() == b.size();
    for (int i = 0; areSame && i < a.size(); i++) {
      areSame = same(a.get(i), b.get(i));
    }
    return areSame;
  }

  /** A text that two values share exactly when they are the same. */
  public static String key(JsonValue value) {
    StringBuilder key = new StringBuilder();
    appendKey(value, key);
    return key.toString();
  }

  private static void appendKey(JsonValue value, StringBuilder key) {
    if (value instanceof JsonObject object) {
      List<Member> members = new ArrayList<>(object.distinctMembers());
      members.sort(Comparator.comparing(Member::name));
      key.append('{');
      for (Member member : members) {
        appendKey(member.key(), key);
        appendKey(member.value(), key);
      }
      key.append('}');
    } else if (value instanceof JsonArray array) {
      key.append('[');
      for (JsonValue item : array.items()) {
        appendKey(item, key);
      }
      key.append(']');
    } else if (value instanceof JsonString string) {
      key.append('"').append(string.value().length()).append(':').append(string.value());
    } else if (value instanceof JsonNumber number && number.isFinite()) {
      key.append(number.decimal().stripTrailingZeros()).append(',');
    } else {
      key.append(JsonWriter.compact(value)).append(',');
    }
  }

  /** A value for a message: a scalar itself, cut if it is long, and a container by its type. */
  public static String show(JsonValue value) {
    if (value instanceof JsonString string) {
      return JsonWriter.quote(Words.shorten(string.value(), 80));
    }
    return isContainer(value)
        ? value.type().phrase()
        : Words.shorten(JsonWriter.compact(value), 80);
  }

  /** A string as it is, and any other value as JSON. */
  public static String text(JsonValue value) {
    return value instanceof JsonString string ? string.value() : JsonWriter.compact(value);
  }

  public static boolean isContainer(JsonValue value) {
    return value instanceof JsonObject || value instanceof JsonArray;
  }

  /** The number of code points, items or distinct members; 0 for any other value. */
  public static int size(JsonValue value) {
    if (value instanceof JsonString string) {
      return string.value().codePointCount(0, string.value().length());
    }
    return value instanceof JsonObject object
        ? object.distinctMembers().size()
        : children(value).size();
  }

  /** The items of an array, the values of an object, and nothing for a scalar. */
  public static List<JsonValue> children(JsonValue value) {
    if (value instanceof JsonObject object) {
      JsonValue[] values = new JsonValue[object.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = object.member(i).value();
      }
      return List.of(values);
    }
    return value instanceof JsonArray array ? array.items() : List.of();
  }

  /** The container with each item or value changed, at the same span. A scalar stays as it is. */
  public static JsonValue mapChildren(JsonValue value, UnaryOperator<JsonValue> change) {
    if (value instanceof JsonObject object) {
      List<Member> members = new ArrayList<>(object.distinctMembers());
      members.replaceAll(member -> member.with(change.apply(member.value())));
      return new JsonObject(members, object.start(), object.end());
    }
    return value instanceof JsonArray array
        ? new JsonArray(array.items().stream().map(change).toList(), array.start(), array.end())
        : value;
  }
}

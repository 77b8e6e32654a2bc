package dev.jsongate.schema.model;

import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Values;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One keyword of a subschema, in the terms of draft 2020-12.
 *
 * @param source the keyword as it is written, which in an older draft may be another
 * @param value the keyword's value, for one that asserts something itself
 * @param schemas its subschemas, in order
 * @param named its subschemas by name or pattern, where it has such
 */
public record Clause(
    Keyword keyword,
    Member source,
    JsonValue value,
    List<Subschema> schemas,
    Map<String, Subschema> named) {

  /** The only subschema. */
  public Subschema schema() {
    return schemas.get(0);
  }

  public BigDecimal number() {
    return ((JsonNumber) value).decimal();
  }

  /** The value of a keyword that counts; no string, array or object is larger than an int. */
  public int count() {
    return number().min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
  }

  public String text() {
    return ((JsonString) value).value();
  }

  /** The names of {@code type} or {@code required}. */
  public List<String> names() {
    return strings(value);
  }

  /** The values that {@code enum} or {@code const} allows. */
  public List<JsonValue> allowed() {
    return keyword == Keyword.CONST ? List.of(value) : Values.children(value);
  }

  /** The names that {@code dependentRequired} asks for, by the name that triggers them. */
  public Map<String, List<String>> dependents() {
    Map<String, List<String>> dependents = new LinkedHashMap<>();
    ((JsonObject) value)
        .members()
        .forEach(member -> dependents.put(member.name(), strings(member.value())));
    return dependents;
  }

  private static List<String> strings(JsonValue value) {
    List<JsonValue> items = value instanceof JsonArray array ? array.items() : List.of(value);
    return items.stream().map(item -> ((JsonString) item).value()).toList();
  }
}

package dev.jsongate.schema.model;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.extension.CustomAssertion;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One keyword of a subschema, in the terms of draft 2020-12.
 *
 * @param source the keyword as it is written, which may have another name in an older draft
 * @param value the keyword's value, if the keyword is an assertion
 * @param schemas its subschemas, in order
 * @param named its subschemas by name or pattern, if the keyword holds a map
 * @param custom what it asserts, if the keyword is {@link Keyword#CUSTOM}
 */
public record Clause(
    Keyword keyword,
    Member source,
    JsonValue value,
    List<Subschema> schemas,
    Map<String, Subschema> named,
    @Nullable CustomAssertion custom) {

  private static final Map<String, JsonType> TYPES =
      Map.of(
          "null", JsonType.NULL,
          "boolean", JsonType.BOOLEAN,
          "integer", JsonType.NUMBER,
          "number", JsonType.NUMBER,
          "string", JsonType.STRING,
          "array", JsonType.ARRAY,
          "object", JsonType.OBJECT);

  /** The clause of a standard keyword. */
  public Clause(
      Keyword keyword,
      Member source,
      JsonValue value,
      List<Subschema> schemas,
      Map<String, Subschema> named) {
    this(keyword, source, value, schemas, named, null);
  }

  public static Clause of(Member source, CustomAssertion custom) {
    return new Clause(Keyword.CUSTOM, source, source.value(), List.of(), Map.of(), custom);
  }

  /** The keyword's name in draft 2020-12, or that of the custom keyword. */
  public String name() {
    return custom == null ? keyword.spelling() : source.name();
  }

  /** Orders the clauses of a subschema. It is 0 if both are for the same keyword. */
  public int compareKeywords(Clause other) {
    return keyword == other.keyword
        ? name().compareTo(other.name())
        : keyword.compareTo(other.keyword);
  }

  public boolean isReference() {
    return keyword.holds() == Keyword.Holds.REFERENCE;
  }

  /** The only subschema. */
  public Subschema schema() {
    return schemas.get(0);
  }

  public BigDecimal number() {
    return ((JsonNumber) value).decimal();
  }

  /**
   * The value of a keyword such as {@code minItems}. No string, array or object is larger than an
   * int.
   */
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

  /** Whether {@code type} allows the type of this name. An integer is a number. */
  public boolean allowsType(String name) {
    List<String> names = names();
    return names.contains(name) || (name.equals("integer") && names.contains("number"));
  }

  /** The kinds of value that {@code type} names. A name that no draft has stands for none. */
  public List<JsonType> types() {
    List<JsonType> types = new ArrayList<>(2);
    for (String name : names()) {
      JsonType type = TYPES.get(name);
      if (type != null && !types.contains(type)) {
        types.add(type);
      }
    }
    return types;
  }

  /** The values that {@code enum} or {@code const} allows. */
  public List<JsonValue> allowed() {
    return keyword == Keyword.CONST ? List.of(value) : Values.children(value);
  }

  /** The names that {@code dependentRequired} requires, by the name that triggers them. */
  public Map<String, List<String>> dependents() {
    Map<String, List<String>> dependents = new LinkedHashMap<>();
    ((JsonObject) value)
        .members()
        .forEach(member -> dependents.put(member.name(), strings(member.value())));
    return dependents;
  }

  private static List<String> strings(JsonValue value) {
    if (!(value instanceof JsonArray array)) {
      return List.of(((JsonString) value).value());
    }
    List<String> strings = new ArrayList<>(array.items().size());
    for (JsonValue item : array.items()) {
      strings.add(((JsonString) item).value());
    }
    return strings;
  }
}

package dev.jsongate.transform.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Words;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Values;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts the values of some keys, at any depth, where that loses nothing. */
record Coerce(Keys keys, Map<String, Type> types, boolean nullOnError) implements Rewrite {
  private static final Set<String> TRUE = Set.of("true", "yes", "y", "on", "1");
  private static final Set<String> FALSE = Set.of("false", "no", "n", "off", "0");

  /** What a value can be converted to. */
  enum Type {
    STRING,
    NUMBER,
    INTEGER,
    BOOLEAN
  }

  static Coerce of(Options options) {
    Keys keys = options.keys("types");
    Map<String, Type> types = new HashMap<>();
    keys.names().forEach(key -> types.put(key, options.section("types").choice(key, Type.STRING)));
    return new Coerce(keys, types, options.text("onError", "fail").equals("null"));
  }

  @Override
  public Reach reach() {
    return Reach.VALUES;
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    return Trees.eachField(
        value,
        work,
        field ->
            field.with(
                keys.meet(field.name())
                    ? coerce(field.name(), field.value(), work)
                    : apply(field.value(), work)));
  }

  private JsonValue coerce(String key, JsonValue value, Work work) {
    if (value instanceof JsonArray) {
      return Trees.eachItem(value, item -> coerce(key, item, work));
    }
    Type type = requireNonNull(types.get(key));
    JsonValue converted =
        value instanceof JsonNull
            ? value
            : value instanceof JsonObject ? null : convert(value, type, work);
    if (converted != null || nullOnError) {
      return Trees.placed(requireNonNullElse(converted, JsonNull.MADE), value);
    }
    String shown = Values.show(value);
    work.report(
        work.at(
                TransformRules.INCONVERTIBLE,
                value,
                Words.quote(key)
                    + " is "
                    + shown
                    + ", which doesn't convert to "
                    + (type == Type.INTEGER ? "an " : "a ")
                    + Words.of(type))
            .quoting(shown)
            .withHelp(help(value, type) + ", or set \"onError\": \"null\""));
    return value;
  }

  private static String help(JsonValue value, Type type) {
    if (Values.text(value).isBlank()) {
      return "drop or replace empty strings in an earlier clean or map step";
    }
    return switch (type) {
      case STRING -> "limit the step by paths";
      case NUMBER -> "write it as in -1234.5";
      case INTEGER -> "write a whole number, as in -1234";
      case BOOLEAN -> "write true, yes, y, on or 1; or false, no, n, off or 0";
    };
  }

  private static @Nullable JsonValue convert(JsonValue scalar, Type type, Work work) {
    return switch (type) {
      case STRING -> JsonString.of(Values.text(scalar));
      case NUMBER -> number(scalar, work);
      case INTEGER -> integer(number(scalar, work));
      case BOOLEAN -> truth(scalar);
    };
  }

  private static @Nullable JsonNumber number(JsonValue scalar, Work work) {
    if (scalar instanceof JsonString string) {
      return JsonNumber.in(
          Trees.string(Blanks.trim(string.value()), string),
          work.document().source(),
          work.limits());
    }
    return scalar instanceof JsonNumber number ? number : null;
  }

  private static @Nullable JsonNumber integer(@Nullable JsonNumber number) {
    if (number == null || !number.isInteger()) {
      return null;
    }
    return number.isPlainInteger() ? number : JsonNumber.of(number.decimal());
  }

  private static @Nullable JsonBoolean truth(JsonValue scalar) {
    JsonValue plain =
        scalar instanceof JsonNumber number ? requireNonNullElse(integer(number), number) : scalar;
    String word = Blanks.trim(Values.text(plain)).toLowerCase(Locale.ROOT);
    return TRUE.contains(word) || FALSE.contains(word) ? JsonBoolean.of(TRUE.contains(word)) : null;
  }
}

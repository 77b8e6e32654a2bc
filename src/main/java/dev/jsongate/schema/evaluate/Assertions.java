package dev.jsongate.schema.evaluate;

import dev.jsongate.document.tree.Decimals;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.StringFormat;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.ValueSet;
import dev.jsongate.schema.pattern.EcmaPattern;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The keywords that look at a value itself, decided on our own tree. {@link QuickCheck} uses all of
 * them, and {@link Evaluation} those that networknt must not decide.
 */
final class Assertions {
  private static final int MOST_TO_COMPARE = 16;

  /** One keyword, with its value read once. */
  interface Assertion {
    boolean holds(JsonValue value, Limits limits);
  }

  private Assertions() {}

  /**
   * Whether networknt gets the keyword wrong, or needs a copy of the whole value for it. Beside
   * {@code "type": "integer"} it cuts numbers to a long, and it knows formats that no draft has.
   */
  static boolean replacesNetworknt(Subschema schema, Keyword keyword) {
    return switch (keyword) {
      case FORMAT, ENUM, CONST, UNIQUE_ITEMS, CUSTOM -> true;
      case TYPE -> schema.draft() == Draft.DRAFT_4;
      default -> keyword.appliesTo() == JsonType.NUMBER;
    };
  }

  /** Null if the keyword is an extension's, or depends on subschemas. */
  static @Nullable Assertion of(Subschema schema, Clause clause) {
    return switch (clause.keyword()) {
      case TYPE -> ofType(clause, schema.draft() == Draft.DRAFT_4);
      case ENUM, CONST -> among(schema.allowedBy(clause));
      case MINIMUM -> bounded(clause.number(), order -> order >= 0);
      case EXCLUSIVE_MINIMUM -> bounded(clause.number(), order -> order > 0);
      case MAXIMUM -> bounded(clause.number(), order -> order <= 0);
      case EXCLUSIVE_MAXIMUM -> bounded(clause.number(), order -> order < 0);
      case MULTIPLE_OF -> multipleOf(clause.number());
      case MIN_LENGTH, MIN_ITEMS, MIN_PROPERTIES ->
          sized(clause.keyword(), clause.count(), Integer.MAX_VALUE);
      case MAX_LENGTH, MAX_ITEMS, MAX_PROPERTIES -> sized(clause.keyword(), 0, clause.count());
      case PATTERN -> matching(schema.pattern(clause.text()));
      case FORMAT -> formatted(StringFormat.named(clause.text()).orElseThrow());
      case UNIQUE_ITEMS ->
          (value, limits) -> !(value instanceof JsonArray array) || areUnique(array.items());
      case REQUIRED -> requiring(clause.names());
      case DEPENDENT_REQUIRED -> requiring(clause.dependents());
      default -> null;
    };
  }

  /** In draft 4, an integer is a number written without a fraction or exponent. */
  private static Assertion ofType(Clause clause, boolean isDraft4) {
    List<JsonType> types = clause.types();
    boolean allowsFractions = clause.allowsType("number");
    boolean allowsIntegers = clause.allowsType("integer");
    return (value, limits) ->
        value instanceof JsonNumber number
            ? allowsFractions
                || (allowsIntegers && (isDraft4 ? number.isPlainInteger() : number.isInteger()))
            : types.contains(value.type());
  }

  private static Assertion among(ValueSet allowed) {
    return (value, limits) -> allowed.contains(value);
  }

  /** An infinity is beyond every bound on its side, and NaN is within none. */
  private static Assertion bounded(BigDecimal bound, IntPredicate allowsOrder) {
    return (value, limits) -> {
      if (!(value instanceof JsonNumber number)) {
        return true;
      }
      return number.isFinite()
          ? allowsOrder.test(number.decimal().compareTo(bound))
          : !number.text().equals("NaN")
              && allowsOrder.test(number.text().startsWith("-") ? -1 : 1);
    };
  }

  private static Assertion multipleOf(BigDecimal divisor) {
    return (value, limits) ->
        !(value instanceof JsonNumber number)
            || (number.isFinite() && Decimals.divides(divisor, number.decimal()));
  }

  private static Assertion sized(Keyword keyword, int least, int most) {
    return (value, limits) -> {
      if (value.type() != keyword.appliesTo()) {
        return true;
      }
      int size = Values.size(value);
      return size >= least && size <= most;
    };
  }

  private static Assertion matching(EcmaPattern pattern) {
    return (value, limits) ->
        !(value instanceof JsonString string) || Patterns.find(pattern, string.value(), limits);
  }

  private static Assertion formatted(StringFormat format) {
    return (value, limits) ->
        !(value instanceof JsonString string) || Formats.matches(format, string.value());
  }

  private static Assertion requiring(List<String> names) {
    return (value, limits) -> !(value instanceof JsonObject object) || hasAll(object, names);
  }

  private static Assertion requiring(Map<String, List<String>> dependents) {
    return (value, limits) ->
        !(value instanceof JsonObject object)
            || dependents.entrySet().stream()
                .allMatch(entry -> !object.has(entry.getKey()) || hasAll(object, entry.getValue()));
  }

  private static boolean hasAll(JsonObject object, List<String> names) {
    for (String name : names) {
      if (!object.has(name)) {
        return false;
      }
    }
    return true;
  }

  static boolean areUnique(List<JsonValue> items) {
    if (items.size() > MOST_TO_COMPARE) {
      Set<String> keys = new HashSet<>();
      return items.stream().allMatch(item -> keys.add(Values.key(item)));
    }
    for (int i = 1; i < items.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (Values.same(items.get(i), items.get(j))) {
          return false;
        }
      }
    }
    return true;
  }
}

package dev.jsongate.schema.evaluate;

import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.pattern.EcmaPattern;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.StringFormat;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.Decimals;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonType;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keywords of a subschema that look at a value itself, read once for {@link QuickCheck}. */
final class QuickAssertions {
  private static final int MOST_TO_COMPARE = 8;

  private static final int DIGITS_IN_LONG = 18;

  /** The bounds on the size of a string, an array or an object. */
  private record Sizes(int least, int most) {
    static Sizes of(Subschema schema, Keyword least, Keyword most) {
      return new Sizes(schema.count(least, 0), schema.count(most, Integer.MAX_VALUE));
    }

    boolean areOpen() {
      return least == 0 && most == Integer.MAX_VALUE;
    }

    boolean allow(int size) {
      return size >= least && size <= most;
    }
  }

  private final boolean isDraft4;
  private final Set<JsonType> types = EnumSet.noneOf(JsonType.class);
  private final boolean integers;

  /** The strings of {@code enum} and {@code const} as they are, and their other values by key. */
  private final List<Set<String>> strings = new ArrayList<>(0);

  private final List<Set<String>> others = new ArrayList<>(0);
  private final List<Clause> numeric = new ArrayList<>(0);
  private final List<BigDecimal> numbers = new ArrayList<>(0);
  private final List<String> required;
  private final Map<String, List<String>> dependents;
  private final @Nullable EcmaPattern pattern;
  private final @Nullable StringFormat format;
  private final boolean unique;
  private final Sizes length;
  private final Sizes itemCount;
  private final Sizes memberCount;

  /** The whole numbers from 0 up that meet every numeric keyword, or some of them. */
  private long leastWhole;

  private long mostWhole = Long.MAX_VALUE;

  QuickAssertions(Subschema schema) {
    this.isDraft4 = schema.draft() == Draft.DRAFT_4;
    Clause type = schema.clause(Keyword.TYPE);
    for (JsonType each : JsonType.values()) {
      if (!schema.isFalse() && (type == null || type.names().contains(Words.of(each)))) {
        types.add(each);
      }
    }
    this.integers = type != null && type.names().contains("integer");

    for (Clause clause : schema.clauses()) {
      switch (clause.keyword()) {
        case ENUM, CONST -> allow(clause.allowed());
        case MINIMUM, MAXIMUM, EXCLUSIVE_MINIMUM, EXCLUSIVE_MAXIMUM, MULTIPLE_OF -> {
          numeric.add(clause);
          numbers.add(clause.number());
          narrow(clause.keyword(), clause.number());
        }

        default -> {}
      }
    }
    Clause names = schema.clause(Keyword.REQUIRED);
    Clause dependent = schema.clause(Keyword.DEPENDENT_REQUIRED);
    Clause regex = schema.clause(Keyword.PATTERN);
    Clause named = schema.clause(Keyword.FORMAT);
    this.required = names == null ? List.of() : names.names();
    this.dependents = dependent == null ? Map.of() : dependent.dependents();
    this.pattern = regex == null ? null : schema.pattern(regex.text());
    this.format = named == null ? null : StringFormat.named(named.text()).orElseThrow();
    this.unique = schema.clause(Keyword.UNIQUE_ITEMS) != null;
    this.length = Sizes.of(schema, Keyword.MIN_LENGTH, Keyword.MAX_LENGTH);
    this.itemCount = Sizes.of(schema, Keyword.MIN_ITEMS, Keyword.MAX_ITEMS);
    this.memberCount = Sizes.of(schema, Keyword.MIN_PROPERTIES, Keyword.MAX_PROPERTIES);
  }

  private void narrow(Keyword keyword, BigDecimal bound) {
    if (keyword == Keyword.MULTIPLE_OF || bound.precision() - bound.scale() > DIGITS_IN_LONG) {
      mostWhole = -1;
      return;
    }
    long whole = bound.longValue();
    boolean allowed = Corrections.satisfies(keyword, BigDecimal.valueOf(whole).compareTo(bound));
    if (keyword == Keyword.MINIMUM || keyword == Keyword.EXCLUSIVE_MINIMUM) {
      leastWhole = Math.max(leastWhole, allowed ? whole : whole + 1);
    } else {
      mostWhole = Math.min(mostWhole, allowed ? whole : whole - 1);
    }
  }

  private void allow(List<JsonValue> values) {
    Set<String> texts = new HashSet<>();
    Set<String> keys = new HashSet<>();
    for (JsonValue value : values) {
      if (value instanceof JsonString string) {
        texts.add(string.value());
      } else {
        keys.add(Values.key(value));
      }
    }
    strings.add(texts);
    others.add(keys);
  }

  boolean hold(JsonValue value, Limits limits) {
    if (value instanceof JsonString string) {
      return types.contains(JsonType.STRING) && hold(string.value(), limits);
    }
    for (int i = 0; i < others.size(); i++) {
      if (others.get(i).isEmpty() || !others.get(i).contains(Values.key(value))) {
        return false;
      }
    }
    if (value instanceof JsonNumber number) {
      return hold(number);
    }
    return types.contains(value.type())
        && (value instanceof JsonObject object
            ? hold(object)
            : !(value instanceof JsonArray array) || hold(array.items()));
  }

  private boolean hold(String text, Limits limits) {
    for (int i = 0; i < strings.size(); i++) {
      if (!strings.get(i).contains(text)) {
        return false;
      }
    }
    return (length.areOpen() || length.allow(text.codePointCount(0, text.length())))
        && (pattern == null || Patterns.find(pattern, text, limits))
        && (format == null || Formats.matches(format, text));
  }

  private boolean hold(JsonNumber number) {
    if (!types.contains(JsonType.NUMBER)
        && !(integers && (isDraft4 ? number.isPlainInteger() : number.isInteger()))) {
      return false;
    }
    return numeric.isEmpty() || isPlainlyWithinBounds(number) || meetsNumericClauses(number);
  }

  /** Spares the commonest numbers the exact arithmetic. */
  private boolean isPlainlyWithinBounds(JsonNumber number) {
    String text = number.text();
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9' || i == DIGITS_IN_LONG) {
        return false;
      }
      value = 10 * value + digit - '0';
    }
    return value >= leastWhole && value <= mostWhole;
  }

  private boolean meetsNumericClauses(JsonNumber number) {
    BigDecimal value = number.isFinite() ? number.decimal() : null;
    for (int i = 0; i < numeric.size(); i++) {
      Keyword keyword = numeric.get(i).keyword();
      boolean holds =
          value == null
              ? Corrections.holds(numeric.get(i), number)
              : keyword == Keyword.MULTIPLE_OF
                  ? Decimals.divides(numbers.get(i), value)
                  : Corrections.satisfies(keyword, value.compareTo(numbers.get(i)));
      if (!holds) {
        return false;
      }
    }
    return true;
  }

  private boolean hold(JsonObject object) {
    if (!hasAll(object, required)) {
      return false;
    }
    if (!dependents.isEmpty()
        && dependents.entrySet().stream()
            .anyMatch(entry -> object.has(entry.getKey()) && !hasAll(object, entry.getValue()))) {
      return false;
    }
    return memberCount.areOpen() || memberCount.allow(object.distinctMembers().size());
  }

  private static boolean hasAll(JsonObject object, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (!object.has(names.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean hold(List<JsonValue> items) {
    return itemCount.allow(items.size()) && (!unique || areUnique(items));
  }

  private static boolean areUnique(List<JsonValue> items) {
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

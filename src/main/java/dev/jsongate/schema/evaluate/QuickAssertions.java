package dev.jsongate.schema.evaluate;

import dev.jsongate.finding.Limits;
import dev.jsongate.pattern.EcmaPattern;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.StringFormat;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.ValueSet;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keywords of a subschema that look at a value itself, read once for {@link QuickCheck}. */
final class QuickAssertions {
  private static final String[] NO_NAMES = {};

  private final boolean isDraft4;
  private boolean nulls;
  private boolean booleans;
  private boolean integers;
  private boolean numbers;
  private boolean strings;
  private boolean arrays;
  private boolean objects;

  private @Nullable ValueSet enumerated;
  private @Nullable ValueSet constant;
  private @Nullable NumberBounds bounds;

  private int minLength;
  private int maxLength = Integer.MAX_VALUE;
  private @Nullable EcmaPattern pattern;
  private @Nullable StringFormat format;

  private int minItems;
  private int maxItems = Integer.MAX_VALUE;
  private boolean unique;

  private int minProperties;
  private int maxProperties = Integer.MAX_VALUE;
  private String[] required = NO_NAMES;
  private @Nullable Map<String, List<String>> dependents;

  QuickAssertions(Subschema schema) {
    this.isDraft4 = schema.draft() == Draft.DRAFT_4;
    if (schema.clause(Keyword.TYPE) == null && !schema.isFalse()) {
      nulls = booleans = numbers = strings = arrays = objects = true;
    }
    for (Clause clause : schema.clauses()) {
      read(schema, clause);
    }
  }

  private void read(Subschema schema, Clause clause) {
    switch (clause.keyword()) {
      case TYPE -> allow(clause.names());
      case ENUM -> enumerated = schema.allowedBy(clause);
      case CONST -> constant = schema.allowedBy(clause);
      case MINIMUM, MAXIMUM, EXCLUSIVE_MINIMUM, EXCLUSIVE_MAXIMUM, MULTIPLE_OF -> {
        bounds = bounds != null ? bounds : new NumberBounds();
        bounds.add(clause);
      }
      case MIN_LENGTH -> minLength = clause.count();
      case MAX_LENGTH -> maxLength = clause.count();
      case PATTERN -> pattern = schema.pattern(clause.text());
      case FORMAT -> format = StringFormat.named(clause.text()).orElseThrow();
      case MIN_ITEMS -> minItems = clause.count();
      case MAX_ITEMS -> maxItems = clause.count();
      case UNIQUE_ITEMS -> unique = true;
      case MIN_PROPERTIES -> minProperties = clause.count();
      case MAX_PROPERTIES -> maxProperties = clause.count();
      case REQUIRED -> required = clause.names().toArray(NO_NAMES);
      case DEPENDENT_REQUIRED -> dependents = clause.dependents();
      default -> {}
    }
  }

  private void allow(List<String> types) {
    nulls = types.contains("null");
    booleans = types.contains("boolean");
    integers = types.contains("integer");
    numbers = types.contains("number");
    strings = types.contains("string");
    arrays = types.contains("array");
    objects = types.contains("object");
  }

  boolean hold(JsonValue value, Limits limits) {
    if ((enumerated != null && !enumerated.contains(value))
        || (constant != null && !constant.contains(value))) {
      return false;
    }
    if (value instanceof JsonString string) {
      return strings && hold(string.value(), limits);
    }
    if (value instanceof JsonObject object) {
      return objects && hold(object);
    }
    if (value instanceof JsonArray array) {
      return arrays && hold(array.items());
    }
    if (value instanceof JsonNumber number) {
      return hold(number);
    }
    return value instanceof JsonBoolean ? booleans : nulls;
  }

  private boolean hold(String text, Limits limits) {
    // A character is one or two chars, so most strings need no count.
    boolean hasLength =
        (text.length() / 2 >= minLength && text.length() <= maxLength)
            || isWithin(text.codePointCount(0, text.length()), minLength, maxLength);
    return hasLength
        && (pattern == null || Patterns.find(pattern, text, limits))
        && (format == null || Formats.matches(format, text));
  }

  private boolean hold(JsonNumber number) {
    boolean hasType =
        numbers || (integers && (isDraft4 ? number.isPlainInteger() : number.isInteger()));
    return hasType && (bounds == null || bounds.allow(number));
  }

  private boolean hold(List<JsonValue> items) {
    return isWithin(items.size(), minItems, maxItems)
        && (!unique || TreeAssertions.areUnique(items));
  }

  private boolean hold(JsonObject object) {
    for (String name : required) {
      if (!object.has(name)) {
        return false;
      }
    }
    boolean anySize = minProperties == 0 && maxProperties == Integer.MAX_VALUE;
    return (anySize || isWithin(object.distinctMembers().size(), minProperties, maxProperties))
        && (dependents == null || hasDependents(object, dependents));
  }

  private static boolean hasDependents(JsonObject object, Map<String, List<String>> dependents) {
    for (Map.Entry<String, List<String>> entry : dependents.entrySet()) {
      for (String name : entry.getValue()) {
        if (object.has(entry.getKey()) && !object.has(name)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isWithin(int size, int least, int most) {
    return size >= least && size <= most;
  }
}

package dev.jsongate.schema.evaluate;

import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.StringFormat;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;

/**
 * The assertions that networknt gets wrong or is told differently about, decided on our own tree.
 */
final class Corrections {
  private Corrections() {}

  /**
   * Whether networknt must not see the keyword at all. Beside {@code "type": "integer"} it cuts
   * numbers to a long before it compares them, and it knows formats that no draft has.
   */
  static boolean replaces(Keyword keyword) {
    return switch (keyword) {
      case MINIMUM, MAXIMUM, EXCLUSIVE_MINIMUM, EXCLUSIVE_MAXIMUM, FORMAT -> true;
      default -> false;
    };
  }

  static boolean concerns(Subschema schema, Keyword keyword) {
    return replaces(keyword)
        || keyword == Keyword.MULTIPLE_OF
        || (keyword == Keyword.TYPE && schema.draft() == Draft.DRAFT_4);
  }

  static boolean holds(Clause clause, JsonValue value) {
    if (clause.keyword() == Keyword.FORMAT) {
      return !(value instanceof JsonString string)
          || Formats.matches(StringFormat.named(clause.text()).orElseThrow(), string.value());
    }
    if (!(value instanceof JsonNumber number)) {
      return true;
    }
    return switch (clause.keyword()) {
      // In draft 4, an integer is a number written without a fraction or exponent.
      case TYPE -> number.isPlainInteger() || clause.names().contains("number");
      case MULTIPLE_OF -> number.isFinite();
      default -> !number.text().equals("NaN") && isWithin(clause, number);
    };
  }

  private static boolean isWithin(Clause bound, JsonNumber number) {
    int order =
        number.isFinite()
            ? number.decimal().compareTo(bound.number())
            : number.text().startsWith("-") ? -1 : 1;
    return satisfies(bound.keyword(), order);
  }

  /** Whether a number that compares so with a bound keeps it. */
  static boolean satisfies(Keyword bound, int order) {
    return switch (bound) {
      case MINIMUM -> order >= 0;
      case EXCLUSIVE_MINIMUM -> order > 0;
      case MAXIMUM -> order <= 0;
      default -> order < 0;
    };
  }
}

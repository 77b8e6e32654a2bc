package dev.jsongate.schema.lint;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

final class UnsatisfiableBounds implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "unsatisfiable-bounds",
              "A lower and an upper bound with nothing between them.")
          .withSample("{\"minimum\": 10, \"maximum\": 1}", "{\"minimum\": 1, \"maximum\": 10}");

  private record Pair(Keyword lower, Keyword upper) {}

  private static final List<Pair> PAIRS =
      List.of(
          new Pair(Keyword.MINIMUM, Keyword.MAXIMUM),
          new Pair(Keyword.MINIMUM, Keyword.EXCLUSIVE_MAXIMUM),
          new Pair(Keyword.EXCLUSIVE_MINIMUM, Keyword.MAXIMUM),
          new Pair(Keyword.EXCLUSIVE_MINIMUM, Keyword.EXCLUSIVE_MAXIMUM),
          new Pair(Keyword.MIN_LENGTH, Keyword.MAX_LENGTH),
          new Pair(Keyword.MIN_ITEMS, Keyword.MAX_ITEMS),
          new Pair(Keyword.MIN_PROPERTIES, Keyword.MAX_PROPERTIES),
          new Pair(Keyword.MIN_CONTAINS, Keyword.MAX_CONTAINS),
          new Pair(Keyword.MIN_CONTAINS, Keyword.MAX_ITEMS));

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public List<Finding> check(Subschema schema, JsonObject written, LintContext context) {
    List<Finding> findings = new ArrayList<>(0);

    for (Pair pair : PAIRS) {
      Clause lower = schema.clause(pair.lower());
      Clause upper = schema.clause(pair.upper());
      if (lower != null && upper != null && isEmpty(lower, upper, isInteger(schema))) {
        findings.add(
            RULE.at(
                    schema.span(lower),
                    "nothing can "
                        + Expectations.of(schema, lower)
                        + " and "
                        + Expectations.of(schema, upper)
                        + (isInteger(schema) ? " as an integer" : ""))
                .withHelp("swap the two bounds, or correct one of them")
                .withRelated(schema.span(upper), "this is the upper bound"));
      }
    }
    return findings;
  }

  /** Whether a lower bound of one part leaves nothing below an upper bound of another. */
  static boolean contradictBetween(List<Subschema> parts) {
    for (Pair pair : PAIRS) {
      for (Subschema one : parts) {
        Clause lower = one.clause(pair.lower());
        if (lower == null) {
          continue;
        }
        for (Subschema other : parts) {
          Clause upper = other.clause(pair.upper());
          if (upper != null && !other.equals(one) && isEmpty(lower, upper, false)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isInteger(Subschema schema) {
    Clause type = schema.clause(Keyword.TYPE);
    return type != null && type.names().contains("integer") && !type.names().contains("number");
  }

  private static boolean isEmpty(Clause lower, Clause upper, boolean integers) {
    BigDecimal least = lower.number();
    boolean open = lower.keyword() == Keyword.EXCLUSIVE_MINIMUM;
    if (integers) {
      least =
          open
              ? least.setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE)
              : least.setScale(0, RoundingMode.CEILING);
    }
    int order = least.compareTo(upper.number());
    return order > 0
        || (order == 0 && ((open && !integers) || upper.keyword() == Keyword.EXCLUSIVE_MAXIMUM));
  }
}

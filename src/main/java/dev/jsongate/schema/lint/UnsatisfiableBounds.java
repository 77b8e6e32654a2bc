package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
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
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    Clause type = schema.clause(Keyword.TYPE);
    boolean integers =
        type != null && type.names().contains("integer") && !type.names().contains("number");
    for (Pair pair : PAIRS) {
      Clause lower = schema.clause(pair.lower());
      Clause upper = schema.clause(pair.upper());
      if (lower != null && upper != null && isEmpty(lower, upper, integers)) {
        visit.report(
            RULE.at(
                    schema.span(lower),
                    "nothing can "
                        + Expectations.of(schema, lower)
                        + " and "
                        + Expectations.of(schema, upper)
                        + (integers ? " as an integer" : ""))
                .withHelp("are the two swapped?")
                .withRelated(schema.span(upper), "this is the upper bound"));
      }
    }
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

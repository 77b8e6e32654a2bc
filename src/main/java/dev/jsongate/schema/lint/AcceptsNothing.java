package dev.jsongate.schema.lint;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.ValueSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the usual contradictions between the parts of a schema. The prover would find all, but
 * would take longer than the rest of the check.
 */
final class AcceptsNothing implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "accepts-nothing",
              "A schema whose parts contradict each other. It rejects every value, so every new"
                  + " version of it is compatible.")
          .withSample(
              "{\"allOf\": [{\"type\": \"string\"}, {\"type\": \"object\"}]}",
              "{\"anyOf\": [{\"type\": \"string\"}, {\"type\": \"object\"}]}");
  private static final int DEEPEST_PROPERTY = 3;
  private static final List<String> TYPES =
      List.of("null", "boolean", "integer", "number", "string", "array", "object");

  private record Reason(String why, String help) {}

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public List<Finding> check(Subschema schema, JsonObject written, LintContext context) {
    Reason reason = reason(schema, context);
    if (reason == null) {
      return List.of();
    }
    List<Subschema> parts = schema.conjuncts();
    if (parts.stream().skip(1).anyMatch(part -> reason(part, context) != null)) {
      return List.of();
    }
    Clause allOf = schema.clause(Keyword.ALL_OF);
    return List.of(
        RULE.at(
                schema.span(allOf != null ? allOf : schema.clauses().get(0)),
                "this schema accepts nothing, because " + reason.why())
            .withHelp(reason.help()));
  }

  private static @Nullable Reason reason(Subschema schema, LintContext context) {
    if (hasOnlyTwins(schema.children(Keyword.ONE_OF))) {
      return new Reason(
          "a value that matches one alternative of its oneOf matches another too",
          "make the alternatives differ, or use anyOf");
    }
    boolean hasParts =
        schema.clause(Keyword.ALL_OF) != null
            || (schema.clauses().size() > 1 && !schema.referenced().isEmpty());
    Reason reason = hasParts ? contradiction(MergedView.always(schema), context, 0) : null;
    return reason != null ? reason : endlessNesting(schema);
  }

  private static boolean hasOnlyTwins(List<Subschema> alternatives) {
    if (alternatives.size() < 2) {
      return false;
    }
    // An alternative whose reference can't be linked only seems to accept everything.
    if (alternatives.stream().filter(each -> each.isTrue() && each.linkErrors().isEmpty()).count()
        > 1) {
      return true;
    }
    // This nearly always stops at the first alternative.
    return alternatives.stream()
        .allMatch(
            one ->
                alternatives.stream()
                        .filter(other -> Values.same(one.node(), other.node()))
                        .limit(2)
                        .count()
                    == 2);
  }

  private static @Nullable Reason endlessNesting(Subschema schema) {
    Clause required = schema.clause(Keyword.REQUIRED);
    Clause type = schema.clause(Keyword.TYPE);
    if (required == null || type == null || !type.names().equals(List.of("object"))) {
      return null;
    }
    for (String name : required.names()) {
      Subschema property = schema.named(Keyword.PROPERTIES).get(name);
      if (property != null && property.conjuncts().contains(schema)) {
        return new Reason(
            "its required property " + Words.quote(name) + " has this schema again",
            "make the property optional");
      }
    }
    return null;
  }

  private static @Nullable Reason contradiction(MergedView all, LintContext context, int depth) {
    if (TYPES.stream().noneMatch(all::allowsType)) {
      return new Reason("its parts have no type in common", "use anyOf, or correct a type");
    }
    if (haveNoCommonValue(all.parts())) {
      return new Reason(
          "its parts have no value in common",
          "allOf doesn't override or extend an enum or const; list all values in the base");
    }
    if (UnsatisfiableBounds.contradictBetween(all.parts())) {
      return new Reason(
          "a lower bound of one part is above an upper bound of another", "correct one of them");
    }
    for (String name : all.allowsType("object") ? all.required() : List.<String>of()) {
      Reason reason = ofRequired(name, all, context, depth);
      if (reason != null) {
        return reason;
      }
    }
    return null;
  }

  private static @Nullable Reason ofRequired(
      String name, MergedView all, LintContext context, int depth) {
    for (Subschema part : all.parts()) {
      if (ForbiddenRequired.forbids(part, name, context.limits())
          && !isFoundAsForbidden(name, part, all)) {
        return new Reason(
            "one part requires " + Words.quote(name) + ", and another is closed without it",
            "additionalProperties sees only the properties beside it; declare the property there,"
                + " or open that part");
      }
    }
    List<Subschema> declared = all.named(Keyword.PROPERTIES, name);
    if (declared.size() < 2 || depth == DEEPEST_PROPERTY) {
      return null;
    }
    Reason inner = contradiction(MergedView.always(declared), context, depth + 1);
    return inner == null
        ? null
        : new Reason(
            "in its required property " + Words.quote(name) + ", " + inner.why(), inner.help());
  }

  /** {@link ForbiddenRequired} reports a schema that requires what one of its own parts forbids. */
  private static boolean isFoundAsForbidden(String name, Subschema closed, MergedView all) {
    return all.parts().stream()
        .anyMatch(part -> part.requires(name) && part.conjuncts().contains(closed));
  }

  private static boolean haveNoCommonValue(List<Subschema> parts) {
    List<ValueSet> sets = new ArrayList<>();
    for (Subschema part : parts) {
      for (Clause clause : part.clauses()) {
        if (clause.keyword().listsValues()) {
          sets.add(part.allowedBy(clause));
        }
      }
    }
    return sets.size() > 1
        && sets.get(0).values().stream()
            .noneMatch(value -> sets.stream().allMatch(set -> set.contains(value)));
  }
}

package dev.jsongate.schema.lint;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs the rules that are on over schema files. */
public final class SchemaLinter {
  private SchemaLinter() {}

  public static List<Rule> rules() {
    return Stream.concat(SchemaRules.all().stream(), newRules().stream().map(SchemaLintRule::rule))
        .toList();
  }

  private static List<SchemaLintRule> newRules() {
    return List.of(
        new UnknownKeyword(),
        new UnknownFormat(),
        new IgnoredKeyword(),
        new UnsatisfiableBounds(),
        new ForbiddenRequired(),
        new InvalidEnumValue(),
        new InvalidDefault(),
        new InvalidExamples(),
        new DuplicateId(),
        new MissingDraft(),
        new UnusedDefinition(),
        new MissingDescription());
  }

  /** Checks the subschemas of all files together, as some rules look across files. */
  public static List<Finding> check(
      List<Subschema> all,
      SchemaLoader loader,
      Validator validator,
      Predicate<Rule> isOn,
      Limits limits) {
    List<Finding> findings = new ArrayList<>();
    SchemaVisit visit = new SchemaVisit(all, loader, validator, limits, findings);
    for (SchemaLintRule rule : newRules()) {
      for (Subschema schema : isOn.test(rule.rule()) ? all : List.<Subschema>of()) {
        try {
          rule.check(schema, (JsonObject) schema.node(), visit);
        } catch (FindingException e) {
          findings.add(e.finding());
        } catch (Patterns.TooSlow e) {
          findings.add(
              limits
                  .exceeded(Limit.PATTERN, schema.span(), String.valueOf(e.getMessage()))
                  .finding());
        }
      }
    }
    return findings;
  }
}

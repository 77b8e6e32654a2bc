package dev.jsongate.schema.lint;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.schema.SchemaRules;
import dev.jsongate.schema.Subschema;
import dev.jsongate.schema.validate.Patterns;
import dev.jsongate.schema.validate.SchemaLoader;
import dev.jsongate.schema.validate.Validator;
import dev.jsongate.syntax.JsonObject;
import java.util.List;
import java.util.function.Consumer;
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
  public static void check(
      List<Subschema> all,
      SchemaLoader loader,
      Validator validator,
      RuleSettings settings,
      Limits limits,
      Consumer<Finding> findings) {
    SchemaVisit visit = new SchemaVisit(all, loader, validator, limits, findings);
    for (SchemaLintRule rule : newRules()) {
      for (Subschema schema : settings.isOn(rule.rule()) ? all : List.<Subschema>of()) {
        try {
          rule.check(schema, (JsonObject) schema.node(), visit);
        } catch (FindingException e) {
          findings.accept(e.finding());
        } catch (Patterns.TooSlow e) {
          findings.accept(
              limits
                  .passed(Limit.PATTERN, schema.span(), String.valueOf(e.getMessage()))
                  .finding());
        }
      }
    }
  }
}

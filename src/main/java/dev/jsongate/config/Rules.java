package dev.jsongate.config;

import dev.jsongate.compat.CompatRules;
import dev.jsongate.example.ExampleRules;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Rule;
import dev.jsongate.format.FormatCheck;
import dev.jsongate.integrity.IntegrityRules;
import dev.jsongate.lint.Linter;
import dev.jsongate.schema.SchemaRules;
import dev.jsongate.schema.lint.SchemaLinter;
import dev.jsongate.schema.validate.Validator;
import dev.jsongate.syntax.SyntaxRule;
import dev.jsongate.transform.TransformRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Every rule there is, gathered from the packages that own them. */
public final class Rules {
  private Rules() {}

  /** All but {@code schema/KEYWORD}, which has a rule for each keyword. */
  public static List<Rule> all() {
    List<Rule> rules = new ArrayList<>();
    Arrays.stream(SyntaxRule.values()).map(SyntaxRule::rule).forEach(rules::add);
    rules.addAll(configurable());
    rules.add(SchemaRules.UNKNOWN_VERSION);
    rules.addAll(FormatCheck.rules());
    rules.addAll(TransformRules.fixed());
    rules.addAll(IntegrityRules.all());
    rules.addAll(ConfigRules.all());
    Arrays.stream(Limit.values())
        .filter(limit -> limit != Limit.PROOF)
        .map(Limit::rule)
        .forEach(rules::add);
    return rules;
  }

  public static List<Rule> configurable() {
    return Stream.of(
            Linter.rules(),
            List.of(Validator.DEPRECATED),
            SchemaLinter.rules(),
            ExampleRules.all(),
            CompatRules.all(),
            List.of(TransformRules.UNMATCHED))
        .flatMap(List::stream)
        .toList();
  }
}

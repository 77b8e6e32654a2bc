package dev.jsongate.engine.config;

import dev.jsongate.check.apispec.read.ApiRules;
import dev.jsongate.check.compat.api.ApiCompatRules;
import dev.jsongate.check.compat.contract.CompatRules;
import dev.jsongate.check.example.ExampleRules;
import dev.jsongate.check.format.FormatCheck;
import dev.jsongate.check.lint.Linter;
import dev.jsongate.check.seal.IntegrityRules;
import dev.jsongate.check.spring.SpringRules;
import dev.jsongate.document.parse.common.ResourceFilter;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.parse.properties.DroppedBackslash;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.SampleRules;
import dev.jsongate.finding.Trait;
import dev.jsongate.finding.TransformRules;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.explain.UndeclaredProperties;
import dev.jsongate.schema.extension.BuiltInNames;
import dev.jsongate.schema.extension.ExtensionRules;
import dev.jsongate.schema.extension.Extensions;
import dev.jsongate.schema.lint.SchemaLinter;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.StringFormat;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All rules, gathered from the packages that own them. */
public final class Rules {
  private static final List<Rule> ALL =
      Stream.of(
              Arrays.stream(SyntaxRule.values()).map(SyntaxRule::rule).toList(),
              Linter.rules(),
              List.of(ResourceFilter.MISSPELT_PROPERTY, DroppedBackslash.RULE),
              Validator.rules(),
              SchemaLinter.rules(),
              declaredIn(SpringRules.class),
              declaredIn(ExampleRules.class),
              List.of(UndeclaredProperties.MISSPELT, UndeclaredProperties.UNDECLARED),
              declaredIn(ApiRules.class),
              declaredIn(CompatRules.class),
              declaredIn(ApiCompatRules.class),
              FormatCheck.rules(),
              declaredIn(TransformRules.class),
              declaredIn(SampleRules.class),
              declaredIn(IntegrityRules.class),
              declaredIn(ConfigRules.class),
              declaredIn(ExtensionRules.class),
              Limit.rules())
          .flatMap(List::stream)
          .toList();

  private static final Map<String, Rule> BY_ID =
      Stream.concat(ALL.stream(), SchemaRules.violations().stream())
          .collect(Collectors.toMap(Rule::id, rule -> rule, (listed, keyword) -> listed));

  private Rules() {}

  /** The rules among the constants of a class, so that a new one can't be forgotten. */
  private static List<Rule> declaredIn(Class<?> owner) {
    List<Rule> rules = new ArrayList<>();
    for (Field field : owner.getDeclaredFields()) {
      if (field.getType() == Rule.class) {
        field.setAccessible(true);
        try {
          rules.add((Rule) field.get(null));
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return rules;
  }

  /** All rules except those of the form {@code schema/KEYWORD}. */
  public static List<Rule> all() {
    return ALL;
  }

  public static List<Rule> configurable() {
    return ALL.stream().filter(rule -> rule.has(Trait.CONFIGURABLE)).toList();
  }

  /** The built-in rule of a finding that we made. */
  public static Rule of(String id) {
    return byId(id).orElseThrow();
  }

  /** The rule of an id that a user, a report or a baseline gives. */
  public static Optional<Rule> byId(String id) {
    return Optional.ofNullable(BY_ID.get(id));
  }

  /** The same among the built-in rules and those of extensions. */
  public static Optional<Rule> byId(String id, Extensions extensions) {
    return byId(id)
        .or(() -> extensions.rules().stream().filter(rule -> rule.id().equals(id)).findFirst());
  }

  public static BuiltInNames builtInNames() {
    return new BuiltInNames(
        BY_ID.values().stream().map(Rule::name).collect(Collectors.toSet()),
        StringFormat.reservedNames());
  }
}

package dev.jsongate.engine.config;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Level;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.extension.Extensions;
import dev.jsongate.schema.extension.RuleExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads {@code <rules>}, where each entry is {@code level[:option]}. */
final class RuleBinder {
  private RuleBinder() {}

  static RuleSettings bind(Element rules, Section section, Extensions extensions) {
    List<Rule> configurable = new ArrayList<>(Rules.configurable());
    configurable.addAll(extensions.rules());
    Map<String, RuleSettings.Setting> settings = new TreeMap<>();
    for (Element entry : rules.pairs()) {
      Rule rule = named(entry.name(), configurable);
      if (rule == null) {
        section.findings().add(unknown(entry, configurable));
        continue;
      }
      String[] parts = entry.text().value().split(":", 2);
      Level level =
          section.choose(entry.part(parts[0].strip()), List.of(Level.values()), Words::of);
      String option =
          parts.length == 2
              ? option(rule, entry.part(parts[1].strip()), section, extensions)
              : null;
      if (level != null) {
        settings.put(rule.id(), new RuleSettings.Setting(level, option));
      }
    }
    return new RuleSettings(settings);
  }

  private static @Nullable Rule named(String name, List<Rule> rules) {
    return rules.stream().filter(rule -> rule.isCalled(name)).findFirst().orElse(null);
  }

  private static @Nullable String option(
      Rule rule, Element chosen, Section section, Extensions extensions) {
    for (RuleExtension custom : extensions.lintRules()) {
      if (custom.rule().id().equals(rule.id())) {
        Optional<Finding> invalid = custom.checkOption(chosen.text().value(), chosen.text().span());
        invalid.ifPresent(section.findings()::add);
        return invalid.isPresent() ? null : chosen.text().value();
      }
    }
    Rule.Argument option = rule.option();
    if (option == null) {
      section.invalid(chosen, rule.id() + " takes a level and no option");
      return null;
    }
    if (option.choices().isEmpty()) {
      return Objects.toString(section.number(chosen, 1, Limit.DEPTH.highest(), ""), null);
    }
    return section.choose(chosen, option.choices(), choice -> choice);
  }

  private static Finding unknown(Element entry, List<Rule> configurable) {
    Rule fixed = Rules.byId(entry.name()).orElse(named(entry.name(), Rules.all()));
    if (fixed != null) {
      return ConfigRules.UNKNOWN_RULE
          .at(entry.text().span(), fixed.id() + " can't be configured")
          .withHelp(
              fixed.family() != Family.SYNTAX
                  ? "fix the errors, or exclude the file"
                  : "exclude the file; or, if its reader allows comments and trailing commas, set"
                      + " its syntax to jsonc");
    }
    List<String> names = configurable.stream().map(Rule::name).toList();
    String name = entry.name().substring(entry.name().indexOf('/') + 1);
    return ConfigRules.UNKNOWN_RULE
        .at(entry.text().span(), Words.quote(entry.name()) + " is not a rule")
        .withHelp(names.contains(name) ? Spelling.didYouMean(name) : Spelling.suggest(name, names));
  }
}

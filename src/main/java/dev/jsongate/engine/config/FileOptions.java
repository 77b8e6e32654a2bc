package dev.jsongate.engine.config;

import dev.jsongate.check.format.FormatOptions;
import dev.jsongate.check.format.Indent;
import dev.jsongate.check.format.LineEnding;
import dev.jsongate.check.format.Style;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.schema.extension.Extensions;
import org.jspecify.annotations.Nullable;

/**
 * The options that can differ from file to file. Each layer of the configuration sets some of them,
 * and the others are null.
 */
public record FileOptions(
    @Nullable Syntax syntax,
    RuleSettings rules,
    FormatOptions format,
    @Nullable ExampleMode examples,
    @Nullable Boolean placeholders,
    @Nullable Boolean spring) {
  /** How code blocks without a marker are read. */
  public enum ExampleMode {
    STRICT,
    LENIENT
  }

  FileOptions overriddenBy(FileOptions other) {
    return new FileOptions(
        other.syntax != null ? other.syntax : syntax,
        rules.overriddenBy(other.rules),
        other.format.or(format),
        other.examples != null ? other.examples : examples,
        other.placeholders != null ? other.placeholders : placeholders,
        other.spring != null ? other.spring : spring);
  }

  static FileOptions of(Section section, Extensions extensions) {
    RuleSettings rules = RuleSettings.DEFAULTS;
    for (Element layer : section.all(OptionTable.RULES)) {
      rules = RuleBinder.bind(layer, section, extensions).overriddenBy(rules);
    }
    return new FileOptions(
        section.givenChoice(OptionTable.SYNTAX, Syntax.class),
        rules,
        format(section.section(OptionTable.FORMAT)),
        section.givenChoice(OptionTable.EXAMPLES, ExampleMode.class),
        section.givenFlag(OptionTable.PLACEHOLDERS),
        section.givenFlag(OptionTable.SPRING));
  }

  private static FormatOptions format(Section format) {

    return new FormatOptions(
        format.givenChoice(OptionTable.STYLE, Style.class),
        indent(format),
        format.givenNumber(OptionTable.WIDTH, 1, 100_000),
        format.givenChoice(OptionTable.LINE_ENDING, LineEnding.class),
        format.givenFlag(OptionTable.SORT_KEYS),
        format.givenFlag(OptionTable.ROUND),
        false);
  }

  private static @Nullable Indent indent(Section format) {
    Element indent = format.element(OptionTable.INDENT);
    if (indent == null || indent.text().value().equalsIgnoreCase("tab")) {
      return indent == null ? null : Indent.TAB;
    }
    Integer spaces = format.number(indent, 0, 16, ", or tab");
    return spaces == null ? null : Indent.spaces(spaces);
  }
}

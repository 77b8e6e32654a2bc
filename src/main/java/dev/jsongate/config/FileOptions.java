package dev.jsongate.config;

import dev.jsongate.finding.RuleSettings;
import dev.jsongate.format.FormatOptions;
import dev.jsongate.format.Indent;
import dev.jsongate.format.LineEnding;
import dev.jsongate.format.Style;
import dev.jsongate.tree.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The options that can differ from file to file. Each layer of the configuration sets some of them.
 */
public record FileOptions(@Nullable Syntax syntax, RuleSettings rules, FormatOptions format) {
  FileOptions overriddenBy(FileOptions other) {
    return new FileOptions(
        other.syntax != null ? other.syntax : syntax,
        rules.overriddenBy(other.rules),
        other.format.or(format));
  }

  static FileOptions of(Section section) {
    RuleSettings rules = RuleSettings.DEFAULTS;
    for (Element layer : section.all("rules")) {
      rules = RuleBinder.bind(layer, section).overriddenBy(rules);
    }
    return new FileOptions(
        section.choice("syntax", Syntax.class), rules, format(section.section("format")));
  }

  private static FormatOptions format(Section format) {
    Element width = format.element("width");
    return new FormatOptions(
        format.choice("style", Style.class),
        indent(format),
        width == null ? null : format.number(width, 1, 100_000, ""),
        format.choice("lineEnding", LineEnding.class),
        format.flag("sortKeys"),
        format.flag("round"));
  }

  private static @Nullable Indent indent(Section format) {
    Element indent = format.element("indent");
    if (indent == null || indent.text().value().equalsIgnoreCase("tab")) {
      return indent == null ? null : Indent.TAB;
    }
    Integer spaces = format.number(indent, 0, 16, ", or tab");
    return spaces == null ? null : Indent.spaces(spaces);
  }
}

package dev.jsongate.tool.docgen.describe;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Markdown;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/** Names the subschemas that have no name, such as an alternative, by what sets them apart. */
final class BranchNames {
  private static final int MAX_LENGTH = 80;
  private static final int MAX_FIXED_PROPERTIES = 2;
  private static final int MAX_CHOICES = 4;
  private static final int MAX_NAMES = 3;

  private BranchNames() {}

  /** The title, or else the noun with a trait, as in "alternative where kind is 1". */
  static String of(String noun, Subschema schema) {
    return titleOr(schema, noun + traitOf(schema));
  }

  /**
   * The name of what a condition imposes.
   *
   * @param condition a clause in Markdown, such as "`kind` is `1`"
   */
  static String ofRules(Subschema schema, String condition) {
    return titleOr(schema, "rules when " + condition);
  }

  private static String titleOr(Subschema schema, String markdown) {
    String title = MergedSchema.of(schema).title().replaceAll("\\s+", " ");
    return Words.shorten(title.isEmpty() ? textOf(Description.parse(markdown)) : title, MAX_LENGTH);
  }

  private static String textOf(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    return node instanceof Code code
        ? code.getLiteral()
        : String.join("", Description.childrenOf(node).map(BranchNames::textOf).toList());
  }

  private static String traitOf(Subschema schema) {
    MergedSchema value = MergedSchema.of(schema);
    String fixed = distinguishingProperties(value);
    if (!fixed.isEmpty()) {
      return fixed;
    }
    MergedView nearby = MergedView.possibly(schema);
    List<String> names =
        Stream.concat(nearby.required().stream(), nearby.names(Keyword.PROPERTIES).stream())
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      return " with " + listed(names);
    }
    List<String> types = ValueDescriber.typesOf(value);
    return types.isEmpty() ? "" : " of type " + Words.fullSeries(types, "or");
  }

  private static String listed(List<String> names) {
    Stream<String> shown = names.stream().limit(MAX_NAMES).map(Markdown::code);
    Stream<String> rest = names.size() > MAX_NAMES ? Stream.of("more") : Stream.empty();
    return Words.fullSeries(Stream.concat(shown, rest).toList(), "and");
  }

  /** The properties with the fewest allowed values, which usually tell the alternatives apart. */
  static String distinguishingProperties(MergedSchema alternative) {
    List<String> constants = new ArrayList<>();
    List<String> choices = new ArrayList<>();
    for (Clause properties : alternative.clauses(Keyword.PROPERTIES)) {
      properties
          .named()
          .forEach(
              (name, schema) -> {
                List<JsonValue> allowed = MergedSchema.of(schema).allowedValues();
                if (allowed != null
                    && (allowed.size() == 1
                        || (allowed.size() <= MAX_CHOICES
                            && alternative.required().contains(name)))) {
                  (allowed.size() == 1 ? constants : choices)
                      .add(Statement.of(Markdown.code(name), Phrases.oneOf(allowed)).holds());
                }
              });
    }
    List<String> shown = constants.isEmpty() ? choices : constants;
    return shown.isEmpty()
        ? requiredProperties(alternative)
        : " where "
            + String.join(" and ", shown.subList(0, Math.min(shown.size(), MAX_FIXED_PROPERTIES)));
  }

  /** Without constants, they tell apart objects that have no name of their own. */
  private static String requiredProperties(MergedSchema alternative) {
    List<String> required = alternative.required();
    return required.isEmpty()
            || required.size() > MAX_CHOICES
            || alternative.isAlias()
            || !alternative.hasTable()
        ? ""
        : " with " + Words.fullSeries(required.stream().map(Markdown::code).toList(), "and");
  }
}

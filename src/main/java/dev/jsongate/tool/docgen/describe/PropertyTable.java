package dev.jsongate.tool.docgen.describe;

import dev.jsongate.finding.Limits;
import dev.jsongate.report.Markdown;
import dev.jsongate.schema.model.Keyword;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes the tables of a section: one for an object's properties, one for a tuple's items. */
record PropertyTable(ValueDescriber describer, Limits limits) {
  static boolean appliesTo(MergedSchema value) {
    return !value.names(Keyword.PROPERTIES).isEmpty()
        || !value.names(Keyword.PATTERN_PROPERTIES).isEmpty();
  }

  /** What an object that allows no further properties says. */
  static String closedRemark(MergedSchema value) {
    boolean seesBranches =
        !value.child(Keyword.ADDITIONAL_PROPERTIES).allowsNothing()
            && value.has(Keyword.ANY_OF, Keyword.ONE_OF, Keyword.IF, Keyword.DEPENDENT_SCHEMAS);
    return (appliesTo(value) ? "No other properties are allowed" : "No properties are allowed")
        + (seesBranches ? ", except those of a matching alternative or condition." : ".");
  }

  /** The blocks of Markdown. */
  List<String> of(MergedSchema value, ValueLabel label) {
    List<String> blocks = new ArrayList<>();
    if (appliesTo(value)) {
      addProperties(value, label, blocks);
    }
    if (value.has(Keyword.PREFIX_ITEMS)) {
      addItems(value, label, blocks);
    }
    return blocks;
  }

  private void addProperties(MergedSchema value, ValueLabel label, List<String> blocks) {
    List<List<String>> rows = new ArrayList<>();
    Set<String> required = new LinkedHashSet<>(value.required());
    Set<String> names = new LinkedHashSet<>(value.names(Keyword.PROPERTIES));
    names.addAll(required);
    for (String name : names) {
      rows.add(
          row(
              Markdown.code(name),
              required.contains(name),
              value.property(name, limits),
              label.property(name)));
    }
    for (String pattern : value.names(Keyword.PATTERN_PROPERTIES)) {
      MergedSchema matching = MergedSchema.of(value.named(Keyword.PATTERN_PROPERTIES, pattern));
      rows.add(
          row(
              "*names that match* " + Markdown.code(pattern),
              false,
              matching,
              label.anyProperty()));
    }
    MergedSchema others =
        value.child(Keyword.ADDITIONAL_PROPERTIES, Keyword.UNEVALUATED_PROPERTIES);
    if (!others.allowsNothing() && !others.allowsEverything()) {
      rows.add(row("*any other name*", false, others, label.anyProperty()));
    }
    blocks.add(table("Property", rows));
    if (others.allowsNothing()) {
      blocks.add(closedRemark(value));
    }
  }

  private void addItems(MergedSchema value, ValueLabel label, List<String> blocks) {
    int length = value.tupleLength();
    int minItems =
        value.parts().stream().mapToInt(part -> part.count(Keyword.MIN_ITEMS, 0)).max().orElse(0);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      rows.add(
          row(
              Markdown.code("[" + i + "]"),
              i < minItems,
              MergedSchema.of(value.item(i)),
              label.item(Integer.toString(i))));
    }
    MergedSchema others = value.child(Keyword.ITEMS, Keyword.UNEVALUATED_ITEMS);
    if (!others.allowsNothing() && !others.allowsEverything()) {
      rows.add(row("*any further item*", false, others, label.item("")));
    }
    blocks.add(table("Item", rows));
    if (others.allowsNothing()) {
      blocks.add("No further items are allowed.");
    }
  }

  private List<String> row(String name, boolean isRequired, MergedSchema value, ValueLabel label) {
    ValueDescription description = describer.inRow(value, label);
    return List.of(
        name,
        description.type(),
        isRequired ? "**yes**" : "no",
        Remark.asCell(description.remarks()));
  }

  private static String table(String firstColumn, List<List<String>> rows) {
    return Markdown.table(List.of(firstColumn, "Type", "Required", "Description"), rows);
  }
}

package dev.jsongate.tool.docgen.describe;

import static dev.jsongate.document.tree.Lists.concat;

import dev.jsongate.finding.Words;
import dev.jsongate.schema.explain.Expectation;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import java.util.ArrayList;
import java.util.List;

/**
 * Describes a value by its type and a list of remarks. It never follows a reference into another
 * schema's structure, but links to that schema's section.
 */
record ValueDescriber(Links links, AnnotationRemarks annotations) {
  /** How deep items and alternatives nest in a table cell before they get a section. */
  private static final int MAX_DEPTH = 2;

  /** The assertions of a referenced schema are repeated next to the link up to this length. */
  private static final int MAX_REPEATED_LENGTH = 300;

  private static final String ANY = "any";

  /** The description for a table row. */
  ValueDescription inRow(MergedSchema value, ValueLabel label) {
    return nested(value, label, 0);
  }

  /** The description at the start of the value's own section, without its prose and its table. */
  ValueDescription inSection(MergedSchema value, ValueLabel label) {
    if (value.allowsNothing()) {
      return new ValueDescription(List.of("no value is valid"), List.of());
    }
    ValueDescription description =
        isLinkOnly(value, label) ? alias(value) : structure(value, label, 0);
    return new ValueDescription(
        description.types(), concat(description.remarks(), annotations.details(value, label)));
  }

  /** A definition that only renames another is a link. A root is shown in full even then. */
  static boolean isLinkOnly(MergedSchema value, ValueLabel label) {
    return value.isAlias() && !label.equals(ValueLabel.ROOT);
  }

  private ValueDescription nested(MergedSchema value, ValueLabel label, int depth) {
    List<Remark> prose = AnnotationRemarks.prose(value, label);
    if (value.allowsNothing()) {
      return new ValueDescription(List.of("not allowed"), prose);
    }
    ValueDescription description = linkOrStructure(value, label, depth);
    return new ValueDescription(
        description.types(),
        concat(prose, concat(description.remarks(), annotations.details(value, label))));
  }

  private ValueDescription linkOrStructure(MergedSchema value, ValueLabel label, int depth) {
    if (value.isAlias()) {
      return alias(value);
    }
    if (value.isLeaf() || (!value.hasTable() && value.bases().isEmpty() && depth <= MAX_DEPTH)) {
      return structure(value, label, depth);
    }
    if (links.canMerge(value)) {
      String type = Words.fullSeries(plainTypes(value), "or");
      return new ValueDescription(List.of(links.toValue(type, value, label)), List.of());
    }
    List<String> targets =
        value.declarations().stream().map(schema -> links.toBranch(schema, label)).toList();
    return new ValueDescription(
        plainTypes(value), List.of(Remark.of(Expectation.match(Words.fullSeries(targets, "and")))));
  }

  private ValueDescription alias(MergedSchema value) {
    String link = links.toTarget(value.bases().get(0));
    String type =
        value.types().isEmpty() ? link : link + " (" + Words.fullSeries(value.types(), "or") + ")";
    List<Remark> assertions = value.isLeaf() ? AssertionRemarks.of(value) : List.of();
    return new ValueDescription(
        List.of(type),
        Remark.asCell(assertions).length() <= MAX_REPEATED_LENGTH ? assertions : List.of());
  }

  private ValueDescription structure(MergedSchema value, ValueLabel label, int depth) {
    List<String> types = new ArrayList<>(plainTypes(value));
    List<Remark> remarks = new ArrayList<>();
    if (!value.bases().isEmpty()) {
      List<String> targets = value.bases().stream().map(links::toTarget).toList();
      remarks.add(Remark.of("Includes " + Words.fullSeries(targets, "and") + "."));
    }
    remarks.addAll(AssertionRemarks.of(value));
    if (!value.has(Keyword.PREFIX_ITEMS)) {
      addItems(value, label, depth, types, remarks);
    }
    if (!PropertyTable.appliesTo(value)) {
      addMapValues(value, label, depth, types, remarks);
    }
    AlternativeRemarks alternatives =
        new AlternativeRemarks(
            links, value, label, (schema, own) -> nested(schema, own, depth + 1));
    List<Clause> choices = value.clauses(Keyword.ANY_OF, Keyword.ONE_OF);
    for (Clause choice : choices) {
      ValueDescription described =
          alternatives.describe(choice, choices.size() == 1 && types.equals(plainTypes(value)));
      types = described.types().isEmpty() ? types : described.types();
      remarks.addAll(described.remarks());
    }
    remarks.addAll(ConditionRemarks.of(links, value, label));
    return new ValueDescription(types, remarks);
  }

  private void addItems(
      MergedSchema value, ValueLabel label, int depth, List<String> types, List<Remark> remarks) {
    MergedSchema items = value.child(Keyword.ITEMS);
    boolean onlyUnevaluated = items.declarations().isEmpty();
    if (onlyUnevaluated) {
      items = value.child(Keyword.UNEVALUATED_ITEMS);
    }
    if (!items.declarations().isEmpty()) {
      ValueDescription item = nested(items, label.item(""), depth + 1);
      if (items.hasOnlyLinkedDescription() && !value.description().isEmpty()) {
        // The link leads to it, and it often repeats the array's description.
        item = item.without(Remark.of(Description.line(items.description())));
      }
      addElement(
          "array",
          "array of ",
          onlyUnevaluated ? "Each other item" : "Each item",
          item,
          types,
          remarks);
    }
  }

  private void addMapValues(
      MergedSchema value, ValueLabel label, int depth, List<String> types, List<Remark> remarks) {
    MergedSchema values =
        value.child(Keyword.ADDITIONAL_PROPERTIES, Keyword.UNEVALUATED_PROPERTIES);
    if (values.allowsNothing()) {
      remarks.add(Remark.of(PropertyTable.closedRemark(value)));
    } else if (!values.allowsEverything()) {
      addElement(
          "object",
          "map of ",
          "Each value",
          nested(values, label.anyProperty(), depth + 1),
          types,
          remarks);
    }
  }

  /**
   * Puts the element's type into the container's, as in "array of string", and adds its remarks.
   */
  private static void addElement(
      String container,
      String prefix,
      String caption,
      ValueDescription element,
      List<String> types,
      List<Remark> remarks) {
    List<Remark> own = element.remarks();
    if (types.remove(container)) {
      types.add(element.types().equals(List.of(ANY)) ? container : prefix + element.elementType());
    } else {
      own = concat(List.of(Remark.of("Type: " + element.type())), own);
    }
    if (!own.isEmpty()) {
      remarks.add(Remark.under(caption + ":", own));
    }
  }

  private static List<String> plainTypes(MergedSchema value) {
    List<String> types = typesOf(value);
    boolean hasAlternatives = value.has(Keyword.ANY_OF, Keyword.ONE_OF);
    return types.isEmpty() ? List.of(hasAlternatives ? "see alternatives" : ANY) : types;
  }

  /** Without a {@code type}, properties or items show which type the author means. */
  static List<String> typesOf(MergedSchema value) {
    if (!value.types().isEmpty()) {
      return value.types();
    }
    List<String> implied = new ArrayList<>();
    if (value.has(Keyword.PROPERTIES, Keyword.PATTERN_PROPERTIES, Keyword.ADDITIONAL_PROPERTIES)) {
      implied.add("object");
    }
    if (value.has(Keyword.ITEMS, Keyword.PREFIX_ITEMS)) {
      implied.add("array");
    }
    return implied;
  }
}

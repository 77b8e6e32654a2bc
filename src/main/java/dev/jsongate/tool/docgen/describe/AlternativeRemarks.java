package dev.jsongate.tool.docgen.describe;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.schema.explain.Expectation;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Writes the alternatives of an {@code anyOf} or a {@code oneOf}.
 *
 * @param owner the value that has the alternatives
 * @param describer describes one alternative
 */
record AlternativeRemarks(
    Links links,
    MergedSchema owner,
    ValueLabel label,
    BiFunction<MergedSchema, ValueLabel, ValueDescription> describer) {
  /** A longer list would not fit in a table's column. */
  private static final int MAX_TYPES = 4;

  /**
   * The types are those of the alternatives. There are none if the alternatives don't all have one.
   *
   * @param mayGiveType whether nothing else says more about the owner's type
   */
  ValueDescription describe(Clause clause, boolean mayGiveType) {
    List<String> types = new ArrayList<>();
    List<Remark> items = new ArrayList<>();
    boolean typesSayAll = clause.keyword() == Keyword.ANY_OF || haveDifferentTypes(clause);
    boolean allHaveTypes = true;
    List<String> names = namesOf(clause.schemas());
    for (Subschema schema : clause.schemas()) {
      ValueLabel own = label.branch(names.get(items.size()));
      MergedSchema alternative = MergedSchema.of(schema);
      if (isOnlyAConstraint(alternative)) {
        StatementWriter writer =
            new StatementWriter(links, ConditionRemarks.subjectFor(owner), owner);
        items.add(Remark.of(writer.condition(schema, own).holds()));
        allHaveTypes = false;
      } else {
        ValueDescription description = describer.apply(alternative, own);
        String fixed = BranchNames.distinguishingProperties(alternative);
        types.addAll(description.types());
        items.add(item(alternative, description, fixed));
        typesSayAll &= description.remarks().isEmpty() && fixed.isEmpty();
      }
    }
    List<String> distinct = types.stream().distinct().toList();
    boolean showsTypes =
        mayGiveType
            && allHaveTypes
            && distinct.size() <= MAX_TYPES
            && owner.types().isEmpty()
            && !owner.hasTable();
    String count = clause.keyword() == Keyword.ONE_OF ? "exactly" : "at least";
    return new ValueDescription(
        showsTypes ? distinct : List.of(),
        showsTypes && typesSayAll
            ? List.of()
            : List.of(new Remark("Must match " + count + " one of these alternatives:", items)));
  }

  /** Alternatives that would have the same name also get their numbers in the list. */
  private static List<String> namesOf(List<Subschema> alternatives) {
    List<String> names =
        alternatives.stream().map(schema -> BranchNames.of("alternative", schema)).toList();
    Map<String, Long> uses = names.stream().collect(groupingBy(name -> name, counting()));
    return IntStream.range(0, names.size())
        .mapToObj(
            i -> names.get(i) + (uses.getOrDefault(names.get(i), 0L) > 1 ? ", no. " + (i + 1) : ""))
        .toList();
  }

  /** An alternative such as {@code {"required": ["a"]}} reads best as a statement. */
  private static boolean isOnlyAConstraint(MergedSchema alternative) {
    Subschema schema = alternative.declarations().get(0);
    return alternative.types().isEmpty()
        && alternative.bases().isEmpty()
        && !alternative.allowsEverything()
        && !alternative.has(Keyword.ANY_OF, Keyword.ONE_OF)
        && StatementWriter.isSmall(schema)
        && StatementWriter.isUndocumented(schema);
  }

  /** If so, no value can match two alternatives. */
  private static boolean haveDifferentTypes(Clause clause) {
    List<List<String>> types =
        clause.schemas().stream().map(schema -> MergedSchema.of(schema).types()).toList();
    List<String> all =
        types.stream()
            .flatMap(List::stream)
            .map(type -> type.equals("integer") ? "number" : type)
            .toList();
    return types.stream().noneMatch(List::isEmpty) && all.stream().distinct().count() == all.size();
  }

  /** Constants stand for themselves, so that a list of documented constants reads like an enum. */
  private static Remark item(MergedSchema alternative, ValueDescription description, String fixed) {
    List<JsonValue> allowed = alternative.allowedValues();
    List<Remark> remarks = new ArrayList<>(description.remarks());
    String head = description.type() + fixed;
    if (allowed != null && !allowed.isEmpty() && alternative.bases().isEmpty()) {
      Expectation constants = Phrases.oneOf(allowed);
      head = remarks.remove(Remark.of(constants)) ? constants.complement() : head;
    }
    return remarks.isEmpty() ? Remark.of(head) : Remark.under(head + ":", remarks);
  }
}

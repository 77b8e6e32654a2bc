package dev.jsongate.tool.docgen.describe;

import dev.jsongate.finding.Words;
import dev.jsongate.report.Markdown;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the conditions, dependencies and negations of one value as sentences. */
final class ConditionRemarks {
  private static final MergedSchema UNKNOWN = MergedSchema.of(List.of());

  private final Links links;
  private final MergedSchema value;
  private final ValueLabel label;
  private final StatementWriter writer;
  private final List<Remark> remarks = new ArrayList<>();

  private ConditionRemarks(Links links, MergedSchema value, ValueLabel label) {
    this.links = links;
    this.value = value;
    this.label = label;
    this.writer = new StatementWriter(links, subjectFor(value), value);
  }

  static List<Remark> of(Links links, MergedSchema value, ValueLabel label) {
    ConditionRemarks conditions = new ConditionRemarks(links, value, label);
    value.parts().forEach(part -> part.clauses().forEach(clause -> conditions.add(part, clause)));
    return conditions.remarks.stream().distinct().toList();
  }

  static String subjectFor(MergedSchema value) {
    return value.types().equals(List.of("object")) ? "the object" : "the value";
  }

  private void add(Subschema part, Clause clause) {
    switch (clause.keyword()) {
      case IF -> addCondition(part, clause.schema());
      case NOT -> addSentence(condition("forbidden form", clause.schema()).mustNot());
      case DEPENDENT_REQUIRED ->
          clause
              .dependents()
              .forEach(
                  (name, others) -> {
                    if (!others.isEmpty()) {
                      addDependency(
                          name, Statement.of(subjectFor(value), Phrases.properties(others)));
                    }
                  });
      case DEPENDENT_SCHEMAS ->
          clause
              .named()
              .forEach(
                  (name, schema) ->
                      addDependency(name, rules(schema, Markdown.code(name) + " is present")));
      case PROPERTY_NAMES -> {
        StatementWriter names = new StatementWriter(links, "each property name", UNKNOWN);
        addSentence(
            names.requirement(clause.schema(), label.branch("rules for property names")).must());
      }
      case CONTAINS -> addContains(part, clause.schema());
      default -> {}
    }
  }

  private void addCondition(Subschema part, Subschema condition) {
    Subschema then = nonEmpty(part.child(Keyword.THEN));
    Subschema otherwise = nonEmpty(part.child(Keyword.ELSE));
    if (then == null && otherwise == null) {
      return;
    }
    Statement test = condition("case", condition);
    List<String> sentences = new ArrayList<>();
    if (then != null) {
      sentences.add("If " + test.holds() + ", then " + rules(then, test.holds()).must() + ".");
    }
    if (otherwise != null) {
      String start = then == null ? "If " + test.fails() + ", then " : "Otherwise, ";
      sentences.add(start + rules(otherwise, test.fails()).must() + ".");
    }
    remarks.add(Remark.of(String.join(" ", sentences)));
  }

  private Statement condition(String noun, Subschema schema) {
    return writer.condition(schema, label.branch(BranchNames.of(noun, schema)));
  }

  private Statement rules(Subschema schema, String condition) {
    return writer.requirement(schema, label.branch(BranchNames.ofRules(schema, condition)));
  }

  private static @Nullable Subschema nonEmpty(@Nullable Subschema schema) {
    return schema == null || MergedSchema.isEmptySchema(schema) ? null : schema;
  }

  private void addDependency(String name, Statement requirement) {
    addSentence("if " + Markdown.code(name) + " is present, then " + requirement.must());
  }

  private void addContains(Subschema part, Subschema item) {
    int min = part.count(Keyword.MIN_CONTAINS, 1);
    int max = part.count(Keyword.MAX_CONTAINS, -1);
    String amount =
        max < 0
            ? "at least " + Words.count(min, "item")
            : (min == max ? "exactly " : min == 0 ? "at most " : min + " to ")
                + Words.count(max, "item");
    Statement test =
        new StatementWriter(links, "the item", UNKNOWN)
            .condition(item, label.branch(BranchNames.of("contained item", item)));
    addSentence("must have " + amount + " where " + test.holds());
  }

  private void addSentence(String text) {
    remarks.add(Remark.of(Character.toUpperCase(text.charAt(0)) + text.substring(1) + "."));
  }
}

package dev.jsongate.tool.docgen.describe;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.report.Markdown;
import dev.jsongate.schema.explain.Expectation;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Puts a small subschema, such as a condition, into one statement. A larger subschema gets a
 * section, and the statement links to it.
 *
 * @param subject what statements call the value
 * @param context what is already known of the value, and need not be repeated
 */
record StatementWriter(Links links, String subject, MergedSchema context) {
  private static final int MAX_SUBSCHEMAS = 12;
  private static final Set<Keyword> NESTING =
      Set.of(Keyword.PROPERTIES, Keyword.ALL_OF, Keyword.ANY_OF, Keyword.ONE_OF, Keyword.NOT);
  private static final Set<Keyword> NEED_A_SECTION =
      Set.of(Keyword.DEPENDENT_REQUIRED, Keyword.MIN_CONTAINS, Keyword.MAX_CONTAINS);

  /** Whether a statement can say all that the subschema asserts. */
  static boolean isSmall(Subschema schema) {
    List<Subschema> inner = schema.reach(NESTING::contains);
    return inner.size() <= MAX_SUBSCHEMAS
        && inner.stream().allMatch(part -> part.linkErrors().isEmpty())
        && inner.stream()
            .flatMap(part -> part.clauses().stream())
            .map(Clause::keyword)
            .allMatch(StatementWriter::fitsInStatement);
  }

  private static boolean fitsInStatement(Keyword keyword) {
    return NESTING.contains(keyword)
        || keyword.holds() == Keyword.Holds.REFERENCE
        || (keyword.holds() == Keyword.Holds.ASSERTION && !NEED_A_SECTION.contains(keyword));
  }

  /** Whether the subschema has no annotation that a statement would lose. */
  static boolean isUndocumented(Subschema schema) {
    return schema.reach(NESTING::contains).stream()
        .allMatch(part -> AnnotationRemarks.KEYS.stream().allMatch(key -> part.note(key) == null));
  }

  /** For a subschema that is tested, such as that of {@code if} or {@code not}. */
  Statement condition(Subschema schema, ValueLabel label) {
    return isSmall(schema) ? statement(schema, "", true) : matchesSection(schema, label);
  }

  /** For a subschema that is imposed, such as that of {@code then}. */
  Statement requirement(Subschema schema, ValueLabel label) {
    return isSmall(schema) && isUndocumented(schema)
        ? statement(schema, "", false)
        : matchesSection(schema, label);
  }

  private Statement matchesSection(Subschema schema, ValueLabel label) {
    return Statement.of(subject, Expectation.match(links.toBranch(schema, label)));
  }

  private Statement statement(Subschema schema, String path, boolean isCondition) {
    List<Statement> parts = statements(schema, path, isCondition);
    return parts.isEmpty()
        ? about(path, Expectation.match("the empty schema"))
        : Statement.all(parts);
  }

  private List<Statement> statements(Subschema schema, String path, boolean isCondition) {
    List<Statement> parts = new ArrayList<>();
    if (MergedSchema.of(schema).allowsNothing()) {
      return List.of(about(path, Expectation.be(path.isEmpty() ? "valid" : "present")).negated());
    }
    for (Clause clause : schema.clauses()) {
      switch (clause.keyword()) {
        case REF, DYNAMIC_REF, RECURSIVE_REF ->
            parts.add(about(path, Expectation.match(links.toTarget(Reference.of(clause)))));
        case ALL_OF ->
            clause.schemas().forEach(part -> parts.addAll(statements(part, path, isCondition)));
        case ANY_OF -> parts.add(Statement.any(each(clause, path, isCondition)));
        case ONE_OF -> parts.add(Statement.exactlyOne(each(clause, path, true)));
        case NOT -> parts.add(statement(clause.schema(), path, true).negated());
        case PROPERTIES -> parts.addAll(properties(schema, path, isCondition));
        case REQUIRED -> parts.addAll(required(schema, clause.names(), path, isCondition));
        default -> {
          if (!isImpliedType(schema, clause, path)) {
            parts.add(about(path, Phrases.of(clause)));
          }
        }
      }
    }
    return parts;
  }

  private boolean isImpliedType(Subschema schema, Clause clause, String path) {
    boolean isKnown =
        path.isEmpty()
            && schema.clauses().size() > 1
            && clause.keyword() == Keyword.TYPE
            && clause.names().equals(context.types());
    return isKnown || (clause.keyword() == Keyword.TYPE && listsValuesOfType(schema));
  }

  private static boolean listsValuesOfType(Subschema schema) {
    List<JsonValue> allowed = MergedSchema.of(schema).allowedValues();
    return allowed != null
        && Stream.of(Keyword.ENUM, Keyword.CONST)
            .map(schema::clause)
            .anyMatch(list -> list != null && list.allowed().size() == allowed.size());
  }

  private List<Statement> each(Clause clause, String path, boolean isCondition) {
    return clause.schemas().stream().map(branch -> statement(branch, path, isCondition)).toList();
  }

  /** In a condition, a statement about a property's value already says that it is present. */
  private List<Statement> required(
      Subschema schema, List<String> names, String path, boolean isCondition) {
    List<String> unsaid =
        names.stream().filter(name -> !isCondition || !constrains(schema, name)).toList();
    return unsaid.isEmpty() ? List.of() : List.of(about(path, Phrases.properties(unsaid)));
  }

  private static boolean constrains(Subschema schema, String name) {
    Subschema property = schema.named(Keyword.PROPERTIES).get(name);
    return property != null && !property.isTrue() && !MergedSchema.of(property).allowsNothing();
  }

  /** A condition on a property that is not required also holds if the property is absent. */
  private List<Statement> properties(Subschema schema, String path, boolean isCondition) {
    List<String> present = new ArrayList<>(MergedSchema.of(schema).required());
    if (path.isEmpty()) {
      present.addAll(context.required());
    }
    List<Statement> parts = new ArrayList<>();
    schema
        .named(Keyword.PROPERTIES)
        .forEach(
            (name, property) -> {
              String inner = ValueLabel.join(path, name);
              List<Statement> own = statements(property, inner, isCondition);
              if (isCondition
                  && !own.isEmpty()
                  && constrains(schema, name)
                  && !present.contains(name)) {
                parts.add(
                    Statement.any(
                        List.of(Statement.all(own), about(inner, Expectation.be("absent")))));
              } else {
                parts.addAll(own);
              }
            });
    return parts;
  }

  private Statement about(String path, Expectation constraint) {
    return Statement.of(path.isEmpty() ? subject : Markdown.code(path), constraint);
  }
}

package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.evaluate.ValidationContext;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Mark;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the uses of what a schema marks {@code deprecated}, in the branches that apply. It skips
 * the subschemas that lead to no deprecation.
 */
public final class Deprecations {
  public static final Rule RULE =
      Rule.warning(
              Family.SCHEMA,
              "deprecated",
              "A document uses a property or value that its schema marks `deprecated`.")
          .withTraits(Trait.CONFIGURABLE, Trait.BASELINABLE);

  private final ValidationContext context;

  private final List<Finding> findings = new ArrayList<>();

  public Deprecations(ValidationContext context) {
    this.context = context;
  }

  public List<Finding> find(Subschema schema, String pointer) {
    JsonValue root = context.document().root();
    check(List.of(schema), root, root, pointer);
    return findings;
  }

  private void check(List<Subschema> schemas, JsonValue value, JsonValue pointAt, String pointer) {
    Set<Subschema> applying = new LinkedHashSet<>();
    for (Subschema schema : schemas) {
      collect(schema, value, applying);
    }
    if (applying.isEmpty()) {
      return;
    }
    applying.stream()
        .filter(Subschema::isDeprecated)
        .findFirst()
        .ifPresent(schema -> findings.add(finding(schema, pointAt, pointer)));
    if (value instanceof JsonObject object) {
      for (Member member : object.distinctMembers()) {
        List<Subschema> inner = Patterns.applying(applying, member.name(), context.limits());
        check(inner, member.value(), member.key(), Pointers.child(pointer, member.name()));
      }
    } else if (value instanceof JsonArray array) {
      MergedView view = MergedView.of(List.copyOf(applying));
      for (int i = 0; i < array.items().size(); i++) {
        List<Subschema> inner = view.item(i);
        check(inner, array.items().get(i), array.items().get(i), Pointers.child(pointer, i));
      }
    }
  }

  private void collect(Subschema schema, JsonValue value, Set<Subschema> applying) {
    if (!Mark.DEPRECATED.isReachedFrom(schema) || !applying.add(schema)) {
      return;
    }
    for (Clause clause : schema.clauses()) {
      for (Subschema child :
          clause.keyword().isInPlace() ? clause.schemas() : List.<Subschema>of()) {
        if (Mark.DEPRECATED.isReachedFrom(child) && applies(schema, clause, child, value)) {
          collect(child, value, applying);
        }
      }
    }
  }

  private boolean applies(Subschema parent, Clause clause, Subschema child, JsonValue value) {
    return switch (clause.keyword()) {
      case ANY_OF, ONE_OF -> context.alwaysAccepts(child, value);
      case THEN -> context.alwaysAccepts(requireNonNull(parent.child(Keyword.IF)), value);
      case ELSE -> !context.accepts(requireNonNull(parent.child(Keyword.IF)), value);
      case DEPENDENT_SCHEMAS ->
          value instanceof JsonObject object
              && object.members().stream()
                  .anyMatch(member -> child.equals(clause.named().get(member.name())));
      default -> clause.keyword().isConjunct();
    };
  }

  private Finding finding(Subschema schema, JsonValue pointAt, String pointer) {
    String advice =
        schema.text(
            schema.text("deprecationMessage") != null ? "deprecationMessage" : "description");
    Member keyword = requireNonNull(schema.member("deprecated"));
    return RULE.at(context.document().span(pointAt), Pointers.show(pointer) + " is deprecated")
        .withPointer(pointer)
        .withHelp(
            advice == null
                ? "stop using it before it is removed"
                : "the schema says: " + SchemaTexts.brief(advice))
        .withRelated(schema.span(keyword.key()), "");
  }
}

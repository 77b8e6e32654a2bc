package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;
import dev.jsongate.schema.evaluate.SubschemaFinder;
import dev.jsongate.schema.evaluate.ValidationContext;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the uses of what a schema marks {@code deprecated}, in the branches that apply. */
public final class Deprecations {
  public static final Rule RULE =
      Rule.warning(
              Family.SCHEMA,
              "deprecated",
              "A document uses a property or value that its schema marks `deprecated`.")
          .withTraits(Trait.CONFIGURABLE, Trait.BASELINABLE);

  private final ValidationContext judging;
  private final Consumer<Finding> findings;

  public Deprecations(ValidationContext judging, Consumer<Finding> findings) {
    this.judging = judging;
    this.findings = findings;
  }

  public static boolean occurIn(Subschema root) {
    return root.reach(keyword -> true).stream().anyMatch(schema -> schema.isMarked("deprecated"));
  }

  public void check(List<Subschema> schemas, JsonValue value, JsonValue pointAt, String pointer) {
    Set<Subschema> applying = new LinkedHashSet<>();
    schemas.forEach(schema -> collect(schema, value, applying));
    applying.stream()
        .filter(schema -> schema.isMarked("deprecated"))
        .findFirst()
        .ifPresent(schema -> report(schema, pointAt, pointer));
    if (applying.isEmpty()) {
      return;
    }
    if (value instanceof JsonObject object) {
      for (Member member : object.distinctMembers()) {
        check(
            applying.stream()
                .flatMap(
                    schema ->
                        new SubschemaFinder(judging.limits()).forProperty(schema, member.name()))
                .toList(),
            member.value(),
            member.key(),
            Pointers.child(pointer, member.name()));
      }
    } else if (value instanceof JsonArray array) {
      for (int i = 0; i < array.items().size(); i++) {
        int index = i;
        check(
            applying.stream().flatMap(schema -> SubschemaFinder.forItem(schema, index)).toList(),
            array.items().get(i),
            array.items().get(i),
            Pointers.child(pointer, i));
      }
    }
  }

  private void collect(Subschema schema, JsonValue value, Set<Subschema> applying) {
    if (!applying.add(schema)) {
      return;
    }
    for (Clause clause : schema.clauses()) {
      applied(schema, clause, value).forEach(next -> collect(next, value, applying));
    }
  }

  private Stream<Subschema> applied(Subschema schema, Clause clause, JsonValue value) {
    return switch (clause.keyword()) {
      case ANY_OF, ONE_OF ->
          clause.schemas().stream().filter(branch -> judging.accepts(branch, value));
      case IF ->
          Stream.ofNullable(
              schema.child(judging.accepts(clause.schema(), value) ? Keyword.THEN : Keyword.ELSE));
      case DEPENDENT_SCHEMAS ->
          clause.named().entrySet().stream()
              .filter(entry -> value instanceof JsonObject object && object.has(entry.getKey()))
              .map(Map.Entry::getValue);
      default -> clause.keyword().isConjunct() ? clause.schemas().stream() : Stream.empty();
    };
  }

  private void report(Subschema schema, JsonValue pointAt, String pointer) {
    String advice =
        schema.text(
            schema.text("deprecationMessage") != null ? "deprecationMessage" : "description");
    Member keyword = requireNonNull(((JsonObject) schema.node()).member("deprecated"));
    findings.accept(
        RULE.at(judging.document().span(pointAt), Pointers.show(pointer) + " is deprecated")
            .withPointer(pointer)
            .withHelp(
                advice == null
                    ? "stop using it before it is removed"
                    : "the schema says: " + Advice.brief(advice))
            .withRelated(schema.span(keyword.key()), ""));
  }
}

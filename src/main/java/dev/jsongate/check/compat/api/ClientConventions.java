package dev.jsongate.check.compat.api;

import dev.jsongate.check.compat.contract.CompatRules;
import dev.jsongate.check.compat.contract.Conventions;
import dev.jsongate.check.compat.diff.Choices;
import dev.jsongate.check.compat.diff.Constraint;
import dev.jsongate.check.compat.diff.DiffNode;
import dev.jsongate.check.compat.diff.DocumentPlace;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.Policy;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the clients of an API experience the edits of one part's schema.
 *
 * @param older the old schema
 * @param isReceived whether clients receive the data
 * @param text how the data is written, if it is sent as text
 */
record ClientConventions(
    ApiDifferences differences,
    Scope scope,
    Subschema older,
    boolean isReceived,
    @Nullable WireText text)
    implements Conventions {
  @Override
  public @Nullable Subschema excused(Subschema accepting, Subschema rejecting) {
    return text == null ? null : text.excused(accepting, rejecting);
  }

  @Override
  public @Nullable Ruling toleration(Edit edit, Side rejecting) {
    if (differences.versions().older().isFlawedAt(edit)) {
      return new Ruling(CompatRules.NOT_COMPARED, "; the old version is invalid here");
    }
    Constraint list = edit.in(rejecting);
    if (list != null
        && edit.in(rejecting.other()) == null
        && list.clause().source().name().equals(SchemaNormalizer.OPEN_ENUM)) {
      return new Ruling(null, "");
    }
    if (!isReceived || rejecting != Side.OLD) {
      return null;
    }
    if (addsValues(edit)) {
      return new Ruling(ApiCompatRules.NEW_ENUM_VALUE, "");
    }
    return differences.policy() == Policy.PRACTICAL && addsOptionalProperty(edit)
        ? new Ruling(ApiCompatRules.NEW_PROPERTY, ", which clients that validate will reject")
        : null;
  }

  /** Clients that ignore unknown values still fail on null, and need some value that they know. */
  private static boolean addsValues(Edit edit) {
    Constraint added = edit.in(Side.NEW);
    Constraint known = edit.in(Side.OLD);
    if (added != null && edit.isAlternative()) {
      // Alternatives that are all constants are an enum whose values have titles.
      return !Choices.typesOf(added.schema()).contains(JsonType.NULL)
          && added.clause().schemas().stream()
              .allMatch(
                  each ->
                      each.clause(Keyword.CONST) != null
                          || each.clause(Keyword.ENUM) != null
                          || isOnlyNull(each));
    }
    List<JsonValue> gained = edit.valuesOnlyIn(Side.NEW);
    if (known == null || gained.isEmpty()) {
      return false;
    }
    // If the type gains null too, that edit is the break.
    Clause type = known.owner().clause(Keyword.TYPE);
    boolean gainsNull =
        gained.stream().anyMatch(JsonNull.class::isInstance)
            && (type == null || type.names().contains("null"));
    return !gainsNull
        && countWithoutNull(edit.valuesOnlyIn(Side.OLD))
            < countWithoutNull(known.clause().allowed());
  }

  private static boolean isOnlyNull(Subschema schema) {
    return Choices.typesOf(schema).equals(Set.of(JsonType.NULL));
  }

  private static long countWithoutNull(List<JsonValue> values) {
    return values.stream()
        .filter(value -> !(value instanceof JsonNull))
        .map(Values::key)
        .distinct()
        .count();
  }

  private static boolean addsOptionalProperty(Edit edit) {
    DiffNode node = edit.node();
    return edit.declaresOnlyIn(Side.NEW)
        && node.isClosedIn(Side.OLD)
        && !node.allIn(Side.OLD).has(Keyword.PATTERN_PROPERTIES)
        && !node.allIn(Side.NEW).required().contains(edit.key());
  }

  @Override
  public @Nullable Ruling ruling(Edit edit, @Nullable Rule usual) {
    if (scope.isUnused()) {
      return null;
    }
    if (edit.keyword() == Keyword.CUSTOM && edit.key().equals(Lifecycle.SUNSET)) {
      Versions<JsonValue> marked =
          new Versions<>(Side.OLD, Side.NEW)
              .map(
                  side -> {
                    Constraint sunset = edit.in(side);
                    return (sunset == null ? edit.node().in(side) : sunset.owner()).node();
                  });
      return Lifecycle.shortensNotice(marked)
          ? new Ruling(ApiCompatRules.CHANGED_SUNSET, "")
          : null;
    }
    boolean removesProperty =
        usual != null
            && (edit.keyword() == Keyword.PROPERTIES || edit.keyword() == Keyword.REQUIRED)
            && edit.in(Side.NEW) == null
            && !edit.hidesProperty()
            && MergedView.possibly(edit.node().in(Side.NEW)).property(edit.key()).parts().isEmpty();
    return !removesProperty
        ? null
        : MergedView.possibly(edit.node().in(Side.OLD)).property(edit.key()).parts().stream()
            .flatMap(
                property -> Stream.ofNullable(differences.lifecycle().ofRemoval(property.node())))
            .findFirst()
            .orElse(null);
  }

  /** Only a mark on a property counts. On a shared schema, it just hides that from the docs. */
  @Override
  public @Nullable String exemption(List<String> place) {
    String reason = scope.exemption();
    List<Subschema> reached = List.of(older);
    for (int i = 0; reason == null && i < place.size(); i++) {
      String step = place.get(i);
      MergedView outer = MergedView.possibly(reached);
      reached =
          step.equals(DocumentPlace.ANY)
              ? outer.children(Keyword.ITEMS, Keyword.ADDITIONAL_PROPERTIES)
              : outer.named(Keyword.PROPERTIES, step);
      if (!reached.isEmpty()
          && reached.stream().allMatch(each -> Lifecycle.instability(each.node()) != null)) {
        reason = Lifecycle.exemption(reached.get(0).node());
      }
    }
    return reason;
  }
}

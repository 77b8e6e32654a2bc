package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.ValueFinder;
import dev.jsongate.schema.solver.Formula;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which branches of {@code anyOf}, {@code oneOf} and {@code if} a value satisfies. */
final class Alternatives {
  private final SamplingContext context;
  private final ValueFinder finder;
  private final ValueSpace space;
  private final TypeChoice type;
  private final Set<String> decidedKeys = new HashSet<>();
  private Position position;

  Alternatives(SamplingContext context, ValueSpace space, TypeChoice type, Position position) {
    this.context = context;
    this.finder = context.finder();
    this.space = space;
    this.type = type;
    this.position = position;
  }

  /** Narrows the space, and returns the position with the schemas of the chosen branches. */
  Position choose() {
    for (int i = 0; i < position.parts().size(); i++) {
      Subschema schema = position.parts().get(i);
      chooseBranch(schema, Keyword.ONE_OF);
      chooseBranch(schema, Keyword.ANY_OF);
      Subschema condition = schema.child(Keyword.IF);
      if (condition != null) {
        decideCondition(schema, condition);
      }
    }
    return position;
  }

  /** The properties that have their final value, because a condition depends on them. */
  Set<String> decidedKeys() {
    return decidedKeys;
  }

  private void chooseBranch(Subschema schema, Keyword keyword) {
    List<Subschema> branches = schema.children(keyword);
    Object key = position.choice(List.of(schema, keyword));
    if (context.style().varies() && (position.room() > 0 || areScalars(branches))) {
      context.coverage().choose(key, branches, this::enter);
    } else {
      context.coverage().chooseInOrder(key, branches, this::rank, this::enter);
    }
  }

  private boolean areScalars(List<Subschema> branches) {
    return branches.stream()
        .map(this::smallestOf)
        .allMatch(value -> value == null || !Values.isContainer(value));
  }

  /** A branch that is only null says least. Without room, the smallest branch comes first. */
  private int rank(Subschema branch) {
    JsonValue smallest = smallestOf(branch);
    if (smallest == null) {
      return Integer.MAX_VALUE;
    }
    return position.room() > 0 ? 0 : ValueSpace.sizeOf(smallest);
  }

  private @Nullable JsonValue smallestOf(Subschema branch) {
    Formula kind =
        describesObject(branch) ? finder.is(JsonType.OBJECT) : finder.is(JsonType.NULL).not();
    return finder.find(finder.allOf(List.of(finder.of(branch), kind)));
  }

  private static boolean describesObject(Subschema schema) {
    return MergedView.always(schema).has(keyword -> keyword.appliesTo() == JsonType.OBJECT);
  }

  private boolean enter(Subschema branch) {
    boolean possible = space.narrow(finder.of(branch));
    if (possible) {
      position = position.with(List.of(branch));
    }
    return possible;
  }

  private void decideCondition(Subschema owner, Subschema condition) {
    if (describesObject(condition)) {
      // Other types meet such a condition trivially, and following that could exclude all objects.
      type.make(position);
    }
    List<String> tested = MergedView.always(condition).names(Keyword.PROPERTIES);
    if (position.room() > 0) {
      tested.forEach(this::decideProperty);
    }
    // A schema may have hundreds of conditions on one property, and each search has to consider
    // all.
    boolean isDecided =
        !tested.isEmpty() && decidedKeys.containsAll(tested) && isAboutPropertiesOnly(condition);
    if (position.room() == 0 || isDecided) {
      follow(owner, condition, finder.holds(finder.of(condition), space.witness()));
    } else {
      context.choose(
          position.choice(owner), List.of(true, false), met -> follow(owner, condition, met));
    }
  }

  private boolean isAboutPropertiesOnly(Subschema condition) {
    return condition.clauses().stream()
        .allMatch(
            clause ->
                switch (clause.keyword()) {
                  case TYPE, PROPERTIES -> true;
                  case REQUIRED -> decidedKeys.containsAll(clause.names());
                  default -> false;
                });
  }

  private boolean follow(Subschema owner, Subschema condition, boolean met) {
    boolean possible = space.narrow(met ? finder.of(condition) : finder.of(condition).not());
    if (possible) {
      position = position.with(owner.children(met ? Keyword.THEN : Keyword.ELSE));
    }
    return possible;
  }

  /** Choosing the conditions first would rarely reach an enum value that meets none of them. */
  private void decideProperty(String key) {
    Position property = position.property(key, position.named(Keyword.PROPERTIES, key), 0);
    if (property.listsCredentials()) {
      space.narrow(finder.has(key).not());
    } else if (property.listedValues().size() > 1
        && !decidedKeys.contains(key)
        && context.chooseListedValue(
            property, value -> space.narrow(finder.has(key, finder.among(List.of(value)))))) {
      decidedKeys.add(key);
    }
  }
}

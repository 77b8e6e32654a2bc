package dev.jsongate.check.compat.diff;

import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.Lists;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the diff needs to know about {@code anyOf} and {@code oneOf}. */
public final class Choices {
  private static final int DEEPEST = 6;

  private Choices() {}

  /** Two subschemas that are both a choice, and nothing else. */
  record Aligned(Subschema bare, Subschema choice) {}

  /**
   * Lines up a version in which a schema stands alone with one in which it is an alternative. The
   * first becomes a choice of one, and in the second each alternative gets the keywords beside the
   * choice. Returns null if the choice is just a further constraint.
   */
  static @Nullable Aligned align(Conjunction bare, Conjunction wrapped) {
    if (bare.has(Keyword::isChoice)
        || !wrapped.has(Keyword::isChoice)
        || wrapped.has(Constraint::isUnevaluated)) {
      return null;
    }
    Set<String> moved = topics(bare);
    moved.removeAll(topics(wrapped));
    for (Subschema owner : wrapped.parts()) {
      for (Clause clause : owner.clauses()) {
        if (clause.keyword().isChoice()
            && clause.schemas().stream().anyMatch(option -> mentions(option, moved))) {
          Subschema alone = SchemaBuilder.allOf(bare.roots());
          return new Aligned(
              SchemaBuilder.combine(SchemaBuilder.emptyAt(alone), clause.keyword(), List.of(alone)),
              distribute(wrapped, owner, clause));
        }
      }
    }
    return null;
  }

  private static boolean mentions(Subschema option, Set<String> topics) {
    return option.reach(keyword -> keyword.isConjunct() || keyword.isChoice()).stream()
        .anyMatch(
            part -> topics(Conjunction.of(List.of(part))).stream().anyMatch(topics::contains));
  }

  private static Set<String> topics(Conjunction conjunction) {
    return conjunction.constraints().stream()
        .map(constraint -> NodeComparer.topicOf(constraint.keyword()) + constraint.key())
        .collect(Collectors.toSet());
  }

  @SuppressWarnings("ReferenceEquality") // An equal clause may be written elsewhere.
  private static Subschema distribute(Conjunction wrapped, Subschema owner, Clause choice) {
    List<Subschema> beside = new ArrayList<>();
    for (Subschema each : wrapped.parts()) {
      Subschema copy = SchemaBuilder.emptyAt(each);
      for (Clause clause : each.clauses()) {
        if (clause != choice && !clause.keyword().isConjunct()) {
          SchemaBuilder.copy(each, clause, copy);
        }
      }
      beside.add(copy);
    }
    List<Subschema> options =
        choice.schemas().stream()
            .map(option -> SchemaBuilder.allOf(Lists.concat(List.of(option), beside)))
            .toList();
    Subschema result = SchemaBuilder.emptyAt(owner);
    result.add(new Clause(choice.keyword(), choice.source(), choice.value(), options, Map.of()));
    return result;
  }

  /** For each alternative, whether another one may accept values of one of its types. */
  static boolean[] contested(List<Subschema> alternatives) {
    List<Set<JsonType>> types = alternatives.stream().map(Choices::typesOf).toList();
    Set<JsonType> seen = EnumSet.noneOf(JsonType.class);
    Set<JsonType> shared = EnumSet.noneOf(JsonType.class);
    types.forEach(own -> own.stream().filter(type -> !seen.add(type)).forEach(shared::add));
    boolean[] contested = new boolean[types.size()];
    for (int i = 0; i < contested.length; i++) {
      contested[i] = types.get(i).stream().anyMatch(shared::contains);
    }
    return contested;
  }

  /** The types that a subschema may accept, and possibly more. */
  public static Set<JsonType> typesOf(Subschema schema) {
    return typesOf(schema, 0);
  }

  private static Set<JsonType> typesOf(Subschema schema, int depth) {
    Set<JsonType> types = EnumSet.allOf(JsonType.class);
    for (Subschema part : depth > DEEPEST ? List.<Subschema>of() : schema.conjuncts()) {
      for (Clause clause : part.clauses()) {
        Keyword keyword = clause.keyword();
        Set<JsonType> own = EnumSet.noneOf(JsonType.class);
        if (keyword == Keyword.TYPE) {
          own.addAll(clause.types());
        } else if (keyword.listsValues()) {
          clause.allowed().forEach(value -> own.add(value.type()));
        } else if (keyword.isChoice()) {
          clause.schemas().forEach(option -> own.addAll(typesOf(option, depth + 1)));
        } else {
          continue;
        }
        types.retainAll(own);
      }
    }
    return types;
  }
}

package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonType;
import dev.jsongate.schema.model.Keyword;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses the type of one value. */
final class TypeChoice {
  /** Where a schema allows any type, these are the most plausible. */
  private static final List<JsonType> FALLBACK_TYPES = List.of(JsonType.STRING, JsonType.NUMBER);

  private final SamplingContext context;
  private final ValueSpace space;
  private boolean isMade;

  TypeChoice(SamplingContext context, ValueSpace space) {
    this.context = context;
    this.space = space;
  }

  /** Only the first call has an effect. */
  void make(Position position) {
    if (isMade) {
      return;
    }
    isMade = true;
    Predicate<JsonType> attempt = type -> space.narrow(context.finder().is(type));
    if (context.choose(position.choice(Keyword.TYPE), declaredTypes(position), attempt)) {
      return;
    }
    for (JsonType type : impliedTypes(position)) {
      if (attempt.test(type)) {
        return;
      }
    }
  }

  private static List<JsonType> declaredTypes(Position position) {
    return position.clauses(Keyword.TYPE).stream()
        .flatMap(clause -> clause.types().stream())
        .distinct()
        .sorted(Comparator.comparing(type -> type == JsonType.NULL))
        .toList();
  }

  /** A schema with {@code properties} and no {@code type} still means an object. */
  private static List<JsonType> impliedTypes(Position position) {
    Set<JsonType> types = new LinkedHashSet<>();
    position.parts().stream()
        .flatMap(schema -> schema.reach(keyword -> keyword == Keyword.IF).stream())
        .flatMap(schema -> schema.clauses().stream())
        .flatMap(clause -> Stream.ofNullable(clause.keyword().appliesTo()))
        .forEach(types::add);
    SchemaExamples.of(position).forEach(example -> types.add(example.type()));
    if (position.parent() == null) {
      types.add(JsonType.OBJECT);
    }
    types.addAll(FALLBACK_TYPES);
    return List.copyOf(types);
  }
}

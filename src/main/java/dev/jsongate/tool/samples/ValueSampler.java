package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Samples one document: for each value it chooses the branches, the type and then the content. */
final class ValueSampler {

  /**
   * Choosing a branch or a type can add required values, which in a recursive schema never ends.
   */
  private static final int MAX_LEVELS_WITHOUT_ROOM = 5;

  private final SamplingContext context;
  private final List<Position> positions = new ArrayList<>();

  ValueSampler(SamplingContext context) {
    this.context = context;
  }

  /** The positions sampled so far, each with the branches that were chosen for it. */
  List<Position> positions() {
    return positions;
  }

  /** Records a position whose value is already chosen. */
  JsonValue keep(ValueSpace space, Position position) {
    positions.add(position);
    return space.witness();
  }

  JsonValue sample(ValueSpace space, Position start) {
    if (start.levelsWithoutRoom() > MAX_LEVELS_WITHOUT_ROOM) {
      space.forbidGrowth();
    }
    return context
        .coverage()
        .within(
            context.style(),
            () -> {
              TypeChoice type = new TypeChoice(context, space);
              Alternatives alternatives = new Alternatives(context, space, type, start);
              Position position = alternatives.choose();
              positions.add(position);
              if (!context.chooseListedValue(position, space::take)) {
                type.make(position);
                fill(space, position, alternatives.decidedKeys());
              }
              return space.witness();
            });
  }

  private void fill(ValueSpace space, Position position, Set<String> decidedKeys) {
    JsonType type = space.witness().type();
    switch (type) {
      case NULL -> {}
      case BOOLEAN -> sampleBoolean(space, position);
      case NUMBER -> new NumberSampler(context, space, position).sample();
      case STRING -> new StringSampler(context, space, position).sample();
      case ARRAY, OBJECT -> {
        if (takeWholeExample(space, position)) {
          return;
        }
        if (type == JsonType.ARRAY) {
          new ArraySampler(context, this, space, position).sample();
        } else {
          new ObjectSampler(context, this, space, position).sample(decidedKeys);
        }
      }
    }
  }

  private void sampleBoolean(ValueSpace space, Position position) {
    boolean first =
        !(SchemaExamples.of(position, JsonType.BOOLEAN).stream().findFirst().orElse(null)
                instanceof JsonBoolean example)
            || example.value();
    context.choose(
        position.choice(JsonType.BOOLEAN),
        List.of(first, !first),
        value -> space.take(JsonBoolean.of(value)));
  }

  /**
   * An array or object that the schema shows is used once among the varied samples. It is always
   * used where the schema describes no children, since made-up children would say less.
   */
  private boolean takeWholeExample(ValueSpace space, Position position) {
    if (position.room() == 0 || !context.style().usesExamples()) {
      return false;
    }
    List<JsonValue> examples =
        SchemaExamples.of(position, space.witness().type()).stream()
            .filter(example -> !Values.children(example).isEmpty())
            .limit(1)
            .toList();
    if (context.style().varies()) {
      return context
          .coverage()
          .chooseUnused(position.choice(Keyword.EXAMPLES), examples, space::take);
    }
    return !position.has(Keyword.PROPERTIES)
        && examples.stream().allMatch(example -> ValueSpace.sizeOf(example) <= position.room())
        && space.takeAny(examples.stream());
  }
}

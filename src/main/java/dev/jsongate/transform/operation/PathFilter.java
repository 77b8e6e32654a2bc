package dev.jsongate.transform.operation;

import dev.jsongate.transform.diff.IgnoredPlaces;
import dev.jsongate.transform.step.PipelineStep;
import dev.jsongate.transform.step.StepContext;
import dev.jsongate.transform.step.StepPaths;
import dev.jsongate.transform.step.Trees;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Values;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps only the matches of the paths and their ancestors, or removes the matches. */
record PathFilter(StepPaths paths, boolean picks) implements PipelineStep {
  @Override
  public boolean streams() {
    return paths.selectPerItem();
  }

  @Override
  public JsonValue apply(JsonValue value, StepContext context) {
    IgnoredPlaces places = paths.locationsIn(value, context);
    return places.isHere() && !picks ? Trees.copyAt(JsonNull.MADE, value) : filter(value, places);
  }

  private JsonValue filter(JsonValue value, IgnoredPlaces places) {
    if (places.isHere() || !Values.isContainer(value) || (places.isEmpty() && !picks)) {
      return value;
    }
    if (value instanceof JsonObject object) {
      return Trees.object(
          object.distinctMembers().stream()
              .filter(member -> stays(places.under(member.name())))
              .map(member -> member.with(filter(member.value(), places.under(member.name()))))
              .toList(),
          object);
    }
    List<JsonValue> items = Values.children(value);
    return Trees.array(
        IntStream.range(0, items.size())
            .filter(i -> stays(places.under(i)))
            .mapToObj(i -> filter(items.get(i), places.under(i)))
            .toList(),
        value);
  }

  private boolean stays(IgnoredPlaces places) {
    return picks ? !places.isEmpty() : !places.isHere();
  }
}

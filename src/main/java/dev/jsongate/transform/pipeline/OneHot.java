package dev.jsongate.transform.pipeline;

import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Values;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Flattens with a column for each item that any of the step's records has in an array. So it looks
 * at all of them first.
 */
record OneHot(Paths paths, Flatten flatten) implements Step {
  @Override
  public JsonValue apply(JsonValue value, Work work) {
    Survey survey = new Survey(new HashMap<>());
    Scoped.of(paths, survey).apply(value, work);
    return Scoped.of(paths, flatten.with(survey.labels())).apply(value, work);
  }

  @Override
  public boolean streams() {
    return false;
  }

  /** It is given the same values as the flattening will be, and changes none. */
  private record Survey(Map<List<String>, Set<String>> labels) implements Rewrite {
    @Override
    public Reach reach() {
      return Reach.KEYS;
    }

    @Override
    public JsonValue apply(JsonValue value, Work work) {
      (value instanceof JsonArray array ? array.items() : List.of(value))
          .forEach(record -> collect(List.of(), record));
      return value;
    }

    private void collect(List<String> parts, JsonValue value) {
      if (value instanceof JsonObject object) {
        object
            .distinctMembers()
            .forEach(member -> collect(Flatten.plus(parts, member.name()), member.value()));
      } else if (value instanceof JsonArray array) {
        array
            .items()
            .forEach(
                item ->
                    labels
                        .computeIfAbsent(parts, key -> new LinkedHashSet<>())
                        .add(Values.text(item)));
      }
    }
  }
}

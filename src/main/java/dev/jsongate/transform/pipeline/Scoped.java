package dev.jsongate.transform.pipeline;

import dev.jsongate.transform.TransformRules;
import dev.jsongate.transform.diff.IgnoredPlaces;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites, one after another, at the places that a step's {@code paths} lead to before the first.
 */
record Scoped(Paths paths, List<Rewrite> rewrites) implements Step {
  static Scoped of(Paths paths, Rewrite... rewrites) {
    return new Scoped(paths, List.of(rewrites));
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    IgnoredPlaces places = paths.placesIn(value, work);
    JsonValue result = value;
    for (Rewrite rewrite : rewrites) {
      result = new Walk(rewrite, work).at(result, places);
    }
    return result;
  }

  @Override
  public boolean streams() {
    return paths.isEmpty()
        ? rewrites.stream().noneMatch(Rewrite::comparesRecords)
        : paths.stayInRecords();
  }

  private record Walk(Rewrite rewrite, Work work) {
    JsonValue at(JsonValue value, IgnoredPlaces places) {
      JsonValue inner = !places.hasAnyBelow() || coversAll(places) ? value : inside(value, places);
      return places.isHere() ? rewrite.apply(inner, work) : inner;
    }

    private boolean coversAll(IgnoredPlaces places) {
      return places.isHere() && rewrite.reach() != Rewrite.Reach.RECORDS;
    }

    private JsonValue inside(JsonValue value, IgnoredPlaces places) {
      if (value instanceof JsonObject object) {
        Fields fields = new Fields(object, work);
        object
            .distinctMembers()
            .forEach(member -> field(member, places.under(member.name())).forEach(fields::add));
        return fields.build();
      }
      List<JsonValue> items = Values.children(value);
      List<JsonValue> result = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        result.addAll(item(items.get(i), places.under(i)));
      }
      return Trees.array(result, value);
    }

    private List<Member> field(Member member, IgnoredPlaces places) {
      if (!coversAll(places)
          || (rewrite.reach() == Rewrite.Reach.KEYS && hasKeys(member.value()))) {
        return List.of(member.with(at(member.value(), places)));
      }
      if (rewrite.apply(Trees.object(List.of(member), member.value()), work)
          instanceof JsonObject alone) {
        return alone.members();
      }
      work.report(
          work.at(
                  TransformRules.WRONG_SHAPE,
                  member.value(),
                  "explode makes rows of a record, but paths lead to one field")
              .withHelp("lead them to the records, and name the array in only"));
      return List.of(member);
    }

    private List<JsonValue> item(JsonValue item, IgnoredPlaces places) {
      return coversAll(places) && !(item instanceof JsonArray)
          ? Values.children(rewrite.apply(Trees.array(List.of(item), item), work))
          : List.of(at(item, places));
    }

    private static boolean hasKeys(JsonValue value) {
      return value instanceof JsonObject || Values.children(value).stream().anyMatch(Walk::hasKeys);
    }
  }
}

package dev.jsongate.transform;

import static java.util.stream.Collectors.joining;

import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Pointers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that a path leads to, and the way there. */
public final class Match {
  private final JsonValue value;
  private final @Nullable Match parent;
  private final String step;

  private Match(JsonValue value, @Nullable Match parent, String step) {
    this.value = value;
    this.parent = parent;
    this.step = step;
  }

  public static Match root(JsonValue value) {
    return new Match(value, null, "");
  }

  public Match child(String keyOrIndex, JsonValue child) {
    return new Match(child, this, keyOrIndex);
  }

  public JsonValue value() {
    return value;
  }

  /** The keys and indexes from the root down. */
  public List<String> steps() {
    List<String> steps = new ArrayList<>();
    for (Match at = this; at.parent != null; at = at.parent) {
      steps.add(at.step);
    }
    Collections.reverse(steps);
    return steps;
  }

  public String pointer() {
    return steps().stream().map(each -> Pointers.child("", each)).collect(joining());
  }
}

package dev.jsongate.transform.pipeline;

import dev.jsongate.transform.path.Match;
import dev.jsongate.tree.JsonValue;

/** Gives the array of all matches. */
record Select(Paths paths) implements Step {
  @Override
  public JsonValue apply(JsonValue value, Work work) {
    return Trees.array(paths.matchesIn(value, work).stream().map(Match::value).toList(), value);
  }

  /** All the matches of the first path come before those of the second. */
  @Override
  public boolean streams() {
    return paths.entries().size() == 1 && paths.stayInRecords();
  }
}

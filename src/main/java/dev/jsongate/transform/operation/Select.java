package dev.jsongate.transform.operation;

import dev.jsongate.transform.path.Match;
import dev.jsongate.transform.step.PipelineStep;
import dev.jsongate.transform.step.StepContext;
import dev.jsongate.transform.step.StepPaths;
import dev.jsongate.transform.step.Trees;
import dev.jsongate.tree.JsonValue;

/** Gives the array of all matches. */
record Select(StepPaths paths) implements PipelineStep {
  @Override
  public JsonValue apply(JsonValue value, StepContext context) {
    return Trees.array(
        paths.matchesIn(value, context).stream().map(Match::value).toList(),
        context.tags().plainOrigin(value));
  }

  /** All the matches of the first path come before those of the second. */
  @Override
  public boolean streams() {
    return paths.size() == 1 && paths.selectPerItem();
  }
}

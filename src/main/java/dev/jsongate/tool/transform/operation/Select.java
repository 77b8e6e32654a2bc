package dev.jsongate.tool.transform.operation;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.tool.jsonpath.Match;
import dev.jsongate.tool.transform.step.PipelineStep;
import dev.jsongate.tool.transform.step.StepContext;
import dev.jsongate.tool.transform.step.StepPaths;
import dev.jsongate.tool.transform.step.Trees;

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
    return paths.paths().size() == 1 && paths.selectPerItem();
  }
}

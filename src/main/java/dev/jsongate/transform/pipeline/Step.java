package dev.jsongate.transform.pipeline;

import dev.jsongate.tree.JsonValue;

/** One entry of a pipeline. */
interface Step {
  JsonValue apply(JsonValue value, Work work);

  /** Whether a long array gives the same result when it comes a few items at a time. */
  boolean streams();
}

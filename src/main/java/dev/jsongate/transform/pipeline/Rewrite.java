package dev.jsongate.transform.pipeline;

import dev.jsongate.syntax.JsonValue;

/** What a step does to a value, wherever {@link Scoped} finds it. */
interface Rewrite {
  /** How far into a value it acts. */
  enum Reach {
    /** On an object, or on each object of an array. */
    RECORDS,
    /**
     * At any depth, so it is never applied to a value and to a part of it too. It may rename, drop
     * or multiply the fields and items that it is given.
     */
    DEEP
  }

  Reach reach();

  JsonValue apply(JsonValue value, Work work);

  /** Whether what it does to one item of an array depends on the others. */
  default boolean comparesRecords() {
    return false;
  }
}

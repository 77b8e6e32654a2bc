package dev.jsongate.transform.pipeline;

import dev.jsongate.tree.JsonValue;

/** What a step does to a value, wherever {@link Scoped} finds it. */
interface Rewrite {
  /**
   * How far into a value it acts. One that acts at any depth is never applied to a value and to a
   * part of it too.
   */
  enum Reach {
    /** On an object, or on each object of an array. */
    RECORDS,
    /** On the values at any depth. It is given a match together with its key. */
    VALUES,
    /** On the keys at any depth. It is given the key of a match only if that has none inside. */
    KEYS
  }

  Reach reach();

  JsonValue apply(JsonValue value, Work work);

  /** Whether what it does to one item of an array depends on the others. */
  default boolean comparesRecords() {
    return false;
  }
}

package dev.jsongate.schema.model;

import java.util.List;

/**
 * The annotations that cause further work. Few schemas have them, and one search of the graph finds
 * all of them.
 */
public enum Mark {
  DEPRECATED,
  SECRET;

  private static final ReachableFacts<Mark> REACHED =
      new ReachableFacts<>(
          Mark::on, schema -> schema.reachedMarks, (schema, marks) -> schema.reachedMarks = marks);

  /** Whether the schema has this mark, or leads to a subschema that has it. */
  public boolean isReachedFrom(Subschema schema) {
    return REACHED.from(schema).contains(this);
  }

  private static List<Mark> on(Subschema schema) {
    if (SecretProperties.isMarked(schema)) {
      return schema.isDeprecated() ? List.of(DEPRECATED, SECRET) : List.of(SECRET);
    }
    return schema.isDeprecated() ? List.of(DEPRECATED) : List.of();
  }
}

package dev.jsongate.schema.explain;

import dev.jsongate.schema.model.ReachableFacts;
import dev.jsongate.schema.model.Subschema;
import java.util.List;

/** Knows which subschemas lead to one that is marked {@code deprecated}. It is thread-safe. */
public final class DeprecatedSchemas {
  private final ReachableFacts<Boolean> marked =
      ReachableFacts.of(schema -> schema.isDeprecated() ? List.of(true) : List.of());

  public boolean areReachedFrom(Subschema schema) {
    return !marked.from(schema).isEmpty();
  }
}

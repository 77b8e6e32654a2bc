package dev.jsongate.schema.evaluate;

import dev.jsongate.schema.model.Subschema;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Compiles subschemas for {@link QuickCheck}, each when a document first reaches it. It is
 * thread-safe.
 */
public final class QuickSchemas {

  private final Map<Subschema, Slot> slots = new ConcurrentHashMap<>();

  /** Compiling through this map does it once, and keeps its code out of the walk's hot loop. */
  private final Map<Subschema, QuickSchema> all = new ConcurrentHashMap<>();

  Slot slotOf(Subschema schema) {
    return slots.computeIfAbsent(schema, Slot::new);
  }

  /** The place for the compiled form of one subschema. */
  final class Slot {
    final Subschema source;
    private volatile @Nullable QuickSchema compiled;

    private Slot(Subschema source) {
      this.source = source;
    }

    QuickSchema get() {
      QuickSchema known = compiled;
      if (known == null) {
        known = all.computeIfAbsent(source, key -> new QuickSchema(key, QuickSchemas.this));
        compiled = known;
      }
      return known;
    }
  }
}

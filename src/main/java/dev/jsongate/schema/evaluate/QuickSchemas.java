package dev.jsongate.schema.evaluate;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Compiles subschemas for {@link QuickCheck}, each when a document first reaches it. It is
 * thread-safe.
 */
public final class QuickSchemas {
  /** A longer chain of references is probably a loop. */
  private static final int MOST_TO_SKIP = 8;

  private final Map<Subschema, Slot> slots = new ConcurrentHashMap<>();
  private final Map<Subschema, QuickSchema> byTarget = new ConcurrentHashMap<>();

  Slot slotOf(Subschema schema) {
    Slot slot = slots.get(schema);
    if (slot != null) {
      return slot;
    }
    Slot added = new Slot(schema);
    return requireNonNullElse(slots.putIfAbsent(schema, added), added);
  }

  /** Skips the schemas that are nothing but a reference. */
  private static Subschema target(Subschema schema) {
    Subschema target = schema;
    for (int i = 0; i < MOST_TO_SKIP && isOnlyReference(target); i++) {
      target = target.clauses().get(0).schema();
    }
    return target;
  }

  private static boolean isOnlyReference(Subschema schema) {
    return schema.clauses().size() == 1
        && schema.clauses().get(0).keyword().holds() == Keyword.Holds.REFERENCE
        && !schema.isDeprecated();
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
        // The JIT compiler doesn't inline through this call, which keeps the walk quick to compile.
        known =
            byTarget.computeIfAbsent(
                target(source), target -> new QuickSchema(target, QuickSchemas.this));
        compiled = known;
      }
      return known;
    }
  }
}

package dev.jsongate.schema.evaluate;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Limits;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A small check on our own tree, which lets valid documents pass without networknt. Whatever it
 * rejects or doesn't fully know is networknt's to judge.
 */
public final class QuickCheck {
  /** What it can say of a document. */
  public enum Verdict {
    VALID,
    INVALID,
    UNSURE
  }

  /** Longer chains of subschemas on one value are likely loops, which networknt's path reports. */
  private static final int LONGEST_CHAIN = 100;

  private final Limits limits;
  private final Map<Subschema, QuickSchema> compiled = new ConcurrentHashMap<>();

  public QuickCheck(Limits limits) {
    this.limits = limits;
  }

  /** If it {@code sparesSchemaKey}, a root {@code $schema} key is never unwanted. */
  public Verdict verdict(Subschema schema, JsonValue root, boolean sparesSchemaKey) {
    Walk walk = new Walk(sparesSchemaKey ? root : null, ValidationContext.stepsFor(root, limits));
    QuickSchema quick = compiled.get(schema);
    boolean valid = walk.accepts(quick != null ? quick : compile(schema), root, 0);
    return walk.stepsLeft < 0 ? Verdict.UNSURE : valid ? Verdict.VALID : Verdict.INVALID;
  }

  /** Compiles all that a schema reaches before any of it is published to other threads. */
  private synchronized QuickSchema compile(Subschema root) {
    Map<Subschema, QuickSchema> added = new HashMap<>();
    for (Subschema schema : root.reach(keyword -> true)) {
      if (!compiled.containsKey(schema)) {
        added.put(schema, new QuickSchema(schema));
      }
    }
    added
        .values()
        .forEach(
            quick ->
                quick.link(
                    schema -> requireNonNull(added.getOrDefault(schema, compiled.get(schema)))));
    compiled.putAll(added);
    return requireNonNull(compiled.get(root));
  }

  /**
   * A value that a subschema has yet to accept, on top of others. The chain counts the subschemas
   * that led to it on this value.
   */
  private record Task(QuickSchema schema, JsonValue value, int chain, @Nullable Task next) {}

  private final class Walk {
    private final @Nullable JsonValue spared;

    /** Below zero the walk has given up, and what it returns means nothing. */
    private long stepsLeft;

    private @Nullable Task pending;

    Walk(@Nullable JsonValue spared, long steps) {
      this.spared = spared;
      this.stepsLeft = steps;
    }

    /**
     * All that must hold together waits in one list, and only a branch is a call. The JIT compiler
     * would take longer to inline a recursion than we take for thousands of files.
     */
    boolean accepts(QuickSchema schema, JsonValue value, int chain) {
      Task outer = pending;
      pending = new Task(schema, value, chain, null);
      boolean holds = true;
      while (holds && pending != null) {
        Task task = pending;
        pending = task.next();
        holds = step(task.schema(), task.value(), task.chain());
      }
      pending = outer;
      return holds;
    }

    private void require(@Nullable QuickSchema schema, JsonValue value, int chain) {
      if (schema != null) {
        pending = new Task(schema, value, chain, pending);
      }
    }

    private boolean step(QuickSchema schema, JsonValue value, int chain) {
      if (schema.unknown || chain > LONGEST_CHAIN) {
        stepsLeft = 0;
      }
      if (--stepsLeft < 0 || !schema.assertions.hold(value, limits)) {
        return false;
      }
      if (value instanceof JsonObject object) {
        members(schema, object, chain);
      } else if (value instanceof JsonArray array && !items(schema, array.items())) {
        return false;
      }
      return !schema.hasInPlace || inPlace(schema, value, chain + 1);
    }

    private boolean inPlace(QuickSchema schema, JsonValue value, int chain) {
      for (int i = 0; i < schema.allOf.size(); i++) {
        require(schema.allOf.get(i), value, chain);
      }
      if ((schema.anyOf != null && matching(schema.anyOf, value, chain, 1) == 0)
          || (schema.oneOf != null && matching(schema.oneOf, value, chain, 2) != 1)
          || (schema.not != null && accepts(schema.not, value, chain))) {
        return false;
      }
      if (schema.condition != null) {
        require(
            accepts(schema.condition, value, chain) ? schema.then : schema.otherwise, value, chain);
      }
      return true;
    }

    private int matching(List<QuickSchema> branches, JsonValue value, int chain, int enough) {
      int count = 0;
      for (int i = 0; i < branches.size() && count < enough; i++) {
        count += accepts(branches.get(i), value, chain) ? 1 : 0;
      }
      return count;
    }

    private boolean items(QuickSchema schema, List<JsonValue> items) {
      int contained = 0;
      for (int i = 0; i < items.size(); i++) {
        require(
            i < schema.prefixItems.size() ? schema.prefixItems.get(i) : schema.items,
            items.get(i),
            0);
        contained += schema.contains != null && accepts(schema.contains, items.get(i), 0) ? 1 : 0;
      }
      return schema.contains == null
          || (contained >= schema.source.count(Keyword.MIN_CONTAINS, 1)
              && contained <= schema.source.count(Keyword.MAX_CONTAINS, Integer.MAX_VALUE));
    }

    /** A member that a later duplicate hides doesn't count. */
    private void members(QuickSchema schema, JsonObject object, int chain) {
      boolean allVisible = !object.hasDuplicates();
      for (int i = 0; i < object.size(); i++) {
        if (allVisible || object.isVisible(object.member(i))) {
          member(schema, object, object.member(i), chain);
        }
      }
    }

    @SuppressWarnings("ReferenceEquality") // Only the root itself is spared.
    private void member(QuickSchema schema, JsonObject object, Member member, int chain) {
      String name = member.name();
      if (!schema.dependentSchemas.isEmpty()) {
        require(schema.dependentSchemas.get(name), object, chain + 1);
      }
      QuickSchema property = schema.properties.get(name);
      if (object == spared && name.equals("$schema")) {
        require(property == null || property.source.isFalse() ? null : property, member.value(), 0);
        return;
      }
      if (schema.propertyNames != null) {
        require(schema.propertyNames, member.key(), 0);
      }
      boolean declared = property != null;
      for (int i = 0; i < schema.patterns.size(); i++) {
        if (Patterns.find(schema.patterns.get(i), name, limits)) {
          declared = true;
          require(schema.patternProperties.get(i), member.value(), 0);
        }
      }
      require(declared ? property : schema.additionalProperties, member.value(), 0);
    }
  }
}

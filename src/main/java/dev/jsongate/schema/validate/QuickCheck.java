package dev.jsongate.schema.validate;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Limits;
import dev.jsongate.schema.Keyword;
import dev.jsongate.schema.Subschema;
import dev.jsongate.syntax.JsonArray;
import dev.jsongate.syntax.JsonObject;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Member;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A small check on our own tree, which lets valid documents pass without networknt. Whatever it
 * rejects or doesn't fully know is networknt's to judge.
 */
final class QuickCheck {
  /** What it can say of a document. */
  enum Verdict {
    VALID,
    INVALID,
    UNSURE
  }

  /** Longer chains of subschemas on one value are likely loops, which networknt's path reports. */
  private static final int LONGEST_CHAIN = 100;

  private final Limits limits;
  private final Map<Subschema, QuickSchema> compiled = new ConcurrentHashMap<>();

  QuickCheck(Limits limits) {
    this.limits = limits;
  }

  /** If it {@code sparesSchemaKey}, a root {@code $schema} key is never unwanted. */
  Verdict verdict(Subschema schema, JsonValue root, boolean sparesSchemaKey) {
    Walk walk = new Walk(sparesSchemaKey ? root : null, Judging.stepsFor(root, limits));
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

  private final class Walk {
    private final @Nullable JsonValue spared;

    /** Below zero the walk has given up, and what it returns means nothing. */
    private long stepsLeft;

    Walk(@Nullable JsonValue spared, long steps) {
      this.spared = spared;
      this.stepsLeft = steps;
    }

    boolean accepts(QuickSchema schema, JsonValue value, int chain) {
      if (schema.unknown || chain > LONGEST_CHAIN) {
        stepsLeft = 0;
      }
      if (--stepsLeft < 0 || !schema.assertions.hold(value, limits)) {
        return false;
      }
      boolean parts =
          value instanceof JsonObject object
              ? members(schema, object, chain)
              : !(value instanceof JsonArray array) || items(schema, array.items());
      return parts && (!schema.hasInPlace || inPlace(schema, value, chain + 1));
    }

    private boolean inPlace(QuickSchema schema, JsonValue value, int chain) {
      for (QuickSchema conjunct : schema.allOf) {
        if (!accepts(conjunct, value, chain)) {
          return false;
        }
      }
      if ((schema.anyOf != null && matching(schema.anyOf, value, chain, 1) == 0)
          || (schema.oneOf != null && matching(schema.oneOf, value, chain, 2) != 1)
          || (schema.not != null && accepts(schema.not, value, chain))) {
        return false;
      }
      QuickSchema branch =
          schema.condition == null
              ? null
              : accepts(schema.condition, value, chain) ? schema.then : schema.otherwise;
      return branch == null || accepts(branch, value, chain);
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
        QuickSchema item = i < schema.prefixItems.size() ? schema.prefixItems.get(i) : schema.items;
        if (item != null && !accepts(item, items.get(i), 0)) {
          return false;
        }
        contained += schema.contains != null && accepts(schema.contains, items.get(i), 0) ? 1 : 0;
      }
      return schema.contains == null
          || (contained >= schema.source.count(Keyword.MIN_CONTAINS, 1)
              && contained <= schema.source.count(Keyword.MAX_CONTAINS, Integer.MAX_VALUE));
    }

    /**
     * A member that a later duplicate hides doesn't count, but it is cheaper to ask that only of
     * one that fails.
     */
    private boolean members(QuickSchema schema, JsonObject object, int chain) {
      for (int i = 0; i < object.size(); i++) {
        Member member = object.member(i);
        if (!member(schema, object, member, chain) && object.isVisible(member)) {
          return false;
        }
      }
      return true;
    }

    @SuppressWarnings("ReferenceEquality") // Only the root itself is spared.
    private boolean member(QuickSchema schema, JsonObject object, Member member, int chain) {
      String name = member.name();
      QuickSchema dependent =
          schema.dependentSchemas.isEmpty() ? null : schema.dependentSchemas.get(name);
      if (dependent != null && !accepts(dependent, object, chain + 1)) {
        return false;
      }
      QuickSchema property = schema.properties.get(name);
      if (object == spared && name.equals("$schema")) {
        return property == null
            || property.source.isFalse()
            || accepts(property, member.value(), 0);
      }
      if ((property != null && !accepts(property, member.value(), 0))
          || (schema.propertyNames != null && !accepts(schema.propertyNames, member.key(), 0))) {
        return false;
      }
      boolean declared = property != null;
      for (int i = 0; i < schema.patterns.size(); i++) {
        if (Patterns.find(schema.patterns.get(i), name, limits)) {
          declared = true;
          if (!accepts(schema.patternProperties.get(i), member.value(), 0)) {
            return false;
          }
        }
      }
      return declared
          || schema.additionalProperties == null
          || accepts(schema.additionalProperties, member.value(), 0);
    }
  }
}

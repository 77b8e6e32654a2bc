package dev.jsongate.schema.evaluate;

import dev.jsongate.extension.CustomAssertion;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.evaluate.QuickSchemas.Slot;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A walk over our own tree, which lets the valid parts of one document pass without networknt. Its
 * verdict {@code VALID} is final. Only networknt can reject a document.
 */
public final class QuickCheck {
  /** What it can say about a value. */
  public enum Verdict {
    VALID,
    INVALID,
    UNSURE
  }

  /**
   * Longer chains of subschemas on one value are probably loops, which {@link Evaluation} reports.
   */
  private static final int LONGEST_CHAIN = 100;

  /**
   * A value that a subschema still has to accept. The chain counts the subschemas that led to it on
   * this value.
   */
  private record Task(Slot schema, JsonValue value, int chain, @Nullable Task next) {}

  private final QuickSchemas schemas;
  private final Limits limits;

  /** The object in which a {@code $schema} key is always allowed. */
  private final @Nullable JsonValue exempt;

  private long stepsLeft;
  private @Nullable Task pending;

  /** Once this is set, the results of the current walk mean nothing. */
  private boolean gaveUp;

  private boolean looksForDeprecations;
  private boolean metDeprecation;

  public QuickCheck(QuickSchemas schemas, JsonValue root, Leniency leniency, Limits limits) {
    this.schemas = schemas;
    this.limits = limits;
    this.exempt = leniency == Leniency.NONE ? null : root;
    this.stepsLeft = ValidationContext.stepsFor(root, limits);
  }

  public Verdict verdict(Subschema schema, JsonValue value) {
    return verdict(schema, value, false);
  }

  /** To find deprecations, the walk tries every branch of an {@code anyOf}. */
  public Verdict verdict(Subschema schema, JsonValue value, boolean findDeprecations) {
    gaveUp = false;
    metDeprecation = false;
    looksForDeprecations = findDeprecations;
    boolean valid = accepts(schemas.slotOf(schema), value, 0);
    return gaveUp ? Verdict.UNSURE : valid ? Verdict.VALID : Verdict.INVALID;
  }

  /**
   * Whether a deprecated subschema accepted a part of the value in the last walk, if its verdict
   * was {@code VALID}.
   */
  public boolean metDeprecation() {
    return metDeprecation;
  }

  /**
   * All that must hold together waits in one list, and only a branch is a call. The JIT compiler
   * would take longer to inline a recursion than we take for thousands of files.
   */
  private boolean accepts(Slot schema, JsonValue value, int chain) {
    Task outer = pending;
    boolean metBefore = metDeprecation;
    pending = new Task(schema, value, chain, null);
    boolean holds = true;
    while (holds && pending != null) {
      Task task = pending;
      pending = task.next();
      holds = step(task.schema().get(), task.value(), task.chain());
    }
    pending = outer;
    metDeprecation = holds ? metDeprecation : metBefore;
    return holds;
  }

  private void require(@Nullable Slot schema, JsonValue value, int chain) {
    if (schema != null) {
      pending = new Task(schema, value, chain, pending);
    }
  }

  private boolean step(QuickSchema schema, JsonValue value, int chain) {
    gaveUp |= --stepsLeft < 0 || chain > LONGEST_CHAIN;
    if (gaveUp
        || !schema.assertions.hold(value, limits)
        || (schema.custom != null && !holdAll(schema.custom, value))) {
      return false;
    }
    metDeprecation |= schema.isDeprecated;
    if (value instanceof JsonObject object) {
      if (schema.appliesToMembers && !members(schema, object, chain)) {
        return false;
      }
    } else if (schema.appliesToItems
        && value instanceof JsonArray array
        && !items(schema, array.items())) {
      return false;
    }
    return !schema.appliesInPlace || inPlace(schema, value, chain + 1);
  }

  private boolean holdAll(List<CustomAssertion> custom, JsonValue value) {
    try {
      return custom.stream()
          .allMatch(assertion -> CustomAssertions.holds(assertion, value, limits));
    } catch (FindingException e) {
      // The full evaluation calls the extension again, and reports its failure at the value.
      gaveUp = true;
      return false;
    }
  }

  private boolean inPlace(QuickSchema schema, JsonValue value, int chain) {
    for (Slot part : schema.allOf) {
      require(part, value, chain);
    }
    if ((schema.anyOf != null
            && matching(schema.anyOf, value, chain, looksForDeprecations ? Integer.MAX_VALUE : 1)
                == 0)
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

  private int matching(List<Slot> branches, JsonValue value, int chain, int enough) {
    int count = 0;
    for (int i = 0; i < branches.size() && count < enough; i++) {
      count += accepts(branches.get(i), value, chain) ? 1 : 0;
    }
    return count;
  }

  private boolean items(QuickSchema schema, List<JsonValue> items) {
    gaveUp |= schema.needsAnnotations;
    int contained = 0;
    for (int i = items.size() - 1; i >= 0; i--) {
      require(
          i < schema.prefixItems.length ? schema.prefixItems[i] : schema.items, items.get(i), 0);
      contained += schema.contains != null && accepts(schema.contains, items.get(i), 0) ? 1 : 0;
    }
    return schema.contains == null
        || (contained >= schema.source.count(Keyword.MIN_CONTAINS, 1)
            && contained <= schema.source.count(Keyword.MAX_CONTAINS, Integer.MAX_VALUE));
  }

  /**
   * The first member is queued last and so is checked first, because it usually tells the branches
   * of a {@code oneOf} apart. A member that a later duplicate hides doesn't count.
   */
  private boolean members(QuickSchema schema, JsonObject object, int chain) {
    gaveUp |= schema.needsAnnotations;
    boolean allVisible = !object.hasDuplicates();
    for (int i = object.size() - 1; i >= 0; i--) {
      Member member = object.member(i);
      if ((allVisible || object.isVisible(member)) && !member(schema, object, member, chain)) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Only the root itself is exempt.
  private boolean member(QuickSchema schema, JsonObject object, Member member, int chain) {
    String name = member.name();
    if (schema.dependentSchemas != null) {
      require(schema.dependentSchemas.get(name), object, chain + 1);
    }
    Slot property = schema.properties.get(name);
    if (object == exempt && name.equals("$schema")) {
      require(property == null || property.source.isFalse() ? null : property, member.value(), 0);
      return true;
    }
    if (schema.propertyNames != null) {
      require(schema.propertyNames, member.key(), 0);
    }
    boolean declared = property != null;
    for (int i = 0; i < schema.patterns.length; i++) {
      if (Patterns.find(schema.patterns[i], name, limits)) {
        declared = true;
        require(schema.patternProperties[i], member.value(), 0);
      }
    }
    Slot applying = declared ? property : schema.additionalProperties;
    require(applying, member.value(), 0);
    return declared || applying == null || !applying.source.isFalse();
  }
}

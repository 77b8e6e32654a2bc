package dev.jsongate.schema.evaluate;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.evaluate.Assertions.Assertion;
import dev.jsongate.schema.evaluate.QuickCheck.Stage;
import dev.jsongate.schema.evaluate.QuickSchemas.Slot;
import dev.jsongate.schema.extension.CustomAssertion;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.pattern.EcmaPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A subschema in the form that {@link QuickCheck} reads: each keyword's subschemas are in a field
 * of their own.
 */
final class QuickSchema {
  private static final Slot[] NONE = {};
  private static final EcmaPattern[] NO_PATTERNS = {};

  final Subschema source;
  private final Set<JsonType> types;
  private final Assertion[] assertions;
  final boolean isDeprecated;

  final Stage[] stages;

  final List<CustomAssertion> custom = new ArrayList<>(0);
  Slot[] allOf = NONE;
  Slot[] anyOf = NONE;
  Slot[] oneOf = NONE;
  @Nullable Slot not;
  @Nullable Slot condition;
  @Nullable Slot then;
  @Nullable Slot otherwise;

  Slot[] prefixItems = NONE;
  @Nullable Slot items;
  @Nullable Slot contains;
  @Nullable Slot unevaluatedItems;

  Map<String, Slot> properties = Map.of();
  Map<String, Slot> dependentSchemas = Map.of();
  EcmaPattern[] patterns = NO_PATTERNS;
  Slot[] patternProperties = NONE;
  @Nullable Slot additionalProperties;
  @Nullable Slot propertyNames;
  @Nullable Slot unevaluatedProperties;

  QuickSchema(Subschema source, QuickSchemas schemas) {
    this.source = source;
    this.types = typesOf(source);
    this.assertions = assertionsOf(source);
    this.isDeprecated = source.isDeprecated();
    boolean appliesToMembers = false;
    boolean appliesToItems = false;
    for (Clause clause : source.clauses()) {
      Keyword keyword = clause.keyword();
      if (keyword.holds() != Keyword.Holds.ASSERTION) {
        appliesToMembers |= keyword.appliesTo() == JsonType.OBJECT;
        appliesToItems |= keyword.appliesTo() == JsonType.ARRAY;
        Slot[] children = new Slot[clause.schemas().size()];
        for (int i = 0; i < children.length; i++) {
          children[i] = schemas.slotOf(clause.schemas().get(i));
        }
        add(clause, children);
      } else if (clause.custom() != null) {
        custom.add(clause.custom());
      }
    }
    this.stages = stages(appliesToMembers, appliesToItems);
  }

  private static Set<JsonType> typesOf(Subschema source) {
    Clause type = source.clause(Keyword.TYPE);
    Set<JsonType> types = EnumSet.allOf(JsonType.class);
    if (source.isFalse()) {
      types.clear();
    } else if (type != null) {
      types.retainAll(type.types());
    }
    return types;
  }

  /** The set of types says all about {@code type}, unless that asks for an integer. */
  private static Assertion[] assertionsOf(Subschema source) {
    List<Assertion> all = new ArrayList<>();
    for (Clause clause : source.clauses()) {
      boolean isSaid = clause.keyword() == Keyword.TYPE && !clause.names().contains("integer");
      Assertion assertion = isSaid ? null : Assertions.of(source, clause);
      if (assertion != null) {
        all.add(assertion);
      }
    }
    return all.toArray(new Assertion[0]);
  }

  boolean assertionsHold(JsonValue value, Limits limits) {
    if (!types.contains(value.type())) {
      return false;
    }
    for (Assertion assertion : assertions) {
      if (!assertion.holds(value, limits)) {
        return false;
      }
    }
    return true;
  }

  /** The subschema for the children of a value that nothing else evaluates. */
  @Nullable Slot unevaluatedIn(JsonValue value) {
    return value instanceof JsonObject
        ? unevaluatedProperties
        : value instanceof JsonArray ? unevaluatedItems : null;
  }

  boolean evaluatesItem(int index) {
    return items != null || index < prefixItems.length;
  }

  boolean evaluatesProperty(String name, Limits limits) {
    return additionalProperties != null
        || properties.containsKey(name)
        || Arrays.stream(patterns).anyMatch(pattern -> Patterns.find(pattern, name, limits));
  }

  /** Whether it may evaluate more, depending on which branches or items match. */
  boolean mayEvaluateMore() {
    return anyOf.length > 0 || oneOf.length > 0 || contains != null;
  }

  /** The stages that have work to do, with those that try no branches first. */
  private Stage[] stages(boolean appliesToMembers, boolean appliesToItems) {
    List<Stage> needed = new ArrayList<>();
    addIf(!custom.isEmpty(), QuickCheck.CUSTOM, needed);
    addIf(appliesToMembers, QuickCheck.MEMBERS, needed);
    addIf(propertyNames != null || !dependentSchemas.isEmpty(), QuickCheck.KEYS, needed);
    addIf(appliesToItems, QuickCheck.ITEMS, needed);
    addIf(allOf.length > 0, QuickCheck.ALL_OF, needed);
    addIf(source.clause(Keyword.ANY_OF) != null, QuickCheck.ANY_OF, needed);
    addIf(source.clause(Keyword.ONE_OF) != null, QuickCheck.ONE_OF, needed);
    addIf(not != null, QuickCheck.NOT, needed);
    addIf(condition != null, QuickCheck.CONDITION, needed);
    addIf(
        unevaluatedItems != null || unevaluatedProperties != null, QuickCheck.UNEVALUATED, needed);
    return needed.toArray(new Stage[0]);
  }

  private static void addIf(boolean isNeeded, Stage stage, List<Stage> stages) {
    if (isNeeded) {
      stages.add(stage);
    }
  }

  private void add(Clause clause, Slot[] children) {
    switch (clause.keyword()) {
      case REF, DYNAMIC_REF, RECURSIVE_REF, ALL_OF -> {
        allOf = Arrays.copyOf(allOf, allOf.length + children.length);
        System.arraycopy(children, 0, allOf, allOf.length - children.length, children.length);
      }
      case ANY_OF -> anyOf = children;
      case ONE_OF -> oneOf = children;
      case NOT -> not = children[0];
      case IF -> condition = children[0];
      case THEN -> then = children[0];
      case ELSE -> otherwise = children[0];
      case PREFIX_ITEMS -> prefixItems = children;
      case ITEMS -> items = children[0];
      case CONTAINS -> contains = children[0];
      case PROPERTIES -> properties = byName(clause, children);
      case DEPENDENT_SCHEMAS -> dependentSchemas = byName(clause, children);
      case ADDITIONAL_PROPERTIES -> additionalProperties = children[0];
      case PROPERTY_NAMES -> propertyNames = children[0];
      case PATTERN_PROPERTIES -> {
        patterns =
            clause.named().keySet().stream().map(source::pattern).toArray(EcmaPattern[]::new);
        patternProperties = children;
      }
      case UNEVALUATED_ITEMS -> unevaluatedItems = children[0];
      case UNEVALUATED_PROPERTIES -> unevaluatedProperties = children[0];
      default -> throw new IllegalStateException(clause.keyword() + " has no subschemas");
    }
  }

  private static Map<String, Slot> byName(Clause clause, Slot[] children) {
    Map<String, Slot> byName = new HashMap<>(2 * children.length);
    int index = 0;
    for (String name : clause.named().keySet()) {
      byName.put(name, children[index++]);
    }
    return byName;
  }
}

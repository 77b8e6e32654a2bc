package dev.jsongate.schema.model;

import static dev.jsongate.schema.model.Draft.DRAFT_2019_09;
import static dev.jsongate.schema.model.Draft.DRAFT_2020_12;
import static dev.jsongate.schema.model.Draft.DRAFT_4;
import static dev.jsongate.schema.model.Draft.DRAFT_6;
import static dev.jsongate.schema.model.Draft.DRAFT_7;

import dev.jsongate.document.tree.JsonType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every keyword of the five drafts: what it holds, what it applies to, and which drafts have it.
 */
public enum Keyword {
  SCHEMA("$schema", Holds.NOTE, null, DRAFT_4),
  ID("$id", Holds.NOTE, null, DRAFT_6),
  DRAFT_4_ID("id", Holds.NOTE, null, DRAFT_4),
  ANCHOR("$anchor", Holds.NOTE, null, DRAFT_2019_09),
  DYNAMIC_ANCHOR("$dynamicAnchor", Holds.NOTE, null, DRAFT_2020_12),
  RECURSIVE_ANCHOR("$recursiveAnchor", Holds.NOTE, null, DRAFT_2019_09),
  VOCABULARY("$vocabulary", Holds.NOTE, null, DRAFT_2019_09),
  COMMENT("$comment", Holds.NOTE, null, DRAFT_4),
  DEFS("$defs", Holds.DEFINITIONS, null, DRAFT_4),
  DEFINITIONS("definitions", Holds.DEFINITIONS, null, DRAFT_4),
  REF("$ref", Holds.REFERENCE, null, DRAFT_4),
  DYNAMIC_REF("$dynamicRef", Holds.REFERENCE, null, DRAFT_2020_12),
  RECURSIVE_REF("$recursiveRef", Holds.REFERENCE, null, DRAFT_2019_09),

  TYPE("type", Holds.ASSERTION, null, DRAFT_4),
  ENUM("enum", Holds.ASSERTION, null, DRAFT_4),
  CONST("const", Holds.ASSERTION, null, DRAFT_6),
  MINIMUM("minimum", Holds.ASSERTION, JsonType.NUMBER, DRAFT_4),
  MAXIMUM("maximum", Holds.ASSERTION, JsonType.NUMBER, DRAFT_4),
  EXCLUSIVE_MINIMUM("exclusiveMinimum", Holds.ASSERTION, JsonType.NUMBER, DRAFT_4),
  EXCLUSIVE_MAXIMUM("exclusiveMaximum", Holds.ASSERTION, JsonType.NUMBER, DRAFT_4),
  MULTIPLE_OF("multipleOf", Holds.ASSERTION, JsonType.NUMBER, DRAFT_4),
  MIN_LENGTH("minLength", Holds.ASSERTION, JsonType.STRING, DRAFT_4),
  MAX_LENGTH("maxLength", Holds.ASSERTION, JsonType.STRING, DRAFT_4),
  PATTERN("pattern", Holds.ASSERTION, JsonType.STRING, DRAFT_4),
  FORMAT("format", Holds.ASSERTION, JsonType.STRING, DRAFT_4),
  MIN_ITEMS("minItems", Holds.ASSERTION, JsonType.ARRAY, DRAFT_4),
  MAX_ITEMS("maxItems", Holds.ASSERTION, JsonType.ARRAY, DRAFT_4),
  UNIQUE_ITEMS("uniqueItems", Holds.ASSERTION, JsonType.ARRAY, DRAFT_4),
  MIN_CONTAINS("minContains", Holds.ASSERTION, JsonType.ARRAY, DRAFT_2019_09),
  MAX_CONTAINS("maxContains", Holds.ASSERTION, JsonType.ARRAY, DRAFT_2019_09),
  MIN_PROPERTIES("minProperties", Holds.ASSERTION, JsonType.OBJECT, DRAFT_4),
  MAX_PROPERTIES("maxProperties", Holds.ASSERTION, JsonType.OBJECT, DRAFT_4),
  REQUIRED("required", Holds.ASSERTION, JsonType.OBJECT, DRAFT_4),
  DEPENDENT_REQUIRED("dependentRequired", Holds.ASSERTION, JsonType.OBJECT, DRAFT_2019_09),

  /**
   * A keyword or format of an extension. A subschema may have several, and each has its own name.
   */
  CUSTOM("", Holds.ASSERTION, null, DRAFT_4),

  ALL_OF("allOf", Holds.LIST, null, DRAFT_4),
  ANY_OF("anyOf", Holds.LIST, null, DRAFT_4),
  ONE_OF("oneOf", Holds.LIST, null, DRAFT_4),
  NOT("not", Holds.ONE, null, DRAFT_4),
  IF("if", Holds.ONE, null, DRAFT_7),
  THEN("then", Holds.ONE, null, DRAFT_7),
  ELSE("else", Holds.ONE, null, DRAFT_7),
  PREFIX_ITEMS("prefixItems", Holds.LIST, JsonType.ARRAY, DRAFT_2020_12),
  ITEMS("items", Holds.ONE, JsonType.ARRAY, DRAFT_4),
  ADDITIONAL_ITEMS("additionalItems", Holds.ONE, JsonType.ARRAY, DRAFT_4),
  CONTAINS("contains", Holds.ONE, JsonType.ARRAY, DRAFT_6),
  UNEVALUATED_ITEMS("unevaluatedItems", Holds.ONE, JsonType.ARRAY, DRAFT_2019_09),
  PROPERTIES("properties", Holds.MAP, JsonType.OBJECT, DRAFT_4),
  PATTERN_PROPERTIES("patternProperties", Holds.MAP, JsonType.OBJECT, DRAFT_4),
  ADDITIONAL_PROPERTIES("additionalProperties", Holds.ONE, JsonType.OBJECT, DRAFT_4),
  PROPERTY_NAMES("propertyNames", Holds.ONE, JsonType.OBJECT, DRAFT_6),
  DEPENDENCIES("dependencies", Holds.MAP, JsonType.OBJECT, DRAFT_4),
  DEPENDENT_SCHEMAS("dependentSchemas", Holds.MAP, JsonType.OBJECT, DRAFT_2019_09),
  UNEVALUATED_PROPERTIES("unevaluatedProperties", Holds.ONE, JsonType.OBJECT, DRAFT_2019_09),

  // Annotations assert nothing, so they are accepted in every draft.
  TITLE("title", Holds.NOTE, null, DRAFT_4),
  DESCRIPTION("description", Holds.NOTE, null, DRAFT_4),
  DEFAULT("default", Holds.NOTE, null, DRAFT_4),
  EXAMPLES("examples", Holds.NOTE, null, DRAFT_4),
  DEPRECATED("deprecated", Holds.NOTE, null, DRAFT_4),
  READ_ONLY("readOnly", Holds.NOTE, null, DRAFT_4),
  WRITE_ONLY("writeOnly", Holds.NOTE, null, DRAFT_4),
  CONTENT_ENCODING("contentEncoding", Holds.NOTE, null, DRAFT_4),
  CONTENT_MEDIA_TYPE("contentMediaType", Holds.NOTE, null, DRAFT_4),
  CONTENT_SCHEMA("contentSchema", Holds.NOTE, null, DRAFT_4);

  /** What a keyword's value is. */
  public enum Holds {
    NOTE,
    DEFINITIONS,
    REFERENCE,
    ASSERTION,
    /** One subschema. */
    ONE,
    LIST,
    MAP
  }

  private static final Map<String, Keyword> BY_NAME = byName();

  private final String spelling;
  private final Holds holds;
  private final @Nullable JsonType appliesTo;
  private final Draft since;

  Keyword(String spelling, Holds holds, @Nullable JsonType appliesTo, Draft since) {
    this.spelling = spelling;
    this.holds = holds;
    this.appliesTo = appliesTo;
    this.since = since;
  }

  private static Map<String, Keyword> byName() {
    Map<String, Keyword> byName = new LinkedHashMap<>();
    for (Keyword keyword : values()) {
      byName.put(keyword.spelling, keyword);
    }
    byName.remove(CUSTOM.spelling);
    return byName;
  }

  public static @Nullable Keyword named(String name) {
    return BY_NAME.get(name);
  }

  public static Set<String> spellings() {
    return Collections.unmodifiableSet(BY_NAME.keySet());
  }

  public String spelling() {
    return spelling;
  }

  public Holds holds() {
    return holds;
  }

  /** The type of value that the keyword applies to, or null if it applies to every type. */
  public @Nullable JsonType appliesTo() {
    return appliesTo;
  }

  public boolean isIn(Draft draft) {
    return !draft.isBefore(since)
        && switch (this) {
          case DRAFT_4_ID -> draft == DRAFT_4;
          case RECURSIVE_REF, RECURSIVE_ANCHOR, ADDITIONAL_ITEMS -> draft != DRAFT_2020_12;
          default -> true;
        };
  }

  /** Whether the keyword can make a value invalid. */
  public boolean constrains() {
    return holds != Holds.NOTE && holds != Holds.DEFINITIONS;
  }

  /**
   * Whether its subschemas apply to the same value as the schema that holds it, and may describe
   * it.
   */
  public boolean isInPlace() {
    return isConjunct()
        || switch (this) {
          case ANY_OF, ONE_OF, IF, THEN, ELSE, DEPENDENT_SCHEMAS -> true;
          default -> false;
        };
  }

  /** Whether its subschemas always apply to the same value. */
  public boolean isConjunct() {
    return holds == Holds.REFERENCE || this == ALL_OF;
  }

  /** Whether it is {@code anyOf} or {@code oneOf}. */
  public boolean isChoice() {
    return this == ANY_OF || this == ONE_OF;
  }

  /** Whether it is {@code enum} or {@code const}. */
  public boolean listsValues() {
    return this == ENUM || this == CONST;
  }

  /** The last part of the URI of the vocabulary that defines it. */
  String vocabulary(Draft draft) {
    if (this == UNEVALUATED_ITEMS || this == UNEVALUATED_PROPERTIES) {
      return draft == DRAFT_2020_12 ? "unevaluated" : "applicator";
    }
    return switch (holds) {
      case NOTE, DEFINITIONS, REFERENCE -> "core";
      case ASSERTION -> this == FORMAT ? "core" : "validation";
      case ONE, LIST, MAP -> "applicator";
    };
  }
}

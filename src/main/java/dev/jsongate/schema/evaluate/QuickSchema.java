package dev.jsongate.schema.evaluate;

import dev.jsongate.pattern.EcmaPattern;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A subschema laid out for {@link QuickCheck}: each keyword's subschemas in a field of its own. */
final class QuickSchema {
  final Subschema source;
  final QuickAssertions assertions;

  /** Whether it has a keyword that needs annotations, which only networknt collects. */
  final boolean unknown;

  final boolean hasInPlace;
  final List<QuickSchema> allOf = new ArrayList<>(0);
  final List<QuickSchema> prefixItems = new ArrayList<>(0);
  final Map<String, QuickSchema> properties = new HashMap<>();
  final Map<String, QuickSchema> dependentSchemas = new HashMap<>();
  final List<EcmaPattern> patterns = new ArrayList<>(0);
  final List<QuickSchema> patternProperties = new ArrayList<>(0);
  @Nullable List<QuickSchema> anyOf;
  @Nullable List<QuickSchema> oneOf;
  @Nullable QuickSchema not;
  @Nullable QuickSchema condition;
  @Nullable QuickSchema then;
  @Nullable QuickSchema otherwise;
  @Nullable QuickSchema items;
  @Nullable QuickSchema contains;
  @Nullable QuickSchema additionalProperties;
  @Nullable QuickSchema propertyNames;

  QuickSchema(Subschema source) {
    this.source = source;
    this.assertions = new QuickAssertions(source);
    this.unknown =
        source.clause(Keyword.UNEVALUATED_ITEMS) != null
            || source.clause(Keyword.UNEVALUATED_PROPERTIES) != null;
    boolean inPlace = false;
    for (Clause clause : source.clauses()) {
      inPlace |= clause.keyword().isInPlace() || clause.keyword() == Keyword.NOT;
    }
    this.hasInPlace = inPlace;
  }

  void link(Function<Subschema, QuickSchema> compiled) {
    for (Clause clause : source.clauses()) {
      List<QuickSchema> children = new ArrayList<>();
      for (Subschema child : clause.schemas()) {
        children.add(compiled.apply(child));
      }
      link(clause, children);
    }
  }

  private void link(Clause clause, List<QuickSchema> children) {
    switch (clause.keyword()) {
      case REF, DYNAMIC_REF, RECURSIVE_REF, ALL_OF -> allOf.addAll(children);
      case ANY_OF -> anyOf = children;
      case ONE_OF -> oneOf = children;
      case NOT -> not = children.get(0);
      case IF -> condition = children.get(0);
      case THEN -> then = children.get(0);
      case ELSE -> otherwise = children.get(0);
      case PREFIX_ITEMS -> prefixItems.addAll(children);
      case ITEMS -> items = children.get(0);
      case CONTAINS -> contains = children.get(0);
      case PROPERTIES -> putByName(clause, children, properties);
      case DEPENDENT_SCHEMAS -> putByName(clause, children, dependentSchemas);
      case ADDITIONAL_PROPERTIES -> additionalProperties = children.get(0);
      case PROPERTY_NAMES -> propertyNames = children.get(0);
      case PATTERN_PROPERTIES -> {
        clause.named().keySet().forEach(pattern -> patterns.add(source.pattern(pattern)));
        patternProperties.addAll(children);
      }
      default -> {}
    }
  }

  private static void putByName(
      Clause clause, List<QuickSchema> children, Map<String, QuickSchema> byName) {
    int index = 0;
    for (String name : clause.named().keySet()) {
      byName.put(name, children.get(index++));
    }
  }
}

package dev.jsongate.compat.api;

import static java.util.Objects.requireNonNull;

import dev.jsongate.apispec.model.ApiSchema;
import dev.jsongate.apispec.model.ApiValue;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The named schemas of one version that have a {@code discriminator}, and their subtypes. */
final class Subtypes {
  private final Map<String, ApiSchema> named;
  private final IdentityHashMap<JsonValue, String> baseNames = new IdentityHashMap<>();
  private final Map<String, Map<String, ApiSchema>> byBase = new HashMap<>();

  Subtypes(ApiVersion version) {
    this.named = version.description().schemas();
    named.forEach(
        (name, schema) -> {
          if (schema.at().child("discriminator") != null) {
            baseNames.put(schema.at().value(), name);
            byBase.put(name, mapped(schema.at()));
          }
        });
    if (!isEmpty()) {
      named.forEach(
          (name, schema) ->
              Optional.ofNullable(version.link(schema))
                  .ifPresent(linked -> addUnmapped(name, linked)));
    }
  }

  /** The subtypes that the discriminator's {@code mapping} gives a value. */
  private Map<String, ApiSchema> mapped(ApiValue base) {
    Map<String, ApiSchema> byTag = new LinkedHashMap<>();
    if (Pointers.find(base.value(), "/discriminator/mapping") instanceof JsonObject mapping
        && !listsAlternatives(base)) {
      for (Member entry : mapping.distinctMembers()) {
        String target = Values.text(entry.value());
        Optional.ofNullable(named.get(Alternatives.nameOf(target)))
            .ifPresent(schema -> byTag.put(entry.name(), schema));
      }
    }
    return byTag;
  }

  /** The value of any other subtype is its name. */
  private void addUnmapped(String name, Subschema linked) {
    ApiSchema subtype = requireNonNull(named.get(name));
    for (Subschema part : linked.conjuncts()) {
      String base = baseNames.get(part.node());
      if (base != null
          && !base.equals(name)
          && linked.clause(Keyword.ALL_OF) != null
          && !listsAlternatives(placeOf(base))
          && !of(base).containsValue(subtype)) {
        of(base).putIfAbsent(name, subtype);
      }
    }
  }

  /** Such a schema refers to its subtypes, so they are compared as part of it. */
  private static boolean listsAlternatives(ApiValue base) {
    return base.child("oneOf") != null || base.child("anyOf") != null;
  }

  boolean isEmpty() {
    return byBase.isEmpty();
  }

  boolean has(String base) {
    return byBase.containsKey(base);
  }

  /** The subtypes of a base schema, by the discriminator's value. */
  Map<String, ApiSchema> of(String base) {
    return requireNonNull(byBase.get(base));
  }

  ApiValue placeOf(String base) {
    return requireNonNull(named.get(base)).at();
  }

  /**
   * The base schemas that describe a value within the root, apart from those within the schemas
   * already {@code seen}. A subtype's own base is not among them, since the value is then no other
   * subtype.
   */
  List<String> basesIn(Subschema root, Set<Subschema> seen) {
    List<String> bases = new ArrayList<>();
    for (Deque<Subschema> pending = new ArrayDeque<>(List.of(root)); !pending.isEmpty(); ) {
      Subschema schema = pending.remove();
      if (seen.add(schema)) {
        Optional.ofNullable(baseNames.get(schema.node())).ifPresent(bases::add);
        boolean extendsBase = schema.children(Keyword.ALL_OF).size() > 1;
        for (Subschema part : extendsBase ? schema.conjuncts() : List.of(schema)) {
          part.clauses().stream()
              .filter(clause -> !extendsBase || !clause.keyword().isConjunct())
              .forEach(clause -> pending.addAll(clause.schemas()));
        }
      }
    }
    return bases;
  }
}

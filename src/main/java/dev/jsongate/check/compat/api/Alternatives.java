package dev.jsongate.check.compat.api;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.jsongate.check.compat.diff.SchemaBuilder;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.SchemaNode;
import dev.jsongate.schema.model.Subschema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads alternatives as clients and servers use them. Many descriptions have a {@code oneOf} whose
 * alternatives all match every real value. Read formally, it accepts none of those values, and so
 * no edit of it could ever be a break.
 */
final class Alternatives {
  /** With only these keywords, an object's schema says nothing about undeclared properties. */
  private static final Set<Keyword> OPEN =
      Set.of(Keyword.REF, Keyword.ALL_OF, Keyword.TYPE, Keyword.PROPERTIES, Keyword.REQUIRED);

  private Alternatives() {}

  /** The clause, with a discriminator applied, or as an {@code anyOf} if it can only mean that. */
  static Clause asIntended(Subschema schema, Clause clause) {
    if (!clause.keyword().isChoice()) {
      return clause;
    }
    if (schema.note("discriminator") instanceof JsonObject discriminator
        && discriminator.string("propertyName") != null) {
      List<Subschema> tagged =
          clause.schemas().stream()
              .map(each -> tagged(each, clause.schemas(), discriminator))
              .toList();
      if (!tagged.equals(clause.schemas())) {
        return new Clause(clause.keyword(), clause.source(), clause.value(), tagged, Map.of());
      }
    }
    return schema.clause(Keyword.ANY_OF) == null && allOverlap(clause.schemas())
        ? new Clause(Keyword.ANY_OF, clause.source(), clause.value(), clause.schemas(), Map.of())
        : clause;
  }

  /** The alternative, limited to the values whose discriminator names it, unless it is already. */
  private static Subschema tagged(
      Subschema alternative, List<Subschema> all, JsonObject discriminator) {
    String property = requireNonNull(discriminator.string("propertyName"));
    Member reference = alternative.member("$ref");
    if (reference == null
        || alternative.clauses().size() != 1
        || alternative.inPlace().stream()
            .anyMatch(part -> part.fixedValuesOf(property).size() == 1)) {
      return alternative;
    }
    List<JsonValue> tags = tagsOf(reference, discriminator);
    List<JsonValue> declared = alternative.fixedValuesOf(property);
    String fallback = discriminator.string("defaultMapping");
    boolean isDefault =
        fallback != null && nameOf(fallback).equals(nameOf(Values.text(reference.value())));
    if (!isDefault
        && !declared.isEmpty()
        && tags.stream()
            .noneMatch(tag -> declared.stream().anyMatch(value -> Values.same(tag, value)))) {
      return alternative;
    }
    Subschema tag = emptyAt(alternative, reference.value());
    if (isDefault) {
      // It takes the values that name no other alternative, and those without the property.
      List<JsonValue> others =
          all.stream()
              .filter(other -> !other.equals(alternative))
              .flatMap(other -> Stream.ofNullable(other.member("$ref")))
              .flatMap(other -> tagsOf(other, discriminator).stream())
              .toList();
      Subschema taken = emptyAt(alternative, reference.value());
      taken.add(implied(Keyword.ENUM, reference, JsonArray.of(others), Map.of()));
      SchemaBuilder.combine(tag, Keyword.NOT, List.of(taken));
    } else {
      tag.add(implied(Keyword.ENUM, reference, JsonArray.of(tags), Map.of()));
    }
    Subschema tagged = emptyAt(alternative, alternative.node());
    tagged.add(alternative.clauses().get(0));
    Member entry = reference.named(property).with(tag.node());
    tagged.add(
        implied(
            Keyword.PROPERTIES, reference, JsonObject.of(List.of(entry)), Map.of(property, tag)));
    if (!isDefault) {
      tagged.add(
          implied(Keyword.REQUIRED, reference, JsonArray.of(List.of(entry.key())), Map.of()));
    }
    return tagged;
  }

  /** The keys of {@code mapping} that lead to the alternative, or else the alternative's name. */
  private static List<JsonValue> tagsOf(Member reference, JsonObject discriminator) {
    String name = nameOf(Values.text(reference.value()));
    List<JsonValue> mapped =
        discriminator.membersOf("mapping").stream()
            .filter(entry -> nameOf(Values.text(entry.value())).equals(name))
            .<JsonValue>map(Member::key)
            .toList();
    return mapped.isEmpty() ? List.of(reference.named(name).key()) : mapped;
  }

  /** The name of the schema that a reference or a {@code mapping} leads to. */
  static String nameOf(String reference) {
    return reference.substring(reference.lastIndexOf('/') + 1).replaceFirst("\\.(json|ya?ml)$", "");
  }

  private static Subschema emptyAt(Subschema neighbour, JsonValue place) {
    JsonValue node =
        place instanceof JsonObject ? place : new JsonObject(List.of(), place.start(), place.end());
    return new Subschema(new SchemaNode(neighbour.resource(), node));
  }

  private static Clause implied(
      Keyword keyword, Member place, JsonValue value, Map<String, Subschema> named) {
    return new Clause(
        keyword,
        place.named(keyword.spelling()).with(value),
        value,
        List.copyOf(named.values()),
        named);
  }

  /** Whether they are open objects that differ only in optional properties. */
  private static boolean allOverlap(List<Subschema> alternatives) {
    return alternatives.size() > 1
        && alternatives.stream().allMatch(Alternatives::isOpenObject)
        && alternatives.stream().map(Alternatives::requirements).distinct().count() == 1;
  }

  private static boolean isOpenObject(Subschema alternative) {
    MergedView all = MergedView.always(alternative);
    return all.has(Keyword.PROPERTIES)
        && all.allowsType("object")
        && all.allClauses().allMatch(clause -> OPEN.contains(clause.keyword()));
  }

  /** The required properties, each with the keywords that describe it. */
  private static Map<String, Set<String>> requirements(Subschema alternative) {
    Map<String, Set<String>> required = new HashMap<>();
    for (String name : MergedView.always(alternative).required()) {
      required.put(
          name,
          MergedView.possibly(alternative)
              .property(name)
              .allClauses()
              .map(each -> each.keyword() + Values.key(each.value()))
              .collect(toSet()));
    }
    return required;
  }
}

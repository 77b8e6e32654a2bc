package dev.jsongate.compat.prover;

import dev.jsongate.finding.Limits;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the practical policy assumes of a document: that it has no property which the other version
 * declares at a place where its own version says nothing about it.
 */
final class Assumption {
  /** The subschemas that may describe one place in each version, by their likeness. */
  private record Place(Set<Integer> own, Set<Integer> other) {}

  /** A subschema that may describe a place, and when it does so for a document. */
  private record Part(View.Node node, Formula whenNaming, Formula whenClosing) {}

  private final Formulas formulas;
  private final Translator translator;
  private final Limits limits;

  Assumption(Formulas formulas, Translator translator, Limits limits) {
    this.formulas = formulas;
    this.translator = translator;
    this.limits = limits;
  }

  Formula at(List<View.Node> own, List<View.Node> other) {
    Place place = new Place(likenesses(own), likenesses(other));
    if (place.own().containsAll(place.other())) {
      return formulas.always();
    }
    return formulas.deferred(
        place,
        true,
        () -> {
          List<Part> ownParts = parts(own, true);
          List<View.Node> otherParts = parts(other, false).stream().map(Part::node).toList();
          return ownParts.stream().anyMatch(part -> listsContainers(part.node().schema()))
              ? formulas.always()
              : formulas.and(forObjects(ownParts, otherParts), forArrays(ownParts, otherParts));
        });
  }

  private static Set<Integer> likenesses(List<View.Node> nodes) {
    return nodes.stream()
        .filter(node -> !node.schema().clauses().isEmpty())
        .map(node -> node.likeness)
        .collect(Collectors.toSet());
  }

  private static boolean listsContainers(Subschema schema) {
    return Stream.of(Keyword.ENUM, Keyword.CONST)
        .map(schema::clause)
        .filter(Objects::nonNull)
        .flatMap(clause -> clause.allowed().stream())
        .anyMatch(Values::isContainer);
  }

  /**
   * An alternative of a {@code oneOf} speaks only for the documents that it accepts; one of an
   * {@code anyOf} closes only those.
   */
  private List<Part> parts(List<View.Node> roots, boolean withNot) {
    List<Part> parts =
        new ArrayList<>(
            roots.stream()
                .map(root -> new Part(root, formulas.always(), formulas.always()))
                .toList());
    Set<Part> seen = new HashSet<>(parts);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      for (Clause clause : part.node().schema().clauses()) {
        Keyword keyword = clause.keyword();
        for (Subschema child :
            keyword.isInPlace() || (withNot && keyword == Keyword.NOT)
                ? clause.schemas()
                : List.<Subschema>of()) {
          View.Node node = part.node().to(child);
          Formula holds =
              withNot && (keyword == Keyword.ONE_OF || keyword == Keyword.ANY_OF)
                  ? translator.of(node)
                  : formulas.always();
          Part next =
              new Part(
                  node,
                  keyword == Keyword.ONE_OF
                      ? formulas.and(part.whenNaming(), holds)
                      : part.whenNaming(),
                  formulas.and(part.whenClosing(), holds));
          if (seen.add(next)) {
            parts.add(next);
          }
        }
      }
    }
    return parts;
  }

  private Formula forObjects(List<Part> own, List<View.Node> other) {
    List<View.Node> ownNodes = own.stream().map(Part::node).distinct().toList();
    Set<String> declared = new LinkedHashSet<>();
    other.forEach(
        node ->
            node.schema()
                .named(Keyword.PROPERTIES)
                .forEach(
                    (name, property) ->
                        declared.addAll(property.isFalse() ? List.of() : List.of(name))));
    Set<String> named = new LinkedHashSet<>(declared);
    ownNodes.forEach(node -> named.addAll(node.schema().named(Keyword.PROPERTIES).keySet()));
    List<Formula> assumed = new ArrayList<>();
    declared.forEach(
        name -> assumed.add(formulas.or(formulas.has(name).not(), speaksOf(own, name))));
    named.forEach(
        name ->
            assumed.add(
                formulas.property(name, at(describing(ownNodes, name), describing(other, name)))));
    List<View.Node> ownRest =
        children(
            ownNodes,
            Keyword.PATTERN_PROPERTIES,
            Keyword.ADDITIONAL_PROPERTIES,
            Keyword.UNEVALUATED_PROPERTIES);
    Formula unnamed = formulas.names(named).not();
    for (View.Node node : other) {
      Subschema schema = node.schema();
      schema
          .named(Keyword.PATTERN_PROPERTIES)
          .forEach(
              (pattern, child) ->
                  assumed.add(
                      formulas.everyMember(
                          formulas.and(unnamed, formulas.matches(schema.pattern(pattern))),
                          at(ownRest, List.of(node.to(child))))));
      assumed.add(
          formulas.everyMember(
              formulas.and(unnamed, translator.declaredKeys(schema).not()),
              at(
                  ownRest,
                  children(
                      List.of(node),
                      Keyword.ADDITIONAL_PROPERTIES,
                      Keyword.UNEVALUATED_PROPERTIES))));
    }
    return formulas.and(assumed);
  }

  private Formula speaksOf(List<Part> own, String name) {
    List<Formula> when = new ArrayList<>();
    for (Part part : own) {
      Subschema schema = part.node().schema();
      if (names(schema, name)) {
        when.add(part.whenNaming());
      } else if (Stream.of(
              Keyword.ADDITIONAL_PROPERTIES, Keyword.UNEVALUATED_PROPERTIES, Keyword.PROPERTY_NAMES)
          .map(schema::child)
          .anyMatch(child -> child != null && !part.node().to(child).schema().isTrue())) {
        when.add(part.whenClosing());
      }
    }
    return formulas.or(when);
  }

  private boolean names(Subschema schema, String name) {
    Clause required = schema.clause(Keyword.REQUIRED);
    Clause dependent = schema.clause(Keyword.DEPENDENT_REQUIRED);
    return !Patterns.declaring(schema, name, limits).isEmpty()
        || (required != null && required.names().contains(name))
        || schema.named(Keyword.DEPENDENT_SCHEMAS).containsKey(name)
        || (dependent != null
            && dependent.dependents().entrySet().stream()
                .anyMatch(entry -> entry.getKey().equals(name) || entry.getValue().contains(name)));
  }

  private List<View.Node> describing(List<View.Node> parts, String name) {
    List<View.Node> found = new ArrayList<>();
    for (View.Node part : parts) {
      List<Subschema> declaring = Patterns.declaring(part.schema(), name, limits);
      found.addAll(
          declaring.isEmpty()
              ? children(
                  List.of(part), Keyword.ADDITIONAL_PROPERTIES, Keyword.UNEVALUATED_PROPERTIES)
              : declaring.stream().map(part::to).toList());
    }
    return found;
  }

  private Formula forArrays(List<Part> own, List<View.Node> other) {
    List<View.Node> ownNodes = own.stream().map(Part::node).distinct().toList();
    int prefix =
        Stream.concat(ownNodes.stream(), other.stream())
            .mapToInt(node -> node.schema().children(Keyword.PREFIX_ITEMS).size())
            .max()
            .orElse(0);
    return formulas.and(
        IntStream.rangeClosed(0, prefix)
            .mapToObj(
                i ->
                    formulas.everyItem(
                        i,
                        i == prefix ? Term.SomeItems.END : i + 1,
                        at(describing(ownNodes, i), describing(other, i))))
            .toList());
  }

  private static List<View.Node> describing(List<View.Node> parts, int index) {
    List<View.Node> found = new ArrayList<>(children(parts, Keyword.CONTAINS));
    for (View.Node part : parts) {
      List<Subschema> prefix = part.schema().children(Keyword.PREFIX_ITEMS);
      found.addAll(
          index < prefix.size()
              ? List.of(part.to(prefix.get(index)))
              : children(List.of(part), Keyword.ITEMS, Keyword.UNEVALUATED_ITEMS));
    }
    return found;
  }

  private static List<View.Node> children(List<View.Node> parts, Keyword... keywords) {
    return parts.stream()
        .flatMap(
            part ->
                Arrays.stream(keywords)
                    .flatMap(keyword -> part.schema().children(keyword).stream())
                    .map(part::to))
        .toList();
  }
}

package dev.jsongate.schema.prover;

import static dev.jsongate.document.tree.Lists.concat;

import dev.jsongate.document.tree.Lists;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.solver.Formula;
import dev.jsongate.schema.solver.Formulas;
import dev.jsongate.schema.solver.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the practical policy assumes of a document: that it has no property which the other version
 * declares at a place where its own version says nothing about it.
 */
record Assumption(
    Formulas formulas, Translator translator, StructuralEquivalence equivalence, Limits limits) {
  /** The subschemas that may describe one place in each version, by their numbers. */
  private record PlaceSchemas(Set<Integer> own, Set<Integer> other) {}

  /** A subschema that may describe a place, and when it does so for a document. */
  private record Describer(Subschema schema, Formula whenNaming, Formula whenClosing) {}

  Formula at(List<Subschema> own, List<Subschema> other) {
    PlaceSchemas place = new PlaceSchemas(numbers(own), numbers(other));
    if (place.own().containsAll(place.other())) {
      return formulas.always();
    }
    return formulas.deferred(
        place,
        true,
        () -> {
          List<Describer> ours = describers(own, true);
          List<Subschema> theirs = schemasOf(describers(other, false));
          return listsContainers(schemasOf(ours))
              ? formulas.always()
              : formulas.and(forObjects(ours, theirs), forArrays(ours, theirs));
        });
  }

  private Set<Integer> numbers(List<Subschema> schemas) {
    return schemas.stream()
        .filter(schema -> !StructuralEquivalence.resolve(schema).clauses().isEmpty())
        .map(equivalence::numberOf)
        .collect(Collectors.toSet());
  }

  private List<Integer> numbersInOrder(List<Subschema> schemas) {
    return schemas.stream().map(equivalence::numberOf).toList();
  }

  private static List<Subschema> schemasOf(List<Describer> describers) {
    return describers.stream().map(Describer::schema).toList();
  }

  private static boolean listsContainers(List<Subschema> schemas) {
    return MergedView.of(schemas).clauses(Keyword.ENUM, Keyword.CONST).stream()
        .flatMap(clause -> clause.allowed().stream())
        .anyMatch(Values::isContainer);
  }

  /**
   * An alternative of a {@code oneOf} describes only the documents that it accepts, and so does a
   * tagged one of an {@code anyOf}. Any other alternative closes only those.
   */
  private List<Describer> describers(List<Subschema> roots, boolean isOwn) {
    List<Describer> found = new ArrayList<>();
    roots.forEach(root -> found.add(new Describer(root, formulas.always(), formulas.always())));
    Set<Describer> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      Describer outer = found.get(i);
      for (Clause clause : outer.schema().clauses()) {
        Keyword keyword = clause.keyword();
        if (keyword.isInPlace() || (isOwn && keyword == Keyword.NOT)) {
          clause.schemas().stream()
              .map(child -> inner(outer, keyword, child, isOwn))
              .filter(seen::add)
              .forEach(found::add);
        }
      }
    }
    return found;
  }

  private Describer inner(Describer outer, Keyword via, Subschema child, boolean isOwn) {
    Formula holds = isOwn && via.isChoice() ? translator.of(child) : formulas.always();
    return new Describer(
        StructuralEquivalence.resolve(child),
        via == Keyword.ONE_OF || (isOwn && via == Keyword.ANY_OF && isTagged(child))
            ? formulas.and(outer.whenNaming(), holds)
            : outer.whenNaming(),
        formulas.and(outer.whenClosing(), holds));
  }

  /** Whether it requires a property with one fixed value, as a member of a tagged union does. */
  private static boolean isTagged(Subschema alternative) {
    return MergedView.always(alternative).required().stream()
        .anyMatch(name -> alternative.fixedValuesOf(name).size() == 1);
  }

  private Formula forObjects(List<Describer> own, List<Subschema> other) {
    Set<String> named = new LinkedHashSet<>(MergedView.of(other).allowedNames());
    List<Formula> assumed = new ArrayList<>();
    named.forEach(name -> assumed.add(formulas.or(formulas.has(name).not(), describes(own, name))));
    own.forEach(describer -> named.addAll(describer.schema().named(Keyword.PROPERTIES).keySet()));
    for (String name : named) {
      assumed.add(
          inside(
              own,
              schema -> ofProperty(schema, name),
              other.stream().flatMap(schema -> ofProperty(schema, name).stream()).toList(),
              inner -> formulas.property(name, inner)));
    }
    Formula unnamed = formulas.names(named).not();
    for (Subschema schema : other) {
      schema
          .named(Keyword.PATTERN_PROPERTIES)
          .forEach(
              (pattern, child) -> {
                Formula keys = formulas.and(unnamed, formulas.matches(schema.pattern(pattern)));
                assumed.add(forKeys(keys, own, List.of(child)));
              });
      Formula undeclared = formulas.and(unnamed, translator.declaredKeys(schema).not());
      assumed.add(forKeys(undeclared, own, ofOtherProperties(schema)));
    }
    return formulas.and(assumed);
  }

  private Formula forKeys(Formula keys, List<Describer> own, List<Subschema> other) {
    return inside(
        own,
        schema -> concat(schema.children(Keyword.PATTERN_PROPERTIES), ofOtherProperties(schema)),
        other,
        inner -> formulas.everyMember(keys, inner));
  }

  private Formula forArrays(List<Describer> own, List<Subschema> other) {
    int prefix = MergedView.of(concat(schemasOf(own), other)).tupleLength();
    return formulas.and(
        IntStream.rangeClosed(0, prefix)
            .mapToObj(
                i ->
                    inside(
                        own,
                        schema -> ofItem(schema, i),
                        other.stream().flatMap(schema -> ofItem(schema, i).stream()).toList(),
                        inner ->
                            formulas.everyItem(i, i == prefix ? Term.SomeItems.END : i + 1, inner)))
            .toList());
  }

  /**
   * The assumption about some members or items of a value. Which subschemas describe them depends
   * on the alternatives that the value itself matches.
   *
   * @param children the subschemas that a subschema has for them
   * @param applied turns a formula about one of them into a formula about the value
   */
  private Formula inside(
      List<Describer> own,
      Function<Subschema, List<Subschema>> children,
      List<Subschema> other,
      UnaryOperator<Formula> applied) {
    Map<Formula, List<Subschema>> byCondition = new LinkedHashMap<>();
    List<Subschema> all = new ArrayList<>();
    for (Describer describer : own) {
      List<Subschema> found = children.apply(describer.schema());
      if (!found.isEmpty()) {
        byCondition.merge(describer.whenNaming(), found, Lists::concat);
        all.addAll(found);
      }
    }
    // What only some alternatives say doesn't count for the others, unless nothing has changed.
    if (at(byCondition.getOrDefault(formulas.always(), List.of()), other).isTrue()
        || numbersInOrder(all).equals(numbersInOrder(other))) {
      return formulas.always();
    }
    Formula cases =
        decide(
            List.copyOf(byCondition.entrySet()), List.of(), ours -> applied.apply(at(ours, other)));
    return formulas.or(applied.apply(formulas.never()), cases);
  }

  /** A tree of decisions on the conditions, which is built only as far as a search goes. */
  private Formula decide(
      List<Map.Entry<Formula, List<Subschema>>> open,
      List<Subschema> chosen,
      Function<List<Subschema>, Formula> leaf) {
    if (open.isEmpty()) {
      return leaf.apply(chosen);
    }
    Formula condition = open.get(0).getKey();
    List<Subschema> wider = concat(chosen, open.get(0).getValue());
    List<Map.Entry<Formula, List<Subschema>>> rest = open.subList(1, open.size());
    if (condition.isTrue() || numbers(wider).equals(numbers(chosen))) {
      return decide(rest, wider, leaf);
    }
    return formulas.deferred(
        new Object(),
        true,
        () -> formulas.either(condition, decide(rest, wider, leaf), decide(rest, chosen, leaf)));
  }

  /** When the own version says something about a property. */
  private Formula describes(List<Describer> own, String name) {
    List<Formula> when = new ArrayList<>();
    for (Describer describer : own) {
      if (names(describer.schema(), name)) {
        when.add(describer.whenNaming());
      } else if (restrictsOtherProperties(describer.schema())) {
        when.add(describer.whenClosing());
      }
    }
    return formulas.or(when);
  }

  private static boolean restrictsOtherProperties(Subschema schema) {
    return concat(ofOtherProperties(schema), schema.children(Keyword.PROPERTY_NAMES)).stream()
        .anyMatch(child -> !StructuralEquivalence.resolve(child).isTrue());
  }

  private boolean names(Subschema schema, String name) {

    Clause dependent = schema.clause(Keyword.DEPENDENT_REQUIRED);
    return !Patterns.declaring(schema, name, limits).isEmpty()
        || schema.requires(name)
        || schema.named(Keyword.DEPENDENT_SCHEMAS).containsKey(name)
        || (dependent != null
            && dependent.dependents().entrySet().stream()
                .anyMatch(entry -> entry.getKey().equals(name) || entry.getValue().contains(name)));
  }

  private List<Subschema> ofProperty(Subschema schema, String name) {
    List<Subschema> declaring = Patterns.declaring(schema, name, limits);
    return declaring.isEmpty() ? ofOtherProperties(schema) : declaring;
  }

  private static List<Subschema> ofOtherProperties(Subschema schema) {
    return concat(
        schema.children(Keyword.ADDITIONAL_PROPERTIES),
        schema.children(Keyword.UNEVALUATED_PROPERTIES));
  }

  private static List<Subschema> ofItem(Subschema schema, int index) {
    List<Subschema> prefix = schema.children(Keyword.PREFIX_ITEMS);
    return concat(
        schema.children(Keyword.CONTAINS),
        index < prefix.size()
            ? List.of(prefix.get(index))
            : concat(schema.children(Keyword.ITEMS), schema.children(Keyword.UNEVALUATED_ITEMS)));
  }
}

package dev.jsongate.compat.prover;

import static java.util.Objects.requireNonNull;

import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.StringFormat;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Turns subschemas into formulas. A number is its value here, so {@code 1.0} is an integer in draft
 * 4 too.
 */
final class Translator {
  private final Formulas formulas;

  Translator(Formulas formulas) {
    this.formulas = formulas;
  }

  Formula of(View.Node node) {
    Subschema schema = node.schema();
    if (schema.clauses().isEmpty()) {
      return formulas.always().signed(schema.isTrue());
    }
    return formulas.deferred(
        node.likeness,
        false,
        () -> formulas.and(schema.clauses().stream().map(clause -> of(node, clause)).toList()));
  }

  Formula of(View.Node node, Clause clause) {
    Keyword keyword = clause.keyword();
    if (node.waives(keyword)) {
      return formulas.always();
    }
    JsonType type = keyword.appliesTo();
    if (type == null) {
      return forAnyType(node, clause);
    }
    return switch (type) {
      case NUMBER -> forNumber(clause);
      case STRING -> forString(node, clause);
      case ARRAY -> forArray(node, clause);
      default -> forObject(node, clause);
    };
  }

  private Formula forAnyType(View.Node node, Clause clause) {
    List<Formula> children = clause.schemas().stream().map(child -> of(node.to(child))).toList();
    return switch (clause.keyword()) {
      case TYPE -> formulas.or(clause.names().stream().map(this::type).toList());
      case ENUM, CONST -> formulas.among(clause.allowed());
      case ANY_OF -> formulas.or(children);
      // A waiver by name stands for the overlap of alternatives alone.
      case ONE_OF ->
          formulas.and(
              formulas.or(children),
              node.waivedNames(Keyword.ONE_OF).isEmpty()
                  ? formulas.atMostOne(children)
                  : formulas.always());
      case NOT -> children.get(0).not();
      case IF -> formulas.always();
      case THEN -> formulas.or(child(node, Keyword.IF).not(), children.get(0));
      case ELSE -> formulas.or(child(node, Keyword.IF), children.get(0));
      default -> formulas.and(children);
    };
  }

  Formula child(View.Node node, Keyword keyword) {
    return of(node.to(requireNonNull(node.schema().child(keyword))));
  }

  private Formula type(String name) {
    return name.equals("integer")
        ? formulas.of(new Term.MultipleOf(BigDecimal.ONE))
        : formulas.is(JsonType.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  private Formula forNumber(Clause clause) {
    BigDecimal number = clause.number().stripTrailingZeros();
    return switch (clause.keyword()) {
      case MINIMUM -> formulas.ifIs(JsonType.NUMBER, formulas.of(new Term.Above(number, true)));
      case EXCLUSIVE_MINIMUM ->
          formulas.ifIs(JsonType.NUMBER, formulas.of(new Term.Above(number, false)));
      case MAXIMUM -> formulas.of(new Term.Above(number, false)).not();
      case EXCLUSIVE_MAXIMUM -> formulas.of(new Term.Above(number, true)).not();
      default -> formulas.ifIs(JsonType.NUMBER, formulas.of(new Term.MultipleOf(number)));
    };
  }

  private Formula forString(View.Node node, Clause clause) {
    return switch (clause.keyword()) {
      case MIN_LENGTH -> atLeast(JsonType.STRING, clause);
      case MAX_LENGTH -> atMost(JsonType.STRING, clause);
      case PATTERN ->
          formulas.ifIs(JsonType.STRING, formulas.matches(node.schema().pattern(clause.text())));
      default ->
          formulas.ifIs(
              JsonType.STRING,
              formulas.of(new Term.HasFormat(StringFormat.named(clause.text()).orElseThrow())));
    };
  }

  private Formula atLeast(JsonType type, Clause clause) {
    return formulas.ifIs(type, formulas.size(type, clause.count()));
  }

  private Formula atMost(JsonType type, Clause clause) {
    return formulas.size(type, clause.count() + 1L).not();
  }

  private Formula forArray(View.Node node, Clause clause) {
    Subschema schema = node.schema();
    return switch (clause.keyword()) {
      case MIN_ITEMS -> atLeast(JsonType.ARRAY, clause);
      case MAX_ITEMS -> atMost(JsonType.ARRAY, clause);
      case UNIQUE_ITEMS -> formulas.of(new Term.Repeats()).not();
      case PREFIX_ITEMS ->
          formulas.and(
              IntStream.range(0, clause.schemas().size())
                  .mapToObj(i -> formulas.everyItem(i, i + 1, of(node.to(clause.schemas().get(i)))))
                  .toList());
      case ITEMS ->
          formulas.everyItem(
              schema.children(Keyword.PREFIX_ITEMS).size(),
              Term.SomeItems.END,
              child(node, Keyword.ITEMS));
      case CONTAINS ->
          formulas.ifIs(
              JsonType.ARRAY, contains(node, schema.clause(Keyword.MIN_CONTAINS) == null ? 1 : 0));
      case MIN_CONTAINS -> formulas.ifIs(JsonType.ARRAY, contains(node, clause.count()));
      case MAX_CONTAINS -> contains(node, clause.count() + 1L).not();
      default -> new Unevaluated(formulas, this, node, JsonType.ARRAY).formula();
    };
  }

  private Formula contains(View.Node node, long least) {
    return formulas.someItems(0, Term.SomeItems.END, child(node, Keyword.CONTAINS), least);
  }

  private Formula forObject(View.Node node, Clause clause) {
    List<String> waived = node.waivedNames(clause.keyword());
    Formula otherNames = formulas.names(waived).not();
    return switch (clause.keyword()) {
      case MIN_PROPERTIES -> atLeast(JsonType.OBJECT, clause);
      case MAX_PROPERTIES -> atMost(JsonType.OBJECT, clause);
      case REQUIRED ->
          formulas.and(
              clause.names().stream()
                  .filter(name -> !waived.contains(name))
                  .map(name -> formulas.ifIs(JsonType.OBJECT, formulas.has(name)))
                  .toList());
      case DEPENDENT_REQUIRED ->
          each(
              clause.dependents(),
              (name, needed) ->
                  formulas.or(
                      formulas.has(name).not(),
                      formulas.and(
                          needed.stream()
                              .filter(other -> !waived.contains(other))
                              .map(formulas::has)
                              .toList())));
      case DEPENDENT_SCHEMAS ->
          each(
              clause.named(),
              (name, child) -> formulas.or(formulas.has(name).not(), of(node.to(child))));
      case PROPERTIES ->
          each(
              clause.named(),
              (name, child) ->
                  waived.contains(name)
                      ? formulas.always()
                      : formulas.property(name, of(node.to(child))));
      case PATTERN_PROPERTIES ->
          each(
              clause.named(),
              (pattern, child) ->
                  formulas.everyMember(
                      formulas.and(formulas.matches(node.schema().pattern(pattern)), otherNames),
                      of(node.to(child))));
      case ADDITIONAL_PROPERTIES ->
          formulas.everyMember(
              formulas.and(declaredKeys(node.schema()).not(), otherNames),
              child(node, clause.keyword()));
      case PROPERTY_NAMES ->
          formulas.everyMember(child(node, clause.keyword()).not(), formulas.never());
      default -> new Unevaluated(formulas, this, node, JsonType.OBJECT).formula();
    };
  }

  private <T> Formula each(Map<String, T> entries, BiFunction<String, T, Formula> formula) {
    return formulas.and(
        entries.entrySet().stream()
            .map(entry -> formula.apply(entry.getKey(), entry.getValue()))
            .toList());
  }

  /** The keys that {@code properties} and {@code patternProperties} speak of. */
  Formula declaredKeys(Subschema schema) {
    List<Formula> keys =
        new ArrayList<>(List.of(formulas.names(schema.named(Keyword.PROPERTIES).keySet())));
    schema
        .named(Keyword.PATTERN_PROPERTIES)
        .keySet()
        .forEach(pattern -> keys.add(formulas.matches(schema.pattern(pattern))));
    return formulas.or(keys);
  }
}

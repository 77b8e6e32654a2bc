package dev.jsongate.schema.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.Values;
import dev.jsongate.testing.InMemorySchemas;
import dev.jsongate.testing.Json;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergedViewTest {
  private static final InMemorySchemas SCHEMAS = new InMemorySchemas(Draft.DRAFT_2020_12, true);
  private static final Subschema PAYMENT =
      load(
          """
          {required: ['id'], properties: {id: {type: 'number'}, legacy: false},
           allOf: [{$ref: '#/$defs/base'}],
           oneOf: [{required: ['iban'], properties: {iban: {}}}, false],
           not: {required: ['pin'], properties: {pin: {}}},
           $defs: {base: {required: ['kind', 'id'], properties: {id: {type: ['integer', 'null']}, kind: {}}}}}
          """);

  private static Subschema load(String json5) {
    return SCHEMAS.load(Json.of(json5));
  }

  @Test
  void whatAlwaysHoldsOmitsTheAlternatives() {
    MergedView view = MergedView.always(PAYMENT);

    assertThat(view.required()).containsExactly("id", "kind");
    assertThat(view.allowedNames()).containsExactly("id", "kind");
    assertThat(view.isFalse()).isFalse();
  }

  @Test
  void whatPossiblyHoldsIncludesTheAlternativesButNoNegation() {
    assertThat(MergedView.possibly(PAYMENT).allowedNames()).containsExactly("id", "iban", "kind");
  }

  @Test
  void aPropertyHasOnlyTheTypesThatAllItsDeclarationsAllow() {
    MergedView id = MergedView.always(PAYMENT).property("id");

    assertThat(Stream.of("integer", "number", "null", "string").filter(id::allowsType))
        .containsExactly("integer");
  }

  @Test
  void theShortestListFixesTheValuesOfAProperty() {
    Subschema schema =
        load(
            "{properties: {a: {enum: [1, 2, 3]}, b: {}}, allOf: [{properties: {a: {enum: [2,"
                + " 3]}}}], anyOf: [{properties: {a: {const: 2}}}]}");

    assertThat(schema.fixedValuesOf("a")).extracting(Values::text).containsExactly("2", "3");
    assertThat(schema.fixedValuesOf("b")).isEmpty();
  }

  @Test
  void aSharedPartCountsOnce() {
    Subschema schema =
        load("{prefixItems: [{$ref: '#/$defs/a'}, {$ref: '#/$defs/a'}], $defs: {a: {minimum: 1}}}");

    assertThat(MergedView.always(schema.children(Keyword.PREFIX_ITEMS)).clauses(Keyword.MINIMUM))
        .hasSize(1);
  }
}

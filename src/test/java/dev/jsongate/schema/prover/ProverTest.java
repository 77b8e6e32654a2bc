package dev.jsongate.schema.prover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.check.compat.breaks.Inclusion;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.testing.InMemorySchemas;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.MadeUp;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProverTest {
  private static final InMemorySchemas SCHEMAS = new InMemorySchemas(Draft.DRAFT_2020_12, true);

  private static Inclusion compare(String older, String newer, Policy policy, Limits limits) {
    return Inclusions.of(
        SCHEMAS.load(Json.of(older)),
        SCHEMAS.load(Json.of(newer)),
        Side.NEW,
        SCHEMAS.validator(),
        policy,
        limits);
  }

  private static String verdict(String older, String newer, Policy policy) {
    return Words.of(Inclusions.verdictOf(compare(older, newer, policy, Limits.DEFAULTS)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          {type: 'number', multipleOf: 0.3, allOf: [{multipleOf: 0.2}]}     | {multipleOf: 0.6}                              | compatible
          {type: 'integer', exclusiveMinimum: 0, maximum: 2.5}              | {enum: [1, 2.0]}                               | compatible
          {type: 'number', exclusiveMinimum: 0.1, exclusiveMaximum: 0.1001} | {multipleOf: 0.00001}                          | breaking
          {pattern: '^[a-c]{2,4}$'}                                         | {maxLength: 4, pattern: '^(?!d)\\\\w+$'}       | compatible
          {pattern: '^.$'}                                                  | {maxLength: 1}                                 | compatible
          {pattern: '\\\\bcat\\\\b'}                                        | {pattern: '(^|\\\\W)cat'}                      | compatible
          {pattern: '^(ab)+$', minLength: 900}                              | {maxLength: 2000}                              | breaking
          {pattern: '^(a+)b\\\\1$'}                                         | {pattern: '^a'}                                | undecided
          {type: 'string'}                                                  | {format: 'email'}                              | breaking
          {format: 'date'}                                                  | {format: 'date-time'}                          | breaking
          {format: 'uri-reference'}                                         | {format: 'uri'}                                | breaking
          {format: 'uri'}                                                   | {format: 'iri-reference', minLength: 2}        | compatible
          {format: 'uuid'}                                                  | {maxLength: 36}                                | compatible
          {format: 'email'}                                                 | {format: 'email', maxLength: 30}               | breaking
          {format: 'email'}                                                 | {format: 'email', maxLength: 254}              | breaking
          {format: 'email'}                                                 | {maxLength: 320, pattern: '^.+@.+$'}           | compatible
          {format: 'hostname'}                                              | {maxLength: 253, pattern: '[^-]$'}             | compatible
          {format: 'date'}                                                  | {pattern: '^.{4}-(0[1-9]|1[0-2])-'}            | compatible
          {format: 'uri'}                                                   | {maxLength: 65535}                             | breaking
          {items: {type: 'boolean'}, uniqueItems: true}                     | {maxItems: 2}                                  | compatible
          {items: {type: 'object'}, uniqueItems: true}                      | {maxItems: 50}                                 | breaking
          {prefixItems: [{const: 1}, {const: 2}], items: false}             | {uniqueItems: true}                            | compatible
          {propertyNames: {enum: ['a', 'b']}, minProperties: 2}             | {required: ['a', 'b']}                         | compatible
          {type: 'object', required: ['a'], properties: {a: {$ref: '#'}}}   | false                                          | compatible
          {items: {$ref: '#'}, maxItems: 1}                                 | {items: {items: {$ref: '#'}}, maxItems: 1}     | compatible
          {$schema: 'http://json-schema.org/draft-04/schema#', items: [{}], additionalItems: false} | {maxItems: 1}          | compatible
          """)
  void decidesWhatItCan(String older, String newer, String verdict) {
    assertThat(verdict(older, newer, Policy.STRICT)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          {properties: {a: {}}}                                   | {properties: {a: {}, b: {type: 'string'}}}                         | compatible
          {allOf: [{properties: {a: {}}}], additionalProperties: true} | {allOf: [{properties: {a: {}}}, {properties: {b: {type: 'null'}}}]} | compatible
          {items: {additionalProperties: {properties: {}}}}       | {items: {additionalProperties: {properties: {b: {type: 'null'}}}}} | compatible
          {oneOf: [{required: ['c'], properties: {c: {}, d: false}}, {required: ['d'], properties: {b: {}, c: false}}]} | {oneOf: [{required: ['c'], properties: {b: {type: 'null'}, c: {}, d: false}}, {required: ['d'], properties: {b: {}, c: false}}]} | compatible
          {oneOf: [{type: 'object', required: ['k'], properties: {d: {items: {additionalProperties: false}}}}, {properties: {k: false, d: {items: {}}}}]} | {oneOf: [{type: 'object', required: ['k'], properties: {d: {items: {additionalProperties: false}}}}, {properties: {k: false, d: {items: {properties: {w: {type: 'null'}}}}}}]} | compatible
          {properties: {a: {}}}                                   | {properties: {a: {}}, additionalProperties: false}                 | breaking
          {properties: {a: {}}}                                   | {properties: {a: {}, b: {}}, required: ['b']}                      | breaking
          {properties: {a: {}}}                                   | {properties: {a: {type: 'string'}}}                                | breaking
          {required: ['b']}                                       | {properties: {b: {type: 'string'}}}                                | breaking
          {patternProperties: {'^b': {}}}                         | {properties: {b: {type: 'string'}}}                                | breaking
          {additionalProperties: {type: 'number'}}                | {properties: {b: {type: 'string'}}}                                | breaking
          {}                                                      | {additionalProperties: {type: 'string'}}                           | breaking
          {const: {b: 1}}                                         | {properties: {b: {type: 'string'}}}                                | breaking
          """)
  void letsThePracticalPolicyPassOnlyANewOptionalProperty(
      String older, String newer, String verdict) {
    assertThat(verdict(older, newer, Policy.STRICT)).isEqualTo("breaking");
    assertThat(verdict(older, newer, Policy.PRACTICAL)).isEqualTo(verdict);
  }

  @Test
  void givesUpAfterACountOfSteps() {
    Inclusion inclusion =
        compare(
            "{pattern: '^[ab]*a[ab]{20}$'}",
            "{pattern: '^[ab]*a[ab]{19}[ab]$'}",
            Policy.STRICT,
            new Limits(Map.of(Limit.PROOF, 5_000)));

    assertThat(Inclusions.verdictOf(inclusion)).isEqualTo(Comparison.Verdict.UNDECIDED);
    assertThat(inclusion.undecided().outOfSteps()).isTrue();
  }

  @Test
  void noMadeUpDocumentRefutesACompatible() {
    Random random = new Random(Long.getLong("seed", 7));
    List<JsonValue> values = Stream.generate(() -> MadeUp.value(random)).limit(400).toList();
    Map<Comparison.Verdict, Integer> verdicts = new TreeMap<>();
    for (int i = 0; i < Integer.getInteger("pairs", 3_000); i++) {
      String[] texts = {
        MadeUp.schema(random), i % 3 == 0 ? "{\"not\": {}}" : MadeUp.schema(random)
      };
      Subschema older =
          SCHEMAS.load(
              i % 3 == 0
                  ? "{\"allOf\": ["
                      + texts[0]
                      + ","
                      + MadeUp.schema(random)
                      + ","
                      + MadeUp.schema(random)
                      + "], \"type\": \"object\"}"
                  : texts[0]);
      Subschema newer = SCHEMAS.load(texts[1]);
      Inclusion inclusion = Inclusions.backward(older, newer, SCHEMAS.validator(), Policy.STRICT);
      verdicts.merge(Inclusions.verdictOf(inclusion), 1, Integer::sum);
      String pair = JsonWriter.compact(older.node()) + " in " + texts[1];

      assertThat(Inclusions.verdictOf(inclusion))
          .as("%s: %s", pair, inclusion.undecided())
          .isNotEqualTo(Comparison.Verdict.UNDECIDED);
      for (JsonValue value : inclusion.breaks().isEmpty() ? values : List.<JsonValue>of()) {
        assertThat(
                SCHEMAS.validator().accepts(older, value)
                    && !SCHEMAS.validator().accepts(newer, value))
            .as(() -> pair + " " + JsonWriter.compact(value))
            .isFalse();
      }
    }
    assertThat(verdicts.values()).hasSize(2).allMatch(count -> count > 300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {type: 'array', minItems: 200000} => an array of a size past 100000
          {type: 'string', minLength: 2000000} => a string of a size past 1048576
          {type: 'object', minProperties: 2000000} => an object of a size past 1048576
          """)
  void saysWhichSizeIsTooLargeToBuild(String schema, String reason) {
    InMemorySchemas schemas = new InMemorySchemas(Draft.DRAFT_2020_12, true);
    Prover prover =
        new Prover(
            schemas.validator(),
            Policy.STRICT,
            Limits.DEFAULTS,
            new StructuralEquivalence(List.of()));

    assertThat(prover.example(schemas.load(Json.of(schema))))
        .isInstanceOfSatisfying(
            SearchResult.Undecided.class,
            undecided -> assertThat(undecided.reason()).endsWith(reason));
  }
}

package dev.jsongate.tool.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.Member;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.SampleRules;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.testing.InMemorySchemas;
import dev.jsongate.testing.Json;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
  private static final InMemorySchemas SCHEMAS = new InMemorySchemas(Draft.DRAFT_2020_12, true);
  private static final String ORDER =
      """
      {type: 'object', additionalProperties: false, required: ['id', 'payment'], properties: {
        id: {type: 'string', pattern: '^ORD-[0-9]{6}$'},
        status: {enum: ['new', 'paid', 'shipped', 'lost'], default: 'paid'},
        email: {type: 'string', format: 'email'},
        note: {type: 'string', minLength: 2, maxLength: 12, examples: ['Fragile']},
        count: {type: 'integer', minimum: 1, exclusiveMaximum: 500},
        tags: {type: 'array', maxItems: 4, uniqueItems: true, items: {type: 'string'}},
        payment: {oneOf: [
          {required: ['kind', 'brand'],
           properties: {kind: {const: 'card'}, brand: {enum: ['a', 'b', 'c', 'd', 'e']}}},
          {required: ['kind'], properties: {kind: {const: 'cash'}}}]}},
       if: {required: ['status'], properties: {status: {const: 'shipped'}}},
       then: {required: ['email']}}
      """;

  private static Subschema load(String json5) {
    return SCHEMAS.load(Json.of(json5));
  }

  private static Sampler sampler() {
    return new Sampler(SCHEMAS.validator(), Limits.DEFAULTS);
  }

  private static SampleSet samples(String schema, int count) {
    return sampler().samples(load(schema), count, 0);
  }

  private static List<String> texts(List<Sample> samples) {
    return samples.stream().map(sample -> JsonWriter.compact(sample.value())).toList();
  }

  private static List<String> valuesAt(SampleSet set, String pointer) {
    return set.valid().stream().map(sample -> Json.at(sample.value(), pointer)).toList();
  }

  private static List<String> keysOf(JsonValue object) {
    return ((JsonObject) object).members().stream().map(Member::name).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "minLength: 5, maxLength: 30",
        "minLength: 1001",
        "examples: ['not encoded!']",
        "pattern: '^QQ'",
        "writeOnly: true",
        "format: 'byte'"
      })
  void everyValidStringCanBeDecoded(String keywords) {
    String schema = "{type: 'string', contentEncoding: 'BASE64', " + keywords + "}";

    assertThat(valuesAt(samples(schema, 10), ""))
        .hasSizeGreaterThan(4)
        .allMatch(text -> text.length() % 4 == 0)
        .allSatisfy(text -> assertThat(text).isBase64());
  }

  /** The values for "foobar" and "foo" are from section 10 of RFC 4648. */
  @ParameterizedTest
  @CsvSource({
    "BASE64, foobar, Zm9vYmFy",
    "BASE64URL, ??>?, Pz8-Pw==",
    "BASE32, foobar, MZXW6YTBOI======",
    "BASE32, foo, MZXW6===",
    "BASE16, foo, 666F6F",
    "QUOTED_PRINTABLE, a=b, a=3Db"
  })
  void encodesAsTheStandardsSay(ContentEncoding encoding, String content, String encoded) {
    assertThat(encoding.encode(content)).isEqualTo(encoded).matches(encoding.pattern().source());
  }

  @Test
  void anEncodingYieldsToConstraintsThatRuleItOut() {
    String schema = "{type: 'string', contentEncoding: 'base16', minLength: 3, maxLength: 3}";

    assertThat(valuesAt(samples(schema, 3), "")).hasSize(3).allMatch(text -> text.length() == 3);
  }

  /** If each member cost the whole object, the steps would run out in the first sample. */
  @ParameterizedTest
  @ValueSource(strings = {"%s", "{oneOf: [%s, {type: 'object', required: ['other']}]}"})
  void aLargeObjectTakesFewStepsForEachMember(String wrapper) {
    List<String> keys = IntStream.range(0, 1_500).mapToObj(i -> "'p" + i + "'").toList();
    String schema =
        "{type: 'object', additionalProperties: false, required: %s, properties: {%s: %s}}"
            .formatted(keys, String.join(": {type: 'string'}, ", keys), "{type: 'string'}");

    assertThat(valuesAt(samples(wrapper.formatted(schema), 3), "/p1499"))
        .filteredOn(Objects::nonNull)
        .isNotEmpty()
        .doesNotContain("");
  }

  @Test
  void startsWithTheSmallestAndAFullDocument() {
    List<Sample> valid = samples(ORDER, 3).valid();
    assertThat(valid)
        .extracting(Sample::name)
        .containsExactly("01-minimal", "02-full", "03-varied");
    assertThat(JsonWriter.compact(valid.get(0).value()))
        .matches("\\{\"id\":\"ORD-\\d{6}\",\"payment\":\\{\"kind\":\"cash\"}}");
    JsonValue full = valid.get(1).value();
    assertThat(keysOf(full))
        .containsExactly("id", "status", "email", "note", "count", "tags", "payment");
    assertThat(Json.at(full, "/status")).isEqualTo("paid");
    assertThat(Json.at(full, "/note")).isEqualTo("Fragile");
    assertThat(Json.at(full, "/email")).endsWith("@example.com");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4})
  void coversAlternativesEnumsAndBoundaries(long seed) {
    SampleSet set = sampler().samples(load(ORDER), 10, seed);
    assertThat(texts(set.valid())).hasSize(10).doesNotHaveDuplicates();
    assertThat(valuesAt(set, "/status")).contains("new", "paid", "shipped", "lost");
    assertThat(valuesAt(set, "/payment/brand")).contains("a", "b", "c", "d", "e");
    assertThat(valuesAt(set, "/count")).contains("1", "499");
    assertThat(valuesAt(set, "/note"))
        .filteredOn(Objects::nonNull)
        .extracting(String::length)
        .contains(2, 12);
    assertThat(valuesAt(set, "/tags/3")).anyMatch(Objects::nonNull);
  }

  @Test
  void namesEachInvalidSampleAfterTheOneConstraintThatItBreaks() {
    Subschema schema = load(ORDER);
    List<Sample> invalid = sampler().samples(schema, 100, 0).invalid();
    assertThat(invalid)
        .extracting(Sample::name)
        .contains(
            "required-id",
            "required-email",
            "additionalProperties-unexpected",
            "pattern-id",
            "enum-status",
            "format-email",
            "minLength-note",
            "maxLength-note",
            "minimum-count",
            "exclusiveMaximum-count",
            "maxItems-tags",
            "uniqueItems-tags",
            "type-tags.0",
            "enum-payment.brand",
            "type");
    for (Sample sample : invalid) {
      List<Blame> blames = SCHEMAS.validator().blame(schema, sample.value());
      assertThat(blames).as(sample.name()).hasSize(1);
      assertThat(sample.name()).startsWith(blames.get(0).clause().source().name());
    }
  }

  @Test
  void anInvalidSampleIsSmallAndJustOutsideTheBoundary() {
    JsonValue sample =
        samples(ORDER, 100).invalid().stream()
            .filter(each -> each.name().equals("minimum-count"))
            .findFirst()
            .orElseThrow()
            .value();
    assertThat(keysOf(sample)).containsExactly("id", "count", "payment");
    assertThat(Json.at(sample, "/count")).isEqualTo("0");
  }

  @Test
  void aSchemaWithConditionsAndNoTypeStillGetsObjects() {
    SampleSet set =
        samples(
            """
            {allOf: [
              {if: {required: ['k'], properties: {k: {const: 1}}}, then: {required: ['a']}},
              {if: {required: ['k'], properties: {k: {const: 2}}}, then: {required: ['b']}}]}
            """,
            5);
    assertThat(texts(set.valid())).startsWith("{}").allMatch(text -> text.startsWith("{"));
    assertThat(valuesAt(set, "/k")).contains("1", "2");
  }

  @Test
  void theSeedDecidesTheSamples() {
    SampleSet first = sampler().samples(load(ORDER), 5, 7);
    SampleSet again = sampler().samples(load(ORDER), 5, 7);
    assertThat(texts(again.valid())).isEqualTo(texts(first.valid()));
    assertThat(texts(again.invalid())).isEqualTo(texts(first.invalid()));
    assertThat(texts(sampler().samples(load(ORDER), 5, 8).valid()))
        .isNotEqualTo(texts(first.valid()));
  }

  @Test
  void respectsACountOfOne() {
    SampleSet set = samples(ORDER, 1);
    assertThat(set.valid()).hasSize(1);
    assertThat(set.invalid()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{properties: {password: {type: 'string', default: 'hunter2', examples: ['hunter2']}}}",
        "{properties: {code: {writeOnly: true, default: 'hunter2'}}}",
        "{properties: {code: {$ref: '#/$defs/c', default: 'hunter2'}}, $defs: {c: {format:"
            + " 'password'}}}",
        "{properties: {code: {examples: ['hunter2'], anyOf: [{writeOnly: true}, {type: 'null'}]}}}",
        "{properties: {apiKeys: {type: 'array', items: {examples: ['hunter2']}, default:"
            + " ['hunter2']}}}",
        "{properties: {credentials: {properties: {main: {default: 'hunter2'}}}}}",
        "{properties: {db: {type: 'string', default: 'postgres://app:hunter2@db/app'}}}",
        "{properties: {env: {type: 'object', examples: [{DB_PASSWORD: 'hunter2'}]}}}",
        "{properties: {code: {writeOnly: true}}, examples: [{code: 'hunter2'}]}",
        "{additionalProperties: {writeOnly: true}, examples: [{main: 'hunter2'}]}",
        "{patternProperties: {'^[A-Z]+_TOKEN$': {default: 'hunter2'}}}",
        "{properties: {name: {examples: ['DB_PASSWORD']}, value: {examples: ['hunter2']}}}",
        "{properties: {token: {const: 'hunter2'}}}",
        "{properties: {code: {writeOnly: true, enum: ['hunter2', 'hunter2b']}}}",
        "{properties: {token: {enum: ['hunter2', 'hunter2b']}}, if: {properties: {token: {const:"
            + " 'a'}}}, then: {}}",
        "{type: 'string', writeOnly: true, examples: ['hunter2']}"
      })
  void neverCopiesACredential(String schema) {
    SampleSet set = samples(schema, 10);
    assertThat(texts(set.valid())).isNotEmpty().noneMatch(text -> text.contains("hunter2"));
    assertThat(texts(set.invalid())).noneMatch(text -> text.contains("hunter2"));
    assertThat(JsonWriter.compact(sampler().example(load(schema), false)))
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: 'object', properties: {next: {$ref: '#'}, all: {items: {$ref: '#'}}}}",
        "{anyOf: [{type: 'object', required: ['l', 'r'], properties: {l: {$ref: '#'}, r: {$ref:"
            + " '#'}}}, {type: 'null'}]}",
        "{type: ['array', 'null'], minItems: 1, prefixItems: [{$ref: '#'}]}",
        "{type: 'array', contains: {const: 1}, minContains: 2, maxContains: 3, items: {type:"
            + " 'integer'}}",
        "{type: 'object', minProperties: 3, propertyNames: {pattern: '^[A-Z]{3}$'},"
            + " additionalProperties: {type: 'number'}}",
        "{allOf: [{properties: {a: {type: 'string'}}}], unevaluatedProperties: false,"
            + " dependentRequired: {a: []}}",
        "{properties: {a: {}, b: {}, c: {}}, not: {required: ['a', 'b']}, dependentSchemas: {c:"
            + " {required: ['a']}}}",
        "{type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001}",
        "{type: 'string', pattern: '^(?=.*[0-9])[a-z0-9]{8,}$'}",
        "{dependentRequired: {card: ['name', 'expiry']}}",
        "{type: 'object'}"
      })
  void givesDifferentConfirmedSamplesForHardSchemas(String text) {
    Subschema schema = load(text);
    SampleSet set = sampler().samples(schema, 5, 0);
    assertThat(set.findings()).isEmpty();
    assertThat(texts(set.valid())).hasSize(5).doesNotHaveDuplicates();
    assertThat(set.valid()).allMatch(sample -> SCHEMAS.validator().accepts(schema, sample.value()));
    assertThat(set.invalid())
        .isNotEmpty()
        .noneMatch(sample -> SCHEMAS.validator().accepts(schema, sample.value()));
  }

  @Test
  void givesOnlyTheDocumentsThatExist() {
    assertThat(texts(samples("{type: 'boolean'}", 10).valid())).containsExactly("true", "false");
    SampleSet anything = samples("{title: 'Anything'}", 10);
    assertThat(anything.invalid()).isEmpty();
    assertThat(anything.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "false",
        "{type: 'integer', minimum: 3, maximum: 2}",
        "{type: 'object', required: ['a'], properties: {a: {$ref: '#'}}}"
      })
  void warnsOfASchemaThatRejectsEverything(String schema) {
    SampleSet set = samples(schema, 10);
    assertThat(set.valid()).isEmpty();
    assertThat(set.findings()).extracting(Finding::rule).containsExactly(SampleRules.UNSATISFIABLE);
    assertThat(sampler().example(load(schema), false)).isNull();
  }

  @Test
  void warnsWhenTheSearchEndsAtItsLimit() {
    Sampler limited = new Sampler(SCHEMAS.validator(), new Limits(Map.of(Limit.PROOF, 1)));
    assertThat(limited.samples(load(ORDER), 10, 0).findings())
        .extracting(Finding::rule)
        .containsExactly(SampleRules.NOT_FOUND);
  }

  @Test
  void doesNotBuildAHugeDocument() {
    SampleSet set =
        samples(
            "{type: 'array', minItems: 300, items: {type: 'array', minItems: 300, items: {type:"
                + " 'array', minItems: 300}}}",
            10);
    assertThat(set.valid()).isEmpty();
    assertThat(set.findings()).extracting(Finding::rule).containsExactly(SampleRules.NOT_FOUND);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          day => pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}$' => 2025-0.-1.
          opens => pattern: '^[0-9]{2}:[0-9]{2}:[0-9]{2}[+-][0-9]{2}:[0-9]{2}$' => 1.:30:00[+-]02:00
          endDate => format: 'date' => 2025-10-1.
          birthDate => format: 'date' => 1985-0.-1.
          email_address => minLength: 1 => [a-z]+@example.com
          phoneNumber => pattern: '^[+][1-9][0-9]{1,14}$' => [+]120255501..
          password => pattern: '^(?=.*[A-Z])(?=.*[0-9])(?=.*[!?]).{12,}$' => MadeUp[a-z]+[0-9]{4}!
          """)
  void aStringSuitsItsNameAndItsPattern(String name, String keywords, String expected) {
    String schema = "{type: 'object', required: ['§'], properties: {§: {type: 'string', %s}}}";
    assertThat(valuesAt(samples(schema.replace("§", name).formatted(keywords), 1), "/" + name))
        .singleElement()
        .asString()
        .matches(expected);
  }

  @Test
  void aPatternOfLookaheadsGetsDifferentStrings() {
    assertThat(
            samples("{type: 'string', pattern: '^(?=.*[A-Z])(?=.*[0-9])(?=.*#).{9}$'}", 10).valid())
        .hasSize(10);
  }

  @Test
  void fileNamesTellLettersBeyondAsciiApart() {
    assertThat(samples("{type: 'object', required: ['é', 'ö']}", 10).invalid())
        .extracting(Sample::name)
        .contains("required-ue9", "required-uf6");
  }

  @Test
  void fileNamesAreSafeAndDifferInMoreThanCase() {
    List<Sample> invalid = samples("{type: 'object', required: ['../a', 'B', 'b']}", 10).invalid();
    assertThat(invalid)
        .extracting(Sample::name)
        .containsExactly("required-___a", "type", "required-B");
  }

  @Test
  void theExampleOmitsDeprecatedPropertiesAndTheSchemaReference() {
    JsonValue example =
        sampler()
            .example(
                load("{properties: {$schema: {}, old: {deprecated: true}, port: {default: 80}}}"),
                false);
    assertThat(JsonWriter.compact(example)).isEqualTo("{\"port\":80}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          uuid => \\p{XDigit}{8}-.+
          date-time => 2025-.+T.+Z
          duration => PT\\d+M
          hostname => [a-z]+\\.example\\.com
          ipv4 => 192\\.0\\.2\\.\\d+
          ipv6 => 2001:db8::\\d+
          uri-template => https://example\\.com/[a-z]+/\\{id}
          json-pointer => /[a-z]+/\\d
          """)
  void makesUpAPlausibleStringForAFormat(String format, String pattern) {
    SampleSet set = samples("{type: 'string', format: '" + format + "'}", 3);

    assertThat(valuesAt(set, "")).isNotEmpty().allMatch(text -> text.matches(pattern));
  }

  @Test
  void movesTheUsualRangeOfANameIntoThatOfTheSchema() {
    JsonValue example =
        sampler()
            .example(
                load("{required: ['port'], properties: {port: {type: 'integer', minimum: 50000}}}"),
                false);

    assertThat(Integer.parseInt(Json.at(example, "/port"))).isBetween(50_001, 50_999);
  }
}

package dev.jsongate.schema.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportedFinding;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each line is a schema in YAML, with a mark around what its one finding points at. */
class SchemaLinterTest {
  @TempDir Path directory;

  private List<ReportedFinding> lint(String marked, List<String> rules, String... properties) {
    return new Sandbox(directory)
        .assertFindings(
            "s.yaml",
            marked + "\n",
            rules.stream().map(rule -> "schema-lint/" + rule).toList(),
            Stream.concat(Stream.of("schemas=s.yaml"), Stream.of(properties))
                .toArray(String[]::new));
  }

  private void assertFinding(String rule, String marked, String text, String... properties) {
    ReportedFinding finding = lint(marked, List.of(rule), properties).get(0);
    assertThat(finding.message() + ". " + finding.help()).contains(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {«minimum»: 10, maximum: 1} => nothing can be at least 10 and be at most 1. swap
          {«exclusiveMinimum»: 1, maximum: 1} => be greater than 1 and be at most 1
          {«minimum»: 1, exclusiveMaximum: 1} => be at least 1 and be less than 1
          {type: integer, «minimum»: 1.2, maximum: 1.8} => as an integer
          {type: integer, «exclusiveMinimum»: 1, exclusiveMaximum: 2} => as an integer
          {«minLength»: 3, maxLength: 2} => at least 3 characters
          {«minProperties»: 2, maxProperties: 1} => at most 1 property
          {contains: {type: string}, «minContains»: 3, maxItems: 2} => at least 3 items that would be a string
          """)
  void findsBoundsWithNothingBetweenThem(String marked, String text) {
    assertFinding("unsatisfiable-bounds", marked, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          2020-12 => {type: array, «minLength»: 1} => minLength is ignored for an array. it applies only to a string
          2020-12 => {type: [string, 'null'], «maximum»: 1} => for a string or null
          2020-12 => {«then»: {minimum: 1}} => without if. add if, or remove then
          2020-12 => {«if»: {minimum: 1}} => without then or else
          2020-12 => {«maxContains»: 1} => without contains
          2020-12 => {type: array, «additionalItems»: false} => it belongs to draft 4, 6, 7 and 2019-09
          7 => {items: {}, «additionalItems»: false} => without an array under items
          7 => {type: object, «unevaluatedProperties»: false} => ignored in draft 7
          7 => {items: {$ref: '#', «minItems»: 1}} => beside $ref in draft 7. put the $ref into an allOf
          7 => {items: {«$schema»: 'http://json-schema.org/draft-04/schema#'}} => in a subschema without an $id
          """)
  void findsAKeywordThatHasNoEffect(String draft, String marked, String text) {
    assertFinding("ignored-keyword", marked, text, "draft=" + draft);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          unknown-keyword => {type: string, «nullable»: true} => add "null" to type
          unknown-keyword => {type: object, «price»: {type: number}} => move it into properties
          unknown-keyword => {type: object, «owner»: billing} => list it in <keywords>; otherwise remove it
          unknown-format => {format: «datetime»} => did you mean "date-time"?
          unknown-format => {format: «iban»} => define it under <stringFormats>
          foreign-pattern => {pattern: «'\\Aab'»} => write ^ab
          foreign-pattern => {patternProperties: {«'[[:digit:]]'»: {}}} => write [0-9]
          foreign-pattern => {pattern: «'[a-z&&[^b]]'»} => rewrite the pattern without &&
          forbidden-required => {required: [«nmae»], properties: {name: {}}, additionalProperties: false} => did you mean "name"?
          forbidden-required => {required: [«a»], properties: {a: false}} => doesn't allow it
          forbidden-required => {required: [«a»], allOf: [{properties: {b: {}}}], unevaluatedProperties: false} => add it to properties
          invalid-enum-value => {type: string, enum: [a, «1»]} => this enum value is invalid under its own schema
          invalid-enum-value => {const: «0», minimum: 1} => this const value
          invalid-default => {type: integer, default: «'80'»} => drop the quotes
          invalid-examples => {minimum: 1, examples: [1, «0»]} => this example is invalid
          duplicate-id => {$defs: {a: {$id: 'urn:x:a'}, b: {$id: «'urn:x:a'»}}} => another schema has the $id
          accepts-nothing => {«allOf»: [{type: integer}, {type: [string, 'null']}]} => no type in common
          """)
  void warnsAndSaysWhatToDo(String rule, String marked, String text) {
    assertFinding(rule, marked, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          missing-draft => «{type: object}» => is read as draft 2020-12
          missing-description => {properties: {«id»: {}, gone: false, to: {$ref: '#/$defs/a'}}, $defs: {a: {description: A.}}} => "id" has no description
          unused-definition => {$defs: {«a»: {items: {$ref: '#/$defs/a'}}}} => nothing refers to the definition "a"
          unused-definition => {items: {$ref: '#/definitions/b/items'}, definitions: {«a»: true, b: {items: {}}}} => "a"
          """)
  void runsSomeRulesOnlyOnRequest(String rule, String marked, String text) {
    lint(marked.replaceAll("[«»]", ""), List.of());
    assertFinding(rule, marked, text, "rules=" + rule + "=warning");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{minimum: 1, maximum: 1}",
        "{type: number, minimum: 1.2, maximum: 1.8}",
        "{type: integer, exclusiveMinimum: 1, maximum: 2}",
        "{type: integer, multipleOf: 2}",
        "{type: integer, format: int64}",
        "{required: [a], allOf: [{properties: {a: {}}}], unevaluatedProperties: false}",
        "{required: [x-a], patternProperties: {'^x-': {}}, additionalProperties: false}",
        "{title: A, x-owner: billing, markdownDescription: Text., connect.name: a}"
      })
  void accepts(String schema) {
    lint(schema, List.of());
  }

  @Test
  void acceptsTheConfiguredKeywordsAndPrefixes() {
    lint(
        "{title: A, owner: a, team.size: 1, «teams»: 2}",
        List.of("unknown-keyword"),
        "keywords=owner,team.*");
  }
}

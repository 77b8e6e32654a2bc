package dev.jsongate.schema.explain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each line is a schema in JSON5, a document, and the words of its one finding. */
class RequirementWordingTest {
  @TempDir Path directory;

  private ReportedFinding finding(String schema, String document) {
    RunResult run =
        new Sandbox(directory)
            .file("s.json", Json.of(schema))
            .file("a.json", document)
            .check("includes=a.json", "schema=s.json", "rules=duplicate-key=off");
    assertThat(run.findings()).hasSize(1);
    return run.findings().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {dependentRequired: {card: ['expiry']}} => {"card": 1} => the document has "card", so it also needs "expiry"
          {prefixItems: [{}], items: false} => [1, 2] => no item is allowed at /1
          {minProperties: 2} => {"a": 1, "a": 2} => the document must have at least 2 properties, but has 1
          {maxLength: 1} => "😀😀" => the document must have at most 1 character, but has 2
          {not: {required: ['a', 'b']}} => {"a": 1, "b": 2} => the document must not have "a" and "b" together
          {not: {required: ['a', 'b'], properties: {a: {const: 1}}}} => {"a": 1, "b": 2} => the document must not have "a" and "b" together with such values
          {not: {pattern: '^a'}} => "ab" => the document must not match ^a
          {not: {title: 'Legacy', items: {minimum: 1}}} => [1] => the document must not match "Legacy"
          {contains: {minimum: 5}, minContains: 2} => [5, 1] => the document must have at least 2 items that would be at least 5
          {contains: {properties: {id: {const: 1}}}} => [{"id": 2}] => the document must have an item that would have "id" set to 1
          {contains: {contains: {}, minContains: 2}} => [[]] => the document must have an item that would match the schema
          """)
  void saysWhatIsRequired(String schema, String document, String message) {
    assertThat(finding(schema, document).message()).isEqualTo(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {pattern: '^a', patternErrorMessage: 'Start with a.', errorMessage: 'Other.'} => "b" => Start with a.
          {required: ['a'], errorMessage: {required: {a: 'Name the account.'}}} => {} => add it. Name the account.
          {required: ['a'], allOf: [{properties: {a: {type: 'integer'}}}]} => {} => add it, as an integer
          {required: ['a'], properties: {a: {type: 'integer', allOf: [{enum: [1, 2]}]}}} => {} => add it, as 1 or 2
          {properties: {a: {}, old: false}, additionalProperties: false} => {"zzz": 1} => remove it. Allowed: "a"
          {allOf: [{properties: {a: {}}}, {properties: {a: {}, b: {}}}], unevaluatedProperties: false} => {"zzz": 1} => remove it. Allowed: "a", "b"
          {format: 'time'} => "25:00:00Z" => the hour or the minute is out of range. Example: "09:30:00Z"
          {format: 'time'} => "noon" => write it like "09:30:00Z"
          {format: 'date-time'} => "today" => write it like "2026-01-31T09:30:00Z"
          {format: 'duration'} => "PT1.5H" => a duration has no fractions: use whole numbers. Example: "P1DT12H"
          {format: 'duration'} => "P1W2D" => weeks can't be combined with other units: write them as days. Example: "P1DT12H"
          {format: 'duration'} => "an hour" => write it like "P1DT12H"
          """)
  void saysWhatToDo(String schema, String document, String help) {
    assertThat(finding(schema, document).help()).isEqualTo(help);
  }

  @Test
  void showsDeeplyNestedAlternativesByTheFirstOfThem() {
    String schema =
        Stream.of("a", "b")
            .map(name -> "{anyOf: [%s, %s]}".formatted(eitherPair(name + 1), eitherPair(name + 2)))
            .collect(joining(", ", "{anyOf: [", "]}"));

    assertThat(finding(schema, "{}").help())
        .startsWith(
            "for number 1, it must have \"a1\" and it must have \"x\", or it must have \"a2\"")
        .contains("; for number 2, it must have \"b1\"")
        .doesNotContain("\"y\"");
  }

  private static String eitherPair(String name) {
    return "{anyOf: [{required: ['%s', 'x']}, {required: ['y', 'z']}]}".formatted(name);
  }

  @Test
  void masksAValueThatOnlyUnevaluatedPropertiesMarksAsSecret() {
    ReportedFinding finding =
        finding(
            "{unevaluatedProperties: {writeOnly: true, maxLength: 3}}",
            "{\"any\": \"quinceBough\"}");

    assertThat(finding.toString()).contains("at most 3 characters").doesNotContain("quinceBough");
  }
}

package dev.jsongate.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With the limit size at 1, an array of just over 1 MB is streamed. Without it, it is read whole.
 */
class LargeArraysTest {
  private static final int ITEMS = 300;
  private static final String PADDING = "x".repeat(4_000);
  private static final String STREAM = "limits=size=1";
  private static final Map<Integer, String> ODD_ITEMS =
      Map.of(
          0, "{\"id\": \"a\", \"old\": 1}",
          70, "{\"id\": 1, \"id\": 2, \"$schema\": \"a\"}",
          140, "7",
          210, "{\"id\": 12345678901234567890, \"tags\": [[null]], \"first_name\": 1}",
          299, "{\"password\": \"hunter2\"}");

  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{items: {type: 'object', required: ['id'], properties: {id: {type: 'integer'}, text: {}},"
            + " additionalProperties: false}}",
        "{$ref: '#/$defs/a', $defs: {a: {type: 'array', items: {type: 'object'}, maxItems: 299}}}",
        "{allOf: [{minItems: 301}, {items: {type: 'object'}}], uniqueItems: false, minLength: 1}",
        "{prefixItems: [{type: 'string'}], items: {required: ['id']}, unevaluatedItems: false}",
        "{contains: {type: 'string'}}",
        "{contains: {type: 'number'}, minContains: 2}",
        "{contains: {type: 'object'}, maxContains: 298}",
        "{oneOf: [{type: 'object'}, {type: 'array', items: {type: 'object'}}]}",
        "{deprecated: true, items: {properties: {old: {deprecated: true}}}}",
        "{type: 'object'}",
        "{$schema: 'http://json-schema.org/draft-07/schema#', items: [{}], additionalItems: {type:"
            + " 'object'}}"
      })
  void schemasGiveTheSameFindings(String schema) {
    module.file("s.json", Json.of(schema)).file("a.json", array(ODD_ITEMS));

    assertThat(assertSameFindings("schema=s.json")).anyMatch(rule -> rule.startsWith("schema/"));
  }

  @Test
  void lintRulesGiveTheSameFindings() {
    module.file("a.json", "\uFEFF" + array(ODD_ITEMS).replace('\n', ' '));

    module.configure(
        "<rules><inconsistent-type>error</inconsistent-type><top-level-array>error</top-level-array><max-depth>error:3</max-depth><key-case>error:camelCase</key-case></rules>");

    assertThat(assertSameFindings())
        .contains(
            "lint/encoding",
            "lint/duplicate-key",
            "lint/inconsistent-type",
            "lint/top-level-array",
            "lint/max-depth",
            "lint/key-case");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{\"a\": 1,}", "{\"a\": 1", "{\"a\": [1}", "{\"a: 1}", "{\"a\": 1}}", "1 2", ""})
  void aSyntaxErrorReplacesTheFindingsOfEarlierItems(String item) {
    module.file(
        "a.json",
        array(Map.of(0, "{\"a\": 1, \"a\": 2}", 40, item)).replace(PADDING, PADDING + PADDING));

    assertThat(assertSameFindings()).singleElement().asString().startsWith("syntax/");
  }

  @Test
  void aMissingQuoteInAFileOfOneLineIsNotTakenForALargeItem() {
    module.file("a.json", array(Map.of(1, "{\"a: 1}")).replace('\n', ' '));

    assertThat(assertSameFindings()).containsExactly("syntax/unterminated-string");
  }

  @ParameterizedTest
  @ValueSource(strings = {"expanded", "minified", "jcs"})
  void stylesGiveTheSameFindings(String style) {
    module
        .file("a.json", array(Map.of()).replace("\n", "\r\n"))
        .check("includes=a.json", "style=" + style, "fix");
    assertThat(assertSameFindings("style=" + style)).isEmpty();

    module.file("a.json", module.read("a.json").replaceAll("(20[07]),", "$1 ,"));
    assertThat(assertSameFindings("style=" + style)).containsExactly("format/style");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {uniqueItems: true}                     | cache=false           | the keyword uniqueItems
          {anyOf: [{minItems: 1}, {maxItems: 0}]} | cache=false           | the keyword anyOf
          {}                                      | rules=null-list=error | the rule lint/null-list
          {}                                      | rules=key-case=error  | the rule lint/key-case
          {}                                      | style=fit             | the style fit
          {}                                      | syntax=jsonc          | the syntax jsonc
          """)
  void theLimitNamesWhatNeedsTheWholeArray(String schema, String property, String cause) {
    module.file("s.json", Json.of(schema)).file("a.json", array(Map.of()));

    RunResult run = module.check("includes=a.json", "schema=s.json", STREAM, property);

    assertThat(Sandbox.rules(run)).containsExactly("limit/size");
    assertThat(run.findings().get(0).message()).contains(cause);
  }

  @Test
  void theLimitAppliesToEachItem() {
    module.file(
        "a.json", array(Map.of(50, "[" + ("{\"a\": \"" + PADDING + "\"}, ").repeat(ITEMS) + "1]")));

    assertThat(module.places(module.check("includes=a.json", STREAM)))
        .containsExactly("a.json:52:3 limit/size");
  }

  @Test
  void aChangedSchemaIsNotAnsweredFromTheCache() {
    module.file("a.json", array(Map.of(200, "7"))).file("s.json", "{}");
    assertThat(module.check("includes=a.json", "schema=s.json", STREAM).findings()).isEmpty();

    module.file("s.json", Json.of("{items: {type: 'object'}}"));
    assertThat(module.places(module.check("includes=a.json", "schema=s.json", STREAM)))
        .containsExactly("a.json:202:3 schema/type");
  }

  /** Returns the rules of the findings. */
  private List<String> assertSameFindings(String... properties) {
    RunResult whole = check(properties, "cache=false");
    RunResult streamed = check(properties, STREAM);

    assertThat(describe(streamed)).isEqualTo(describe(whole));
    assertThat(streamed.total()).isEqualTo(whole.total());
    return Sandbox.rules(streamed);
  }

  private RunResult check(String[] properties, String another) {
    return module.check(
        Stream.concat(Stream.of(properties), Stream.of("includes=a.json", another))
            .toArray(String[]::new));
  }

  private List<String> describe(RunResult run) {
    List<String> lines = new ArrayList<>(module.places(run));
    for (ReportedFinding finding : run.findings()) {
      lines.add(
          finding.pointer()
              + " "
              + finding.message()
              + " "
              + finding.help()
              + " "
              + finding.related());
    }
    return lines;
  }

  private static String array(Map<Integer, String> others) {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < ITEMS; i++) {
      items.add(others.getOrDefault(i, "{\"id\": " + i + ", \"text\": \"" + PADDING + "\"}"));
    }
    return "[\n  " + String.join(",\n  ", items) + "\n]\n";
  }
}

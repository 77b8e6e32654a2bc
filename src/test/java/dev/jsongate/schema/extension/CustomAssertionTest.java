package dev.jsongate.schema.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.finding.Comparison;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomAssertionTest {
  private static final String SPAN = "schema/maxSpan";
  private static final String FORMAT = "schema/format";

  @TempDir Path directory;
  @TempDir Path jarDirectory;
  private Sandbox module;

  @BeforeEach
  void loadTheExtensions() {
    ServiceJar jar =
        new ServiceJar(jarDirectory)
            .add(
                TestExtensions.Palindrome.class,
                TestExtensions.MaxSpan.class,
                TestExtensions.LowerKeys.class);
    module =
        new Sandbox(directory)
            .withExtensions(jar.load(""))
            .configure(
                """
                <stringFormats>
                  <order-id>^ORD-\\d+$</order-id>
                  <short-order-id>^ORD-\\d{1,3}$</short-order-id>
                </stringFormats>
                """);
  }

  @Test
  void reportsEachKeywordAtTheValueOrKeyThatItChose() {
    List<ReportedFinding> findings =
        assertFindings(
            "{items: {maxSpan: 5, lowerKeys: true}}",
            "[{\"to\": 5}, {«\"A\"»: 1, «\"B\"»: 1, \"from\": 1, \"to\": «9»}]",
            "schema/lowerKeys",
            "schema/lowerKeys",
            SPAN);

    ReportedFinding span = findings.get(2);
    assertThat(List.of(span.pointer(), span.message(), span.help()))
        .containsExactly("/1/to", "the span is 8", "shorten it");
    assertThat(span.related().get(0).location().file()).endsWith("schema.json");
  }

  @Test
  void explainsFormatsByTheirExampleOrExpression() {
    List<ReportedFinding> findings =
        assertFindings(
            "{prefixItems: [{format: 'palindrome'}], items: {format: 'order-id'}}",
            "[«\"abc\"», \"ORD-1\", 7, «\"ORD-\"»]",
            FORMAT,
            FORMAT);

    assertThat(findings.get(0).message())
        .isEqualTo("/0 must be a valid palindrome, but is \"abc\"");
    assertThat(findings)
        .extracting(ReportedFinding::help)
        .containsExactly("write it like \"level\"", "it must match ^ORD-\\d+$");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {not: {format: 'palindrome'}}                             | 'abc'          | 'level'
          {not: {maxSpan: 5}}                                       | {to: 6}        | {to: 5}
          {oneOf: [{maxSpan: 5}, {maxSpan: 9}]}                     | {to: 7}        | {to: 3}
          {oneOf: [{format: 'order-id'}, {format: 'palindrome'}]}   | 'ORD-1'        | 'abc'
          {anyOf: [{maxSpan: 5}, {lowerKeys: true}]}                | {to: 7}        | {to: 7, A: 1}
          {if: {maxSpan: 5}, else: {required: ['why']}}             | {to: 5}        | {to: 6}
          {if: {required: ['short']}, then: {maxSpan: 1}}           | {to: 5}        | {to: 5, short: 1}
          {propertyNames: {format: 'order-id'}}                     | {'ORD-1': 1}   | {a: 1}
          {contains: {format: 'palindrome'}}                        | ['a', 'level'] | ['a']
          {maxSpan: 5, properties: {to: {}}, unevaluatedProperties: false} | {to: 5} | {to: 6}
          """)
  void takesPartInOtherKeywords(String schema, String valid, String invalid) {
    module.file("schema.json", Json.of(schema));

    assertThat(validate(valid).findings()).isEmpty();
    assertThat(Sandbox.rules(validate(invalid))).singleElement().asString().startsWith("schema/");
  }

  @Test
  void followsTheOptionsOfStandardFormatsAndRules() {
    module.file("schema.json", Json.of("{maxSpan: 1, format: 'order-id'}"));

    assertThat(validate("'a'", "assertFormats=false").findings()).isEmpty();
    assertThat(validate("{to: 2}", "rules=maxSpan=warning").findings())
        .singleElement()
        .matches(finding -> finding.rule().equals(SPAN) && !finding.isError());
  }

  @Test
  void isKnownToSchemaLint() {
    module.file(
        "schema.json",
        Json.of("{maxSpan: 1, lowerKey: true, items: {format: 'order-di'}, default: {to: 2}}"));

    RunResult run = validate("1");

    assertThat(Sandbox.rules(run))
        .containsExactly(
            "schema-lint/unknown-keyword",
            "schema-lint/unknown-format",
            "schema-lint/invalid-default");
    assertThat(module.console(run)).contains("\"lowerKeys\"?", "\"order-id\"?");
  }

  @Test
  void isReportedWhereAReferenceHidesIt() {
    module.file(
        "schema.json", Json.of("{$ref: '#/definitions/a', maxSpan: 1, definitions: {a: {}}}"));

    assertThat(Sandbox.rules(validate("{to: 2}", "draft=7")))
        .containsExactly("schema-lint/ignored-keyword");
  }

  @Test
  void rejectsASchemaWithAnInvalidArgument() {
    module.file("schema.json", "{\"maxSpan\": true}");

    assertThat(module.places(validate("{}")))
        .containsExactly("schema.json:1:13 schema-lint/invalid-schema");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {not: {format: 'palindrome'}} | 'boom'       | Palindrome | a.json
          {maxSpan: 1}                  | {to: 'boom'} | MaxSpan    | a.json
          {maxSpan: 'boom'}             | {}           | MaxSpan    | schema.json
          """)
  void namesAnExtensionThatThrows(String schema, String document, String name, String file) {
    module.file("schema.json", Json.of(schema));

    RunResult run = validate(document);

    assertThat(Sandbox.rules(run)).containsExactly("config/extension-failed");
    assertThat(run.findings().get(0).message()).contains("TestExtensions$" + name);
    assertThat(run.findings().get(0).file()).endsWith(file);
  }

  @Test
  void acceptsValuesThatAreNotCompletelyKnown() {
    module.file("schema.json", Json.of("{maxSpan: 5}"));

    module.assertFindings(
        "a.json",
        "{\"from\": \"@start@\", \"to\": 9}",
        List.of(),
        "schema=schema.json",
        "placeholders");
    module.assertFindings(
        "a.md",
        "<!-- jsongate: schema=schema.json partial -->\n```json\n{\"to\": 9}\n```\n",
        List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <a>(</a>                   | has an invalid regular expression
          <a/>                       | needs a regular expression
          <a>x</a><a>y</a>           | is defined twice
          <uuid>x</uuid>             | is built in
          <palindrome>x</palindrome> | is also defined by an extension
          """)
  void rejectsAnInvalidStringFormat(String entries, String reason) {
    module.configure("<stringFormats>" + entries + "</stringFormats>").file("a.json", "1");

    assertThat(module.check().findings())
        .singleElement()
        .matches(finding -> finding.isError() && finding.message().contains(reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {format: 'short-order-id'}            | {format: 'order-id'}                   | COMPATIBLE
          {format: 'order-id'}                  | {format: 'short-order-id'}             | BREAKING
          {format: 'order-id'}                  | {pattern: '^ORD', minLength: 5}        | COMPATIBLE
          {format: 'palindrome', maxLength: 9}  | {format: 'palindrome', maxLength: 10}  | COMPATIBLE
          {format: 'palindrome'}                | {format: 'palindrome', maxLength: 4}   | BREAKING
          {format: 'palindrome'}                | {}                                     | COMPATIBLE
          {}                                    | {format: 'palindrome'}                 | BREAKING
          {format: 'palindrome'}                | {minLength: 2}                         | UNDECIDED
          {maxSpan: 5, required: ['a']}         | {allOf: [{maxSpan: 5}]}                | COMPATIBLE
          {maxSpan: 5}                          | {maxSpan: 5, required: ['a']}          | BREAKING
          {maxSpan: 5, lowerKeys: 5}            | {lowerKeys: 5, maxSpan: 5}             | COMPATIBLE
          {maxSpan: 5}                          | {maxSpan: 9}                           | UNDECIDED
          {maxSpan: 9}                          | {maxSpan: 5}                           | UNDECIDED
          {maxSpan: 9, examples: [{to: 7}]}     | {maxSpan: 5}                           | BREAKING
          {lowerKeys: 5}                        | {maxSpan: 5}                           | UNDECIDED
          {lowerKeys: 5, examples: [{to: 7}]}   | {lowerKeys: 5, maxSpan: 5}             | BREAKING
          {oneOf: [{maxSpan: 5}, {const: 1}]}   | {anyOf: [{maxSpan: 5}, {const: 1}]}    | COMPATIBLE
          """)
  void isComparedOnlyAsFarAsIsCertain(String older, String newer, Comparison.Verdict verdict) {
    module
        .file("old/s.json", Json.of("{properties: {p: " + older + "}}"))
        .file("s.json", Json.of("{properties: {p: " + newer + "}}"));

    RunResult run =
        module.run(
            Goal.VERSIONED_COMPATIBILITY_CHECK,
            "schemas=*.json",
            "against=dir:old",
            "mode=backward");

    assertThat(run.comparisons())
        .as(module.console(run))
        .extracting(Comparison::verdict)
        .containsExactly(verdict);
  }

  @Test
  void namesTheKeywordThatCausesABreak() {
    module
        .file("old/s.json", Json.of("{lowerKeys: 1, maxSpan: 9, examples: [{to: 7}]}"))
        .file("s.json", Json.of("{lowerKeys: 1, maxSpan: 5}"));

    RunResult run =
        module.run(Goal.VERSIONED_COMPATIBILITY_CHECK, "schemas=s.json", "against=dir:old");

    assertThat(module.places(run)).containsExactly("s.json:1:16 compat/breaking");
    assertThat(run.findings().get(0).message()).contains("maxSpan: 5", "maxSpan: 9");
  }

  private List<ReportedFinding> assertFindings(String schema, String marked, String... rules) {
    return module
        .file("schema.json", Json.of(schema))
        .assertFindings("a.json", marked, List.of(rules), "schema=schema.json");
  }

  private RunResult validate(String document, String... properties) {
    List<String> all = new ArrayList<>(List.of("includes=a.json", "schema=schema.json"));
    all.addAll(List.of(properties));
    return module.file("a.json", Json.of(document)).check(all.toArray(String[]::new));
  }

  @Test
  void thePageOfASchemaNamesItsCustomAssertions() {
    module.file(
        "s.json",
        Json.of(
            "{properties: {a: {format: 'palindrome'}, b: {format: 'order-id'}, c: {maxSpan: 5}}}"));

    assertThat(module.schemaDocs("schemas=s.json").findings()).isEmpty();
    assertThat(module.read("target/jsongate/docs/s.md"))
        .contains(
            "Must be a valid `palindrome`.",
            "Must be a valid `order-id`, which matches `^ORD-\\d+$`.",
            "Must match `maxSpan: 5`.");
  }
}

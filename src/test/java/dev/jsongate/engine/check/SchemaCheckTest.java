package dev.jsongate.engine.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.finding.Severity;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaCheckTest {
  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory).file("a.json", "{}");
  }

  private RunResult validateWith(String schema) {
    return module.check("includes=a.json", "schema=" + schema);
  }

  @Test
  void knowsTheKeywordsOfToolsAndOfTheOption() {
    module
        .file(
            "s.json",
            """
            {
              "javaType": "A", "connect.index": 0, "self": {}, "formatMinimum": "1", "x-kubernetes-int-or-string": true,
              "owner": 1, "ui:order": [],
              "owners": 1
            }
            """)
        .configure("<keywords><keyword>owner</keyword><keyword>ui:*</keyword></keywords>");
    RunResult run = validateWith("s.json");
    assertThat(module.places(run)).containsExactly("s.json:4:3 schema-lint/unknown-keyword");
    assertThat(run.findings().get(0).help()).contains("<keywords>");
  }

  @Test
  void lintsEverySubschemaOfALargeSchema() {
    module.file(
        "s.json",
        IntStream.range(0, 450)
            .mapToObj(i -> "\"p" + i + "\": {\"typ\": 1}")
            .collect(Collectors.joining(",\n", "{\"properties\": {\n", "}}")));

    assertThat(validateWith("s.json").count(Severity.WARNING)).isEqualTo(450);
  }

  @Test
  void lintsOnlyTheNamedPartOfAHostDocument() {
    module.file(
        "tool.yaml",
        """
        name: hive
        other: {typ: object}
        input:
          type: object
          requierd: [a]
        """);
    assertThat(module.places(validateWith("tool.yaml#/input")))
        .containsExactly("tool.yaml:5:3 schema-lint/unknown-keyword");
  }

  @Test
  void lintsAllOfAFileOfDefinitions() {
    module.file("s.json", "{\"$defs\": {\"a\": {}, \"b\": {\"typ\": 1}}}");
    assertThat(Sandbox.rules(validateWith("s.json#/$defs/a")))
        .containsExactly("schema-lint/unknown-keyword");
  }

  @Test
  void lintsTheSchemasOfAnApiDescriptionButNotItsOwnKeys() {
    module.file(
        "api.yaml",
        """
        openapi: 3.0.3
        info: {title: Lamps, version: "1"}
        paths: {}
        components:
          schemas:
            Lamp: {type: string, nullable: true, example: a, xml: {name: lamp}}
            Bulb: {type: string, maxLenght: 1}
        """);
    assertThat(module.places(module.check("includes=a.json", "schemas=api.yaml")))
        .containsExactly("api.yaml:7:26 schema-lint/unknown-keyword");
  }

  @Test
  void warnsAtAForeignPatternAlsoInASchemaThatIsNotLinted() {
    String schema = Json.of("{typo: 1, patternProperties: {'[[:alpha:]]': false}}");
    module.file("node_modules/s.json", schema);
    RunResult run = validateWith("node_modules/s.json");
    assertThat(Sandbox.rules(run)).containsExactly("schema-lint/foreign-pattern");
    assertThat(run.findings().get(0).help()).contains("write [a-zA-Z]");
    assertThat(
            module
                .check("includes=a.json", "schema=node_modules/s.json", "rules=foreign-pattern=off")
                .findings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cache=false", "schemas=api.yaml"})
  void warnsOnceAtAForeignPatternInAnApiDescription(String property) {
    module.file(
        "api.yaml",
        """
        openapi: 3.0.3
        info: {title: Lamps, version: "1"}
        paths: {}
        components:
          schemas:
            Lamp: {type: string, pattern: '\\Alamp'}
        """);
    assertThat(module.places(module.check("includes=api.yaml", property)))
        .containsExactly("api.yaml:6:35 schema-lint/foreign-pattern");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "user.json"})
  void reportsAnIdThatTwoSchemasShareWhereASchemaKeyNamesIt(String naming) {
    String schema = "{\"$id\": \"https://example.com/ticket\"}";
    module
        .file("one.json", schema)
        .file("two.json", schema)
        .file("user.json", "{}")
        .file(naming, "{\"$schema\": \"https://example.com/ticket\"}");
    assertThat(
            module.places(module.check("includes=a.json", "schemas=one.json,two.json,user.json")))
        .containsExactlyInAnyOrder(
            naming + ":1:13 schema-lint/ambiguous-ref", "two.json:1:9 schema-lint/duplicate-id");
  }

  @Test
  void followsBackslashesInASchemaKey() {
    module
        .file("s.json", "{\"required\": [\"size\"]}")
        .file("conf/b.json", "{\"$schema\": \"..\\\\s.json\"}");
    assertThat(Sandbox.rules(module.check("includes=conf/b.json")))
        .containsExactly("schema/required");
  }

  @Test
  void masksOnlyTheValuesThatAWriteOnlySchemaAppliesTo() {
    module
        .file(
            "s.json",
            Json.of(
                "{properties: {colour: {enum: ['amber', 'green']}}, additionalProperties:"
                    + " {writeOnly: true, type: 'integer'}}"))
        .file("a.json", "{\"colour\": \"ambre\", \"door\": \"zebra\"}");
    assertThat(module.console(validateWith("s.json"))).contains("ambre").doesNotContain("zebra");
  }

  @Test
  void masksOnlyTheSampleValuesInASecretSchema() {
    module
        .file(
            "s.json",
            Json.of("{writeOnly: true, type: 'integer', default: 'zebra', format: 'datetime'}"))
        .file("a.json", "1");
    assertThat(module.console(validateWith("s.json")))
        .contains("\"datetime\" is not")
        .doesNotContain("zebra");
  }

  @Test
  void reportsAnErrorInACycleOfFilesOnceWithAnyNumberOfThreads() {
    for (int i = 0; i < 40; i++) {
      module.file(
          "model/" + i + ".json",
          Json.of(
              "{items: {$ref: '"
                  + (i + 1) % 40
                  + ".json'}"
                  + (i == 7 ? ", not: {$ref: 'gone.json'}}" : "}")));
    }
    for (String threads : List.of("1", "4")) {
      assertThat(
              module.places(
                  module.check(
                      "includes=a.json",
                      "schemas=model/*.json",
                      "cache=false",
                      "threads=" + threads)))
          .containsExactly("model/7.json:1:42 schema-lint/unresolved-ref");
    }
  }
}

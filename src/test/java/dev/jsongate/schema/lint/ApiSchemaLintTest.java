package dev.jsongate.schema.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.finding.Severity;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiSchemaLintTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          accepts-nothing | {«allOf»: [{$ref: Base}, {type: string}]} | no type in common
          accepts-nothing | {«allOf»: [{enum: [a, b]}, {enum: [c]}]} | no value in common
          accepts-nothing | {«allOf»: [{minimum: 2}, {maximum: 1}]} | a lower bound
          accepts-nothing | {«allOf»: [{additionalProperties: false}, {required: [a]}]} | closed without it
          accepts-nothing | {«allOf»: [{$ref: Base}, {required: [id], properties: {id: {type: string}}}]} | property "id"
          accepts-nothing | {allOf: [{«allOf»: [{type: string}, {type: object}]}]} | no type in common
          accepts-nothing | {«oneOf»: [{$ref: Base}, {$ref: Base}]} | matches another too
          accepts-nothing | {«oneOf»: [{title: a}, {title: b}, {type: string}]} | matches another too
          accepts-nothing | {«type»: object, required: [next], properties: {next: {$ref: A}}} | this schema again
          forbidden-required | {required: [«a»], allOf: [{properties: {b: {}}, additionalProperties: false}]} | closed
          undeclared-required | {required: [«nmae»], properties: {name: {}}} | did you mean "name"?
          undeclared-required | {allOf: [{$ref: Base}, {required: [«size»]}]} | declared nowhere
          unknown-keyword | {required: [a], allOf: [{$ref: Base}], «propertise»: {a: {}}} | properties
          undeclared-required | {allOf: [{items: {properties: {a: {}}}}, {items: {required: [«b»]}}]} | declared nowhere
          accepts-nothing | {«allOf»: [{required: [a], properties: {a: {enum: [1]}}}, {properties: {a: {enum: [2]}}}]} | property "a", its parts have no value
          ignored-keyword | {«const»: 1} | in this version of the API specification
          ineffective-nullable | {«nullable»: true, allOf: [{$ref: Base}]} | without a type beside it
          ineffective-nullable | {«nullable»: true, $ref: Base} | beside $ref
          ineffective-nullable | {«nullable»: true, type: string, enum: [a]} | add null to the enum
          """)
  void warnsOnce(String rule, String schema, String text) {
    ReportedFinding finding = check(schema, List.of("schema-lint/" + rule)).get(0);

    assertThat(finding.severity()).isEqualTo(Severity.WARNING);
    assertThat(finding.message() + " " + finding.help()).contains(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{allOf: [{type: number}, {type: integer, minimum: 1}, {maximum: 1}]}",
        "{allOf: [{enum: [a, b]}, {enum: [b, c]}]}",
        "{allOf: [{$ref: Base}, {properties: {id: {type: string}}}]}",
        "{oneOf: [{$ref: Base}, {$ref: Base}, {type: string}]}",
        "{type: object, nullable: true, required: [next], properties: {next: {$ref: A}}}",
        "{oneOf: [{$ref: 'https://example.com/a'}, {$ref: 'https://example.com/b'}]}",
        "{required: [anything]}",
        "{required: [a], properties: {b: {}}, additionalProperties: {type: string}}",
        "{allOf: [{$ref: Base}, {required: [id], properties: {b: {}}}]}",
        "{properties: {a: {}, b: {}}, oneOf: [{required: [a]}, {required: [b], properties: {c:"
            + " {}}}]}",
        "{allOf: [{properties: {a: {properties: {b: {}}}}}, {properties: {a: {required: [b],"
            + " properties: {c: {}}}}}]}",
        "{nullable: true, type: string, enum: [a, null]}",
        "{nullable: true}"
      })
  void accepts(String schema) {
    check(schema, List.of());
  }

  private List<ReportedFinding> check(String schema, List<String> rules) {
    String description =
        """
        openapi: 3.0.3
        info: {title: Lamps, version: '1'}
        paths: {}
        components:
          schemas:
            Base: {type: object, properties: {id: {type: integer}}}
            A: %s
        """;
    String linked = schema.replaceAll("\\$ref: (\\w+)", "\\$ref: '#/components/schemas/$1'");
    return new Sandbox(directory).assertFindings("api.yaml", description.formatted(linked), rules);
  }
}

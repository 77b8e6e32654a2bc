package dev.jsongate.apispec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTest {
  @TempDir Path directory;

  @Test
  void judgesEachExampleOfVersion30ByItsOwnSchema() {
    new Sandbox(directory)
        .assertFindings(
            "api.yaml",
            """
            openapi: 3.0.3
            paths:
              /pets/{id}:
                parameters:
                  - {name: id, in: path, schema: {type: number, minimum: 0, exclusiveMinimum: true}, example: «0»}
                put:
                  requestBody:
                    content:
                      application/json:
                        schema: {$ref: '#/components/schemas/Cat'}
                        examples:
                          fine: {value: {secret: a, name: null}}
                          short: {value: «{id: 1}»}
                      application/xml:
                        schema: {$ref: '#/components/schemas/Cat'}
                        example: <cat/>
                  responses:
                    200:
                      headers:
                        Age: {schema: {type: integer}, example: «old»}
                      content:
                        application/vnd.pet+json; charset=utf-8:
                          schema:
                            oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]
                            discriminator: {propertyName: kind}
                          example: «{kind: Dog}»
            components:
              schemas:
                Dog: {required: [bark], properties: {far: {$ref: '#/components/schemas/Cat'}}}
                Remote: {$ref: 'https://example.com/never-needed.json'}
                Cat:
                  required: [id, secret]
                  properties:
                    id: {type: integer, readOnly: true, example: «a»}
                    secret: {type: string, writeOnly: true}
                    name: {type: string, nullable: true}
            """,
            Stream.of("minimum", "required", "type", "required", "type")
                .map(keyword -> "schema/" + keyword)
                .toList());
  }

  @Test
  void followsReferencesAndExternalValuesAcrossFiles() {
    Sandbox module =
        new Sandbox(directory)
            .file(
                "api.json",
                Json.of(
                    "{openapi: '3.1.0', paths: {'/a': {$ref: 'parts/a.yaml'}}, components:"
                        + " {schemas: {Id: {type: 'string', examples: ['a', 1]}}}}"))
            .file(
                "parts/a.yaml",
                """
                get:
                  responses:
                    default:
                      content:
                        application/json:
                          schema: {items: {$ref: '../api.json#/components/schemas/Id'}}
                          examples:
                            file: {externalValue: ids.json}
                            remote: {externalValue: 'https://example.com/ids.json'}
                            gone: {$ref: '#/nothing'}
                """)
            .file("parts/ids.json", "[\"a\", 2]");

    RunResult run = module.check("includes=api.json");

    assertThat(module.places(run))
        .containsExactly(
            "api.json:1:122 schema/type",
            "parts/a.yaml:10:26 example/unresolved-example",
            "parts/ids.json:1:7 schema/type");
    assertThat(Summary.details(run))
        .isEqualTo("; 3 examples checked, 3 validated against a schema, 1 skipped");
  }

  @Test
  void letsASetsSchemaJudgeTheDocumentItself() {
    new Sandbox(directory)
        .file("s.json", "{\"required\": [\"openapi\", \"info\"]}")
        .assertFindings(
            "api.json",
            "«{\"openapi\": \"3.1.0\", \"components\": {\"schemas\": {\"A\": {\"example\": {}}}}}»",
            List.of("schema/required"),
            "schema=s.json");
  }
}

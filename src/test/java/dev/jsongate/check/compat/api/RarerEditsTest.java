package dev.jsongate.check.compat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.jsongate.check.compat.Pair;
import dev.jsongate.finding.Change;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits of the less common parts of OpenAPI descriptions. */
class RarerEditsTest {
  @TempDir Path directory;

  private void assertOperation(String operation, String expected) {
    EditedApi.in(directory)
        .assertFinding(
            "{openapi: 3.1.0, paths: {/a: {post: {%s}}}}".formatted(operation), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {enum: [a, b]} => safe
          {enum: [[a], [a, b]]} => breaking: POST /a: the query parameter n is now serialized
          {anyOf: [{type: integer}, {type: boolean}]} => safe
          {anyOf: [{type: integer}, {type: array}]} => breaking: POST /a: the query parameter n is now serialized
          {allOf: [{type: [string, object]}, {type: string}]} => safe
          {type: [string, 'null']} => safe
          {} => breaking: POST /a: the query parameter n is now serialized
          """)
  void explodingMattersOnlyIfTheValueMayHaveParts(String schema, String expected) {
    assertOperation(
        "parameters: [{name: n, in: query, explode: «true|false», schema: " + schema + "}]",
        expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{type: integer}", "{type: boolean}", "{type: string, enum: [1, 2]}"})
  void theStyleOfAScalarInAPathMatters(String schema) {
    EditedApi.in(directory)
        .assertFinding(
            "{openapi: 3.0.3, paths: {'/{n}': {get: {parameters: [{name: n, in: path, required: true, style: «simple|label», schema: %s}]}}}}"
                .formatted(schema),
            "breaking: GET /{n}: the path parameter n is now serialized with style=label");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          parameters: [{name: n, in: query, schema: {anyOf: [{type: array, items: {type: «integer|string»}}, {type: boolean}]}}] => safe
          requestBody: {content: {application/jsonl: {itemSchema: {«|required: [a]»}}}} => breaking: POST /a: the request item's /a is now required
          responses: {'200': {content: {application/jsonl: {itemSchema: {«required: [a]|»}}}}} => breaking: POST /a: the 200 response item's /a is no longer required
          responses: {'200': {content: {application/json: {}«|, text/csv: {}»}}} => safe
          responses: {'200': {content: {application/json: {}«, text/csv: {}|»}}} => breaking: POST /a: the 200 response's media type text/csv was removed
          requestBody: {content: {application/x-www-form-urlencoded: {schema: {properties: {n: {type: array}}}«|, encoding: {n: {explode: false}}»}}} => breaking: POST /a: the form parameter n is now serialized
          requestBody: {content: {application/json: {schema: {type: [string, 'null'], x-extensible-enum: [a«, b|»]}}}} => breaking: POST /a: the request no longer allows "b"
          requestBody: {content: {application/json: {schema: {oneOf: [{required: [id], properties: {id: {type: string}, a: {maxLength: «9|5»}}}, {required: [id], properties: {id: {type: string}, a: {maxLength: 5}}}]}}}} => breaking: POST /a: the request's /a must now have at most 5 characters
          """)
  void comparesBodiesAndParameters(String operation, String expected) {
    assertOperation(operation, expected);
  }

  @Test
  void listsANewDeprecationAsSafe() {
    RunResult run =
        EditedApi.in(directory)
            .compare("{openapi: 3.0.3, paths: {/a: {get: {«|deprecated: true»}}}}");

    assertThat(run.findings()).isEmpty();
    assertThat(run.changelogs().get(0).changes())
        .extracting(Change::kind, Change::message)
        .containsExactly(tuple(Change.Kind.DEPRECATED, "GET /a: the operation is now deprecated"));
  }

  @Test
  void aRemovedPathParameterIsStillInThePath() {
    EditedApi.in(directory)
        .assertFinding(
            "{openapi: 3.0.3, paths: {'/{n}': {get: {parameters: [«{name: n, in: path, required:"
                + " true}|»]}}}}",
            "safe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          «implicit: {scopes: {}}, |»password: {scopes: {}} => breaking: GET /a: the security scheme login no longer accepts the flow implicit
          «|implicit: {scopes: {}}, »password: {scopes: {}} => safe
          """)
  void comparesTheFlowsOfAScheme(String flows, String expected) {
    String description =
        """
        openapi: 3.0.3
        paths: {/a: {get: {security: [{login: []}]}}}
        components: {securitySchemes: {login: {type: oauth2, flows: {%s}}}}
        """;

    EditedApi.in(directory).assertFinding(description.formatted(flows), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          requestBody: BODY => «, dog: Dog|» => breaking: POST /a: the subtype "dog" was removed
          requestBody: BODY => «|, dog: Dog» => safe
          responses: {'200': BODY} => «, dog: Dog|» => safe
          responses: {'200': BODY} => «|, dog: Dog» => new-enum-value: POST /a: the subtype "dog" was added
          """)
  void aSubtypeBreaksItsReceiver(String use, String mapping, String expected) {
    String description =
        """
        openapi: 3.0.3
        paths: {/a: {post: {%s}}}
        components:
          schemas:
            Pet: {discriminator: {propertyName: kind, mapping: {cat: Cat%s}}}
            Cat: {}
            Dog: {}
        """;
    String body = "{content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}";

    EditedApi.in(directory)
        .assertFinding(description.formatted(use.replace("BODY", body), mapping), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {maxLength: «9|5»} => /maxLength
          {properties: {a: {«|minimum: 1»}}} => /properties/a/minimum
          {required: [a«|, b»]} => /required/b
          {anyOf: [{type: string}«, {type: integer}|»]} => /anyOf/1
          """)
  void oneEntryAcceptsAnEditOfASharedSchemaWhereItIsWritten(String schema, String pointer) {
    String description =
        """
        openapi: 3.0.3
        paths:
          /a:
            put: {requestBody: {content: {application/json: {schema: {$ref: 'common.yaml#/A'}}}}}
            post: {requestBody: {content: {application/json: {schema: {$ref: 'common.yaml#/A'}}}}}
        """;
    EditedApi api = EditedApi.in(directory).file("common.yaml", "A: " + schema);
    String place = "common.yaml#/A" + pointer;

    assertThat(api.compare(description).findings())
        .singleElement()
        .extracting(ReportedFinding::help)
        .asString()
        .contains("add the place " + place + " of api.yaml");

    api.module().configure(Pair.acceptedBreaks("api.yaml", place));
    assertThat(api.run().findings()).isEmpty();
  }

  @Test
  void twoStarsInAnAcceptedNameSpanSeveralSegments() {
    EditedApi api =
        EditedApi.in(directory)
            .file("api.yaml", "{openapi: 3.0.3, paths: {/a: {get: {}}«, /beta/b/c: {get: {}}|»}}");

    api.module().configure(Pair.acceptedBreaks("api.yaml", "GET /be*"));
    assertThat(Sandbox.rules(api.run())).contains("compat/removed");

    api.module().configure(Pair.acceptedBreaks("api.yaml", "GET /be**"));
    assertThat(api.run().findings()).isEmpty();
  }

  @Test
  void oneCauseIsOneFindingHoweverManyPartsItStops() {
    String description =
        """
        openapi: 3.0.3
        paths:
          /a:
            put: {requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/A'}}}}}
            post: {requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/A'}}}}}
        components: {schemas: {A: {«$ref: 'https://example.com/a.json'|type: object»}}}
        """;

    assertThat(EditedApi.findings(EditedApi.in(directory).compare(description)))
        .singleElement()
        .asString()
        .startsWith("undecided: ")
        .contains("(and 1 other part)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          «{name: n, in: query}|{name: n, in: query, required: true}» => breaking: parameters/N
          «{name: n, in: query, schema: {maximum: 9}}|{name: n, in: query, schema: {maximum: 5}}» => breaking: parameters/N
          """)
  void comparesTheComponentsOfALibrary(String parameter, String expected) {
    EditedApi.in(directory)
        .assertFinding(
            "{openapi: 3.1.0, components: {parameters: {N: %s}}}".formatted(parameter), expected);
  }
}

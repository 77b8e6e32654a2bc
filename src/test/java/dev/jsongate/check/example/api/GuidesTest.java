package dev.jsongate.check.example.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.finding.Severity;
import dev.jsongate.report.Counts;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages whose requests and responses are validated against an API description. */
class GuidesTest {
  private static final String API =
      """
      openapi: 3.0.3
      info: {title: Shop, version: "1"}
      servers: [{url: "https://shop.example.com/v1"}]
      security: [{key: []}]
      paths:
        /orders:
          get:
            parameters:
              - {name: limit, in: query, required: true, schema: {type: integer, maximum: 50}}
              - {name: status, in: query, schema: {type: array, items: {enum: [new, paid]}}}
              - {name: door, in: query, schema: {type: string, format: password, maxLength: 3}}
            responses:
              "200":
                description: All
                content: {application/json: {schema: {type: array, items: {}}}}
          post:
            operationId: createOrder
            requestBody:
              content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
            responses:
              "201":
                description: Stored
                content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
              4XX:
                description: Refused
                content: {application/json: {schema: {properties: {status: {type: integer}}}}}
        /orders/{id}:
          parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
          put:
            requestBody:
              content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
            responses: {"204": {description: Stored}}
        /orders/draft:
          put:
            requestBody: {content: {application/json: {schema: {type: object}}}}
            responses: {"204": {description: Stored}}
      components:
        securitySchemes:
          key: {type: apiKey, in: header, name: X-Shop}
        schemas:
          Order:
            type: object
            required: [id, status]
            properties:
              id: {type: integer, readOnly: true}
              status: {type: string, enum: [new, paid]}
              knock: {type: string, writeOnly: true}
      """;
  private static final String MISMATCH = "example/api-mismatch";
  private static final String UNKNOWN = "example/unknown-operation";
  private static final String NAMED = "<!-- jsongate: default-schema=api/shop.yaml -->\n\n";
  private static final String CREATE = sh("curl $SHOP/orders -d '{\"status\": \"new\"}'");
  private static final String WRONG = json("{\"id\": 1, \"status\": «\"old\"»}");
  private static final String UNCHECKED = WRONG.replaceAll("[«»]", "");

  private Sandbox module;

  @BeforeEach
  void create(@TempDir Path directory) {
    module = new Sandbox(directory).file("api/shop.yaml", API);
  }

  private static String sh(String command) {
    return "```sh\n" + command + "\n```\n\n";
  }

  private static String json(String text) {
    return "```json\n" + text + "\n```\n\n";
  }

  private List<ReportedFinding> underPreset(String page, String... rules) {
    return module.assertFindings("a.md", page, List.of(rules), "preset=recommended");
  }

  private List<ReportedFinding> strictly(String page, String... rules) {
    return module.assertFindings("a.md", page, List.of(rules));
  }

  @Nested
  class Requests {
    @ParameterizedTest
    @ValueSource(
        strings = {
          "https://shop.example.com/v1/orders/7",
          "localhost:8080/v1/orders/{orderId}/",
          "$SHOP/v1/orders/$ID",
          "\"${BASE}/orders/:id\"",
          "{{ base }}/orders/<order id>",
          "http://<host>/{version}/orders/ORDER_ID"
        })
    void findTheirOperationHoweverTheUrlIsWritten(String url) {
      assertThat(underPreset(sh("curl -X PUT " + url + " -d '{\"status\": «\"old\"»}'"), MISMATCH))
          .singleElement()
          .satisfies(
              finding -> {
                assertThat(finding.severity()).isEqualTo(Severity.WARNING);
                assertThat(finding.message()).endsWith("(in the request to PUT /orders/{id})");
              });
    }

    @ParameterizedTest
    @ValueSource(
        strings = {
          "x.io/v2/orders/7",
          "x.io/orders/7",
          "x.io/v1/orders/7/items",
          "x.io/v1/orders/draft"
        })
    void doNotTakeAnOperationOfAnotherPath(String url) {
      underPreset(sh("curl -X PUT " + url + " -d '{\"status\": \"old\"}'"));
    }

    @ParameterizedTest
    @CsvSource({
      "/größe/{id}/state, /gr%C3%B6%C3%9Fe/7/state",
      "/a%20b/state, /a%20b/state",
      "/{kind}/{id}.json, /orders/7.json",
      "/orders/{id}/orders, /orders/orders/orders"
    })
    void findTheirOperationAmongPathsWithTheSameSegments(String path, String called) {
      String others =
          """
            /orders/{id}/state: {get: {responses: {"204": {description: None}}}}
            "%s":
              put:
                requestBody:
                  content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
                responses: {"204": {description: Stored}}
          components:
          """;
      module.file("api/shop.yaml", API.replace("\ncomponents:\n", "\n" + others.formatted(path)));

      strictly(
          NAMED + sh("curl -X PUT $SHOP/v1" + called + " -d '{\"status\": «\"old\"»}'"),
          "schema/enum");
    }

    @Test
    void needNoReadOnlyPropertyButResponsesDo() {
      strictly(NAMED + CREATE + "Response:\n" + json("«{\"status\": \"new\"}»"), "schema/required");
    }

    @Test
    void mayHaveBlanksUnlessTheDescriptionIsNamed() {
      underPreset(CREATE.replace("new", ""));
      strictly(NAMED + CREATE.replace("\"new\"", "«\"\"»"), "schema/enum");
    }

    @Test
    void mayHaveTheirBodyBeforeTheirUrl() {
      underPreset(sh("curl -d '{\"status\": «\"old\"»}' $SHOP/orders"), MISMATCH);
    }

    @Test
    void mayFitAnyMediaTypeUnlessTheyStateOne() {
      module.file(
          "api/shop.yaml",
          API.replace(
              "{type: object}}}",
              "{type: object}}, application/v2+json: {schema: {type: array, items: {}}}}"));

      underPreset(sh("curl -X PUT $SHOP/orders/draft -d '[]'"));
      underPreset(sh("curl -X PUT $SHOP/orders/draft --json '«[]»'"), MISMATCH);
    }

    @Test
    void haveTheirQueryChecked() {
      underPreset(sh("curl \"$SHOP/orders?limit=5&status=new,paid&status[]=$S&other=1\""));
      underPreset(sh("curl '$SHOP/orders?limit=«many»&status=«old»'"), MISMATCH, MISMATCH);
      underPreset(sh("curl -G $SHOP/orders -d limit=«51»"), MISMATCH);
      underPreset("```http\nGET /orders\n  ?«limt»=5\n```", "example/misspelt-key");
      strictly(NAMED + sh("curl «$SHOP/orders»"), "schema/required");
    }
  }

  @Nested
  class BareBlocks {
    @ParameterizedTest
    @ValueSource(
        strings = {
          "### Response\n\nThe order.\n\n",
          "## Example response\n",
          "### Response with a coupon\n",
          "**Response (201)**\n\n",
          "The response looks like this:\n",
          "This returns:\n",
          "That should return the following body:\n",
          "The result looks like this:\n",
          "<TabItem value=\"out\" label=\"Response\">\n\n",
          "=== \"Response\"\n\n",
          "```python\ncreate()\n```\nOutput:\n",
          "```\nHTTP/1.1 201 Created\n```\n"
        })
    void areResponsesWhereThePageSaysSo(String label) {
      underPreset("## Create\n" + CREATE + label + WRONG, MISMATCH);
    }

    @ParameterizedTest
    @ValueSource(
        strings = {
          "",
          "Store this in your settings:\n",
          "Send this request to get a response:\n",
          "### Response\nEach event of the response has this form:\n",
          "### Response headers\n",
          "## Cancel\n### Response\n",
          "# Responses\n",
          "```sh\nshop list\n```\nOutput:\n",
          "```sh\ncurl x.io/other\n```\nResponse:\n",
          "```sh\ncurl $SHOP/orders -d @a.json | jq .items\n```\nOutput:\n"
        })
    void getOnlyASyntaxCheckInDoubt(String text) {
      underPreset("## Create\n### Request\n" + CREATE + text + UNCHECKED);
    }

    @ParameterizedTest
    @ValueSource(
        strings = {
          "`POST /orders`\n",
          "## POST /v1/orders\n\nCreates one.\n\n### With a coupon\n\nRequest body:\n",
          "```http\nPOST /orders\n```\n",
          "Send a `POST` request to `/orders` with this body:\n"
        })
    void areRequestsAfterALineThatNamesOne(String text) {
      underPreset(text + WRONG, MISMATCH);
    }

    @Test
    void mayHaveTheirLabelInTheirTitleOrInAComment() {
      underPreset(CREATE + WRONG.replace("```json", "```json title=\"Response\""), MISMATCH);
      underPreset(
          json("POST /orders\n{\"status\": \"new\"}\n\n// Response 404\n{\"status\": «\"new\"»}"),
          MISMATCH);
    }

    @Test
    void areFoundInTheOtherFormats() {
      module.assertFindings(
          "a.rst",
          """
          Create
          ======

          .. http:post:: /orders

          Response
          --------

          .. code:: json

            {"id": «true»}

          Other
          =====

          Response:

          .. code:: json

            {"id": true}
          """,
          List.of(MISMATCH),
          "preset=recommended");
      module.assertFindings(
          "a.adoc",
          """
          == Create

          ----
          POST /orders
          ----

          .Response
          [source,json]
          ----
          {"id": «true»}
          ----
          """,
          List.of(MISMATCH),
          "preset=recommended");
    }
  }

  @Nested
  class Responses {
    @Test
    void areChosenByTheirStatus() {
      underPreset(CREATE + "```http\nHTTP/1.1 404 Not Found\n\n{\"status\": 404}\n```");
      underPreset(CREATE + "Error response:\n" + json("{\"status\": «\"new\"»}"), MISMATCH);
      underPreset(CREATE + "```http\nHTTP/1.1 «200» OK\n\n{}\n```", MISMATCH);
    }

    @Test
    void areChosenByTheTypeThatTheRequestAccepts() {
      module.file(
          "api/shop.yaml",
          API.replace(
              "items: {}}}}", "items: {}}}, application/hal+json: {schema: {type: object}}}"));

      underPreset(
          sh("curl $SHOP/orders -H 'Accept: application/hal+json'") + "Output:\n" + json("{}"));
      underPreset(sh("curl $SHOP/orders") + "Output:\n" + json("«{}»"), MISMATCH);
    }

    @Test
    void mayBeTheOutputInASessionIfThatIsWellFormed() {
      underPreset("```console\n$ curl $SHOP/orders?limit=1\n«{}»\n$ ls\n```", MISMATCH);
      underPreset("```console\n$ curl $SHOP/orders?limit=1\n{ oops\n```");
    }
  }

  @Nested
  class NamedDescriptions {
    @Test
    void makeMismatchesErrors() {
      String page = CREATE + "Response:\n" + WRONG + "## Other\n" + json("[]");
      strictly(NAMED + page, "schema/enum");
      module.configure(
          "<fileSets><fileSet><includes><include>a.md</include></includes><schema>api/shop.yaml</schema></fileSet></fileSets>");
      strictly(page, "schema/enum");
    }

    @Test
    void areNeededWithoutThePreset() {
      strictly(CREATE + "Response:\n" + UNCHECKED);
    }

    @Test
    void mustHaveEachCallToTheirOwnServer() {
      assertThat(
              strictly(NAMED + sh("curl «https://shop.example.com/v1/ordrs»"), UNKNOWN)
                  .get(0)
                  .help())
          .isEqualTo("did you mean \"GET /orders\"?");
      assertThat(strictly(NAMED + sh("curl -X DELETE «$SHOP/v1/orders/7»"), UNKNOWN).get(0).help())
          .isEqualTo("this path has only PUT /orders/{id}");
      strictly(NAMED + sh("curl https://mail.example.org/v1/send\ncurl $LOGIN/token"));
      underPreset(sh("curl https://shop.example.com/v1/ordrs"));
    }

    @Test
    void mayShowThePatternOfAllCalls() {
      strictly(NAMED + sh("curl -X $METHOD https://shop.example.com/v1/orders"));
      strictly(NAMED + sh("curl 'https://shop.example.com/v1/<endpoint>'"));
    }

    @Test
    void hideTheApisKeyAlsoInACallWithoutAnOperation() {
      String call = "curl «https://shop.example.com/v1/ordrs» -H 'X-Shop: swordfish'";

      assertThat(strictly(NAMED + sh(call), UNKNOWN).get(0).excerpt().after())
          .doesNotContain("swordfish");
    }

    @ParameterizedTest
    @ValueSource(
        strings = {
          "schema=api/shop.yaml operation=createOrder",
          "schema=api/shop.yaml#/paths/~1orders/post",
          "operation=\"PUT /orders/{order}\"",
          "operation=createOrder status=201"
        })
    void letAMarkerNameTheOperation(String words) {
      strictly("<!-- jsongate: " + words + " -->\n" + WRONG, "schema/enum");
    }

    @Test
    void letAMarkerNameTheStatus() {
      strictly(
          CREATE
              + "<!-- jsongate: schema=api/shop.yaml status=409 -->\n"
              + json("{\"status\": «\"new\"»}"),
          "schema/type");
      strictly("<!-- jsongate: operation=createOrder status=«500» -->\n" + json("{}"), UNKNOWN);
    }

    @Test
    void reportAMarkerThatLeadsToNoOperation() {
      strictly("«<!-- jsongate: schema=api/shop.yaml -->»\n" + json("{}"), UNKNOWN);
      assertThat(
              strictly("<!-- jsongate: operation=«createOrdr» -->\n" + json("{}"), UNKNOWN)
                  .get(0)
                  .help())
          .isEqualTo("did you mean \"createOrder\"?");
    }

    @Test
    void rejectAnExampleThatIsMarkedInvalid() {
      strictly("<!-- jsongate: operation=createOrder invalid -->\n" + UNCHECKED);
      strictly(
          "<!-- jsongate: operation=createOrder invalid -->\n" + json("«{\"status\": \"new\"}»"),
          "example/unexpectedly-valid");
    }

    @Test
    void excuseReadOnlyPropertiesInTheSchemaOfARequestBody() {
      String marker =
          "<!-- jsongate:"
              + " schema=api/shop.yaml#/paths/~1orders/post/%s/content/application~1json/schema"
              + " -->\n";
      strictly(marker.formatted("requestBody") + json("{\"status\": \"new\"}"));
      strictly(
          marker.formatted("responses/201") + json("«{\"status\": \"new\"}»"), "schema/required");
    }
  }

  @Test
  void theSummaryCountsOperationsAndTheListOfFilesShowsThem() {
    module.file("a.md", CREATE + "Response:\n" + UNCHECKED + sh("curl x.io/a"));

    RunResult run = module.check("preset=recommended", "listFiles");

    assertThat(Summary.details(run)).endsWith("; 1 request and 1 response found an API operation");
    assertThat(module.log())
        .map(String::strip)
        .contains(
            "line 2: request to POST /orders in api/shop.yaml",
            "line 7: response of POST /orders in api/shop.yaml",
            "line 11: request without an operation");
  }

  @Test
  void aChangedRemovedOrAddedDescriptionIsNoticed() {
    String page = CREATE + "Response:\n" + WRONG;
    underPreset(page, MISMATCH);
    module.file(
        "api/shop.yaml",
        API.replace("enum: [new, paid]}\n        knock", "enum: [new, old]}\n        knock"));
    assertThat(module.check("includes=a.md", "preset=recommended").findings()).isEmpty();
    module.file("api/shop.yaml", "a: 1");
    assertThat(
            module
                .check("includes=a.md", "preset=recommended")
                .total()
                .of(Counts.Count.API_REQUESTS))
        .isZero();
    module.file("other/api.yml", API);
    assertThat(Sandbox.rules(module.check("includes=a.md", "preset=recommended")))
        .containsExactly(MISMATCH);
  }

  @Test
  void aChangeInAnotherFileOfTheDescriptionIsNoticed() {
    module
        .file("api/shop.yaml", API.replace("#/components/schemas/Order", "order.yaml"))
        .file("api/order.yaml", "type: object");
    underPreset(CREATE);
    module.file("api/order.yaml", "type: array");

    assertThat(Sandbox.rules(module.check("includes=a.md", "preset=recommended")))
        .containsExactly(MISMATCH);
  }

  @Test
  void anExampleMayFitAnyOfTwoDescriptionsButNoFixtureOfATest() {
    String other = API.replace("new, paid", "new, old");
    module.file("src/test/resources/api.yaml", other);
    underPreset("`POST /orders`\n" + WRONG, MISMATCH);
    module.file("next/api.yaml", other);
    underPreset("`POST /orders`\n" + UNCHECKED);
  }

  @Test
  void secretsOfHeadersUrlsAndBodiesStayMasked() {
    module.file(
        "a.md",
        sh("curl -H 'Authorization: Bearer s3cretBearer' $SHOP/orders?limit=x")
            + sh("curl -u ann:s3cretUser -H 'X-Shop: s3cretKey' $SHOP/orders?limit=y")
            + sh("curl 'https://ann:s3cretUrl@x.io/v1/orders?limit=z&access_token=s3cretQuery'")
            + sh("curl '$SHOP/orders?door=s3cretDoor'")
            + sh("curl $SHOP/orders -d '{\"knock\": \"s3cretBody\",}'")
            + sh(
                "curl $SHOP/orders -d \"{\\\"password\\\": \\\"s3cretEscaped\\\", \\\"id\\\":"
                    + " true}\""));

    RunResult run = module.check("preset=recommended", "listFiles", "reports=sarif");

    assertThat(run.findings()).hasSize(6);
    assertThat(module.console(run) + module.log()).doesNotContain("s3cret");
    for (ReportFormat format : ReportFormat.values()) {
      assertThat(module.render(format, run)).as("%s", format).doesNotContain("s3cret");
    }
  }
}

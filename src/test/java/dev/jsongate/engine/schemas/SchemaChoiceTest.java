package dev.jsongate.engine.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaChoiceTest {
  private static final String STRING_ID = "{\"properties\": {\"id\": {\"type\": \"string\"}}}";

  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module =
        new Sandbox(directory.resolve("module"))
            .file("my schemas/#1 100%.json", STRING_ID)
            .file("s.json", STRING_ID);
  }

  @Test
  void usesTheFilesOwnSchemaAsEditorsReadIt() {
    module.assertFindings(
        "a/a.json",
        "{\"$schema\": \"../my%20schemas/%231%20100%25.json\", \"id\": «1»}",
        List.of("schema/type"));
    module.assertFindings(
        "a.yaml",
        "# yaml-language-server: $schema=s.json\nid: «1»\n---\nid: «2»\n",
        List.of("schema/type", "schema/type"));
    module.assertFindings("a.toml", "#:schema ./s.json\nid = «1»\n", List.of("schema/type"));
  }

  @Test
  void prefersTheSetsSchemaAndThenTheFilesOwnToTheCatalogs() {
    module
        .file("any.json", "{}")
        .file(
            "catalog.json",
            Json.of("{schemas: [{fileMatch: ['*.order.json', '!old.*'], url: 's.json'}]}"));

    module.assertFindings(
        "b/a.order.json", "{\"id\": «1»}", List.of("schema/type"), "catalog=catalog.json");
    module.assertFindings("old.order.json", "{\"id\": 1}", List.of(), "catalog=catalog.json");
    module.assertFindings(
        "a.order.json",
        "{\"$schema\": \"any.json\", \"id\": 1}",
        List.of(),
        "catalog=catalog.json");
    module.assertFindings(
        "a.json",
        "{\"$schema\": \"any.json\", \"id\": «1»}",
        List.of("schema/type"),
        "schema=my schemas/#1 100%.json");
  }

  @Test
  void checksAFileInSeveralSetsAgainstEachAndReportsAMistakeOnce() {
    module
        .file("a.json", "{\"id\": 1, \"id\": 2}")
        .file("t.json", Json.of("{required: ['n'], $ref: 's.json'}"))
        .configure(
            """
            <fileSets>
              <fileSet><includes>a.json</includes><schema>s.json</schema></fileSet>
              <fileSet><includes>a.*</includes><schema>t.json</schema></fileSet>
            </fileSets>\
            """);

    assertThat(Sandbox.rules(module.check()))
        .containsExactly("schema/required", "lint/duplicate-key", "schema/type");
  }

  @Test
  void fillsAPlaceholderFromTheDocumentAndCountsEachVersion() {
    module
        .file("v/order-1.json", "{}")
        .file("v/order-2.0.json", STRING_ID)
        .file(
            "a.jsonl",
            """
            {"v": 1}
            {"v": "1"}
            {"v": 2.0, "id": 1}
            {"v": 3}
            {}
            {"v": "../../s"}
            """);

    RunResult run = module.check("includes=a.jsonl", "schema=v/order-{/v}.json");

    assertThat(module.places(run))
        .containsExactly(
            "a.jsonl:3:18 schema/type",
            "a.jsonl:4:7 schema/unknown-version",
            "a.jsonl:5:1 schema/unknown-version",
            "a.jsonl:6:7 schema/unknown-version");
    assertThat(run.findings().get(1).help()).isEqualTo("known versions: 1, 2.0");
    assertThat(Json.at(Json.value(module.render(ReportFormat.JSON, run)), "/schemas"))
        .isEqualTo(
            Json.of(
                "[{schema: 'v/order-1.json', documents: 2}, {schema: 'v/order-2.0.json', documents:"
                    + " 1}]"));
  }

  @Test
  void findsTheNegativeTestThatPasses() {
    module.assertFindings(
        "a.jsonl",
        "{\"id\": 1}\n«{\"id\": \"1\"}»\n{\"id\",\n",
        List.of("example/unexpectedly-valid"),
        "schema=s.json",
        "expect=invalid");
  }

  @Test
  void resolvesIdsMappingsAndCycles() {
    module
        .file(
            "schemas/a.yaml",
            "$id: https://example.com/a\n"
                + "properties: {b: {$ref: 'urn:b'}, c: {$ref: 'https://vendor.example/c.json'}}")
        .file(
            "schemas/b.json",
            Json.of("{$defs: {b: {$id: 'urn:b', items: {$ref: 'https://example.com/a'}}}}"))
        .file("../vendor/c.json", "{\"type\": \"null\"}");

    module.assertFindings(
        "a.json",
        "{\"b\": [{\"c\": «1»}]}",
        List.of("schema/type"),
        "schema=https://example.com/a",
        "schemas=schemas/*",
        "schemaMappings=https://vendor.example/=../vendor");
  }

  @Test
  void resolvesASharedIdInsideEachCopyButNotFromElsewhere() {
    String copy = Json.of("{$id: 'urn:order', $defs: {a: {}}, $ref: 'urn:order#/$defs/a'}");
    module
        .file("schemas/one.json", copy)
        .file("schemas/two.json", copy)
        .file("schemas/user.json", "{\"$ref\": \"urn:order\"}");

    RunResult run = module.check("schemas=schemas/*");

    assertThat(module.places(run))
        .containsExactly(
            "schemas/two.json:1:8 schema-lint/duplicate-id",
            "schemas/user.json:1:10 schema-lint/ambiguous-ref");
    assertThat(run.findings().get(1).message()).contains("one.json and two.json");
  }

  @Test
  void refusesAReferenceOutOfTheRepository() {
    module
        .file("../outside.json", "{}")
        .assertFindings(
            "a.json",
            "{\"$schema\": «\"../outside.json\"»}",
            List.of("schema-lint/unresolved-ref"));
  }

  @Test
  void reportsABrokenSchemaOnceAndCountsWhatWasNotValidated() {
    module.file("s.json", "{\n\"type\": \"strng\"}").file("d/a.json", "1").file("d/b.json", "2");

    RunResult run = module.check("includes=d/*", "schema=s.json");

    assertThat(module.places(run)).containsExactly("s.json:2:9 schema-lint/invalid-schema");
    assertThat(Summary.details(run)).contains("2 documents were not validated");
  }

  @Test
  void warnsOncePerUnfetchedUrlUnderTheDefaultGlobAndFailsOtherwise() {
    module
        .file("a.json", "{\"$schema\": \"https://example.com/s.json\"}")
        .file("b.json", module.read("a.json"));

    assertThat(module.check().findings())
        .singleElement()
        .matches(found -> found.rule().equals("config/unfetched-schema") && !found.isError());
    assertThat(module.check("includes=a.json").findings())
        .singleElement()
        .matches(found -> found.isError() && found.help().contains("mvn jsongate:fetch-schemas"));
  }

  @Test
  void lintsASchemaInUseWithoutStoppingValidation() {
    module
        .file("s.json", "{\"requried\": [], \"description\": 1, \"type\": \"null\"}")
        .file("a.json", "1");

    assertThat(Sandbox.rules(module.check("includes=a.json", "schema=s.json")))
        .containsExactly(
            "schema/type", "schema-lint/unknown-keyword", "schema-lint/invalid-schema");
  }
}

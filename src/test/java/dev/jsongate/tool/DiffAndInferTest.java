package dev.jsongate.tool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffAndInferTest {
  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  private RunResult diff(String from, String to, String... more) {
    return module
        .file("a.json5", from)
        .file("b.json5", to)
        .diff(
            Stream.concat(Stream.of("from=a.json5", "to=b.json5"), Stream.of(more))
                .toArray(String[]::new));
  }

  private static List<String> differences(RunResult run) {
    return run.findings().stream()
        .map(finding -> finding.rule() + " " + finding.pointer())
        .toList();
  }

  @Test
  void seesNoDifferenceInSyntaxOrderOrSpelling() {
    module
        .file("a.toml", "b = [1.50, 1000]\na = 'x'")
        .file("b.yaml", "a: \"\\x78\"\nb: [1.5, 1e3]");
    assertThat(module.diff("from=a.toml", "to=b.yaml", "failOnDifference").findings()).isEmpty();
    assertThat(module.log()).contains("the documents have the same value");
  }

  @Test
  void listsEachKindOfDifferenceAndFailsOnlyIfAsked() {
    String from = "{gone: null, n: 9007199254740992, t: [1], 'a/b': [1]}";
    String to = "{n: 9007199254740993, t: {}, 'a/b': [1, 2]}";
    assertThat(differences(diff(from, to)))
        .containsExactly(
            "diff/removed /gone", "diff/changed /n", "diff/retyped /t", "diff/added /a~1b/1");
    assertThat(diff(from, to).findings())
        .noneMatch(ReportedFinding::isError)
        .allMatch(finding -> finding.related().size() == 1);
    assertThat(diff(from, to, "failOnDifference", "patch=p.json").findings())
        .allMatch(ReportedFinding::isError);
    assertThat(module.path("p.json")).exists();
  }

  @Test
  void thePatchKeepsAnIgnoredItemAndCountsIt() {
    RunResult run =
        diff(
            "[{id: 1}, {id: 2}, {id: 3}]",
            "[{id: 3}, {id: 2}]",
            "arrayKeys=id",
            "ignore=$[?@.id==1]",
            "patch=p.json");

    assertThat(run.findings()).isEmpty();
    assertThat(Json.of(module.read("p.json")))
        .isEqualTo(
            Json.of(
                "[{op: 'move', path: '/0', from: '/2'}, {op: 'move', path: '/1', from: '/2'}]"));
  }

  @Test
  void pairsByKeyAndIgnoresPaths() {
    String from = "[{id: 1, at: 1}, {id: 2, at: 1, x: 1}]";
    String to = "[{id: 2, at: 2, x: 2}, {id: 1}]";
    assertThat(differences(diff(from, to, "arrayKeys=id", "ignore=$[*]['at','y']")))
        .containsExactly("diff/changed /0/x");
    assertThat(Sandbox.rules(diff(from, from, "arrayKeys=ID", "ignore=$.nope,/9")))
        .containsExactly("transform/unmatched", "transform/unmatched", "transform/unmatched");
    assertThat(Sandbox.rules(diff(from, from, "arrayKeys=at"))).containsOnly("diff/ambiguous-key");
    assertThat(Sandbox.rules(diff(from, to, "ignore=at"))).containsExactly("config/invalid-value");
  }

  @Test
  void masksTheSecretsOfBothSides() {
    module.file("s.json", Json.of("{properties: {door: {writeOnly: true}}}"));
    assertThat(
            module.console(
                diff(
                    "{$schema: 's.json', door: 1234, password: 'hunter2'}",
                    "{door: 5678, password: 'hunter3'}")))
        .contains("/door changed", "/password changed")
        .doesNotContain("hunter", "1234", "5678");
    assertThat(
            module.console(
                diff(
                    "{$schema: 's.json', door: 1234, password: 'hunter2'}",
                    "{door: {}, password: null}")))
        .doesNotContain("hunter", "1234");
  }

  @Test
  void replacesAPatchUnaskedOnlyInTheBuildDirectory() {
    diff("1", "2", "patch=target/p.json");
    assertThat(diff("1", "1", "patch=target/p.json").findings()).isEmpty();
    assertThat(module.read("target/p.json")).isEqualTo("[]\n");
    diff("1", "2", "patch=p.json");
    assertThat(module.places(diff("1", "1", "patch=p.json")))
        .containsExactly("p.json transform/output-conflict");
    assertThat(module.places(diff("[]", "[]", "patch=a.json5", "overwrite")))
        .containsExactly("a.json5 transform/output-conflict");
  }

  @Test
  void reportsWhatKeepsItFromComparing() {
    assertThat(module.places(diff("[1,,]", "{a: 1, a: 2}")))
        .containsExactly("a.json5:1:4 syntax/doubled-comma", "b.json5:1:8 lint/duplicate-key");
    assertThat(Sandbox.rules(module.diff("from=a.json5")))
        .containsExactly("config/nothing-to-check");
    assertThat(Sandbox.rules(diff("1", "1", "to=c.json"))).containsExactly("config/no-match");
  }

  @Test
  void infersNoFormatOrRequirementThatASampleLacks() {
    module
        .file("s/1.json", Json.of("{a: '2026-01-01', b: 'a@example.com', c: [], d: 'note: x'}"))
        .file("s/2.yaml", "a: '2026-02-30'\nb: null\nd: 1");
    assertThat(module.infer("includes=s/*", "output=s/schema.json").findings()).isEmpty();
    JsonValue schema = Json.value(module.read("s/schema.json"));
    assertThat(Json.at(schema, "/required")).isEqualTo(Json.of("['a', 'b', 'd']"));
    assertThat(Json.at(schema, "/properties"))
        .isEqualTo(
            Json.of(
                "{a: {type: 'string'}, b: {type: ['string', 'null'], format: 'email'}, c: {type:"
                    + " 'array'}, d: {type: ['string', 'integer']}}"));
    assertThat(
            module
                .check("includes=s/*", "schema=s/schema.json", "schemas=s/schema.json")
                .findings())
        .isEmpty();
  }

  @Test
  void overwritesASchemaOnlyIfAskedAndASampleNever() {
    module.file("a.json", "1");
    module.infer("output=schema.json");
    assertThat(module.infer("output=schema.json").findings()).isEmpty();
    module.file("a.json", "true");
    assertThat(module.places(module.infer("output=schema.json")))
        .containsExactly("schema.json transform/output-conflict");
    assertThat(module.read("schema.json")).contains("integer");
    assertThat(module.infer("output=schema.json", "overwrite").findings()).isEmpty();
    assertThat(module.read("schema.json")).contains("\"boolean\"").doesNotContain("object");
    assertThat(
            module.places(module.infer("includes=schema.json", "output=schema.json", "overwrite")))
        .containsExactly("schema.json transform/output-conflict");
    assertThat(module.places(module.infer("output=a.json", "overwrite")))
        .containsExactly("a.json transform/output-conflict");
  }

  @Test
  void takesNoLinkForAnotherSample() throws IOException {
    module.file("a.json", "1").infer("output=schema.json");
    Files.createSymbolicLink(module.path("b.json"), Path.of("a.json"));
    Files.createSymbolicLink(module.path("latest.json"), Path.of("schema.json"));
    module.log().clear();
    assertThat(module.infer("output=schema.json", "overwrite").findings()).isEmpty();
    assertThat(module.log()).contains("inferred a schema from 1 sample");
  }

  @Test
  void infersNothingFromNoSamplesOrBrokenOnes() {
    assertThat(Sandbox.rules(module.infer("output=schema.json")))
        .containsExactly("config/nothing-to-check");
    assertThat(
            Sandbox.rules(
                module.file("a.json", "1").file("b.json", "[1,]").infer("output=schema.json")))
        .containsExactly("syntax/trailing-comma");
    assertThat(module.path("schema.json")).doesNotExist();
  }
}

package dev.jsongate.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.Notice;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is checked where no file set names its files, and what the run says about the rest. */
class PresetTest {
  private static final String PRESET = "preset=recommended";

  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  @Test
  void namesTheYamlFilesThatTheDefaultSkips() {
    RunResult run = module.file("a.json", "1").file("config/app.yml", "a: [").check();

    assertThat(run.findings()).isEmpty();
    assertThat(run.notices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("config/app.yml", "<preset>recommended</preset>");
  }

  @Test
  void saysNothingOfYamlFilesThatAnotherExecutionChecks() {
    module.file("app.yml", "a: 1").withOtherExecution("", "includes=*.yml");

    assertThat(module.check().notices()).isEmpty();
  }

  @Test
  void countsValidatedDocumentsApartFromTheOthers() {
    RunResult run =
        module
            .file("s.json", "{}")
            .file("a.json", "{\"$schema\": \"s.json\"}")
            .file("b.jsonl", "1\n2\n")
            .check("includes=a.json,b.jsonl");

    assertThat(Summary.coverage(run))
        .isEqualTo("; 1 document validated against a schema, 2 checked for syntax only");
    assertThat(Json.at(Json.value(module.render(ReportFormat.JSON, run)), "/syntaxOnly"))
        .isEqualTo("2");
  }

  @Test
  void doesNotCallARunCleanThatCheckedNothing() {
    assertThat(Summary.counts(module.check())).isEqualTo("no file was checked");
  }

  @Test
  void selectsAllSyntaxesAndExamplesAndKeepsTheDefaultExclusions() {
    module
        .file("a.yml", "a: 1\na: 2\n")
        .file("b.toml", "a =\n")
        .file("c.md", "```json\n{\"a\": 1, ...}\n```\n\n```json\n{'a': 1}\n```\n")
        .file("src/test/d.yml", "[")
        .file("pnpm-lock.yaml", "[")
        .file("target/e.yml", "[");

    assertThat(module.places(module.check(PRESET)))
        .extracting(place -> place.replaceFirst(":\\d+ .*", ""))
        .containsExactly("a.yml:2", "b.toml:1", "c.md:6");
  }

  @Test
  void skipsAndCountsHelmTemplates() {
    RunResult run =
        module
            .file("chart/Chart.yaml", "name: shop\n")
            .file("chart/templates/a.yaml", "{{- if .Values.on }}\na: 1\n{{- end }}\n")
            .check(PRESET);

    assertThat(run.findings()).isEmpty();
    assertThat(Summary.details(run)).contains("1 template skipped");
  }

  @Test
  void offersToFetchTheSchemasOfWellKnownFilesAndThenUsesThem() {
    module
        .file(".github/workflows/ci.yml", "name: 1\n")
        .file("target/remote/github-workflow.json", "{\"required\": [\"jobs\"]}");

    RunResult before = module.check(PRESET, "failOn=warning");
    RunResult after =
        module.check(PRESET, "schemaMappings=https://www.schemastore.org/=target/remote");

    assertThat(before.findings()).isEmpty();
    assertThat(Summary.awaitingFetch(before).orElseThrow())
        .startsWith("1 file waits for fetch-schemas")
        .contains("mvn jsongate:fetch-schemas");
    assertThat(Sandbox.rules(after)).containsExactly("schema/required");
    assertThat(Summary.awaitingFetch(after)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"https://example.com/s.json", "node_modules/tool/schema.json", "target/s.json"})
  void onlyWarnsOfASchemaThatIsNotAvailableYet(String schema) {
    module.file("a.yml", "$schema: " + schema + "\n");

    assertThat(module.check(PRESET).findings())
        .singleElement()
        .matches(found -> found.rule().equals("config/unfetched-schema") && !found.isError());
  }

  @Test
  void readsPlaceholdersOnlyInResourcesThatMavenFilters() {
    String text = "version: @project.version@\nport: 1\nport: 2\n";
    module.file("filtered/app.yml", text).file("plain/app.yml", text).filtering("filtered/**");

    assertThat(module.places(module.check(PRESET)))
        .extracting(place -> place.replaceFirst(":\\d+ .*", ""))
        .containsExactly("filtered/app.yml:3", "plain/app.yml:1");
  }

  private static String set(String body) {
    return "<fileSets><fileSet>" + body + "</fileSet></fileSets>";
  }

  @Test
  void checksTheStyleOfTheFilesThatNoSetTakes() {
    module
        .file("a.json", "[1]\n")
        .file("b.json", "[ 1 ]\n")
        .configure("<fileSets><fileSet><includes>a.json</includes></fileSet></fileSets>");

    assertThat(module.places(module.check(PRESET, "style=fit")))
        .containsExactly("b.json:1:2 format/style");
  }

  @Test
  void staysOnBesideAFileSet() {
    module.file("a.json", "1").file("b.yml", "a: [").configure(set("<includes>a.json</includes>"));

    assertThat(module.places(module.check(PRESET))).singleElement().asString().startsWith("b.yml");
    assertThat(module.check().findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<excludes>data/b.json</excludes>",
        "<includes>data/*</includes><excludes>data/b.json</excludes>",
        "<includes>data/b.json</includes><expect>invalid</expect>",
        "<includes>data/b.json</includes><syntax>jsonc</syntax>"
      })
  void doesNotTakeAFileThatASetTreatsOtherwise(String set) {
    module.file("data/a.json", "1").file("data/b.json", "[1,]").configure(set(set));

    assertThat(module.check(PRESET).findings()).isEmpty();
  }

  @Test
  void doesNotTakeANegativeTestOfAnotherExecution() {
    module
        .file("a.json", "1")
        .file("b.json", "[1,]")
        .configure(set("<includes>a.json</includes>"))
        .withOtherExecution(set("<includes>b.json</includes><expect>invalid</expect>"));

    assertThat(module.check(PRESET).findings()).isEmpty();
  }

  @Test
  void givesASetWithoutIncludesYamlAndTomlButNoPages() {
    module
        .file("s.json", "{\"required\": [\"id\"]}")
        .file("data/a.yml", "b: 1")
        .file("data/b.toml", "b = 1")
        .file("data/c.md", "```json\n{}\n```\n")
        .configure(set("<directory>data</directory><schema>s.json</schema>"));

    assertThat(module.places(module.check(PRESET, "examples=strict")))
        .containsExactly("data/a.yml:1:1 schema/required", "data/b.toml:1:1 schema/required");
  }

  @Test
  void appliesItsDefaultsToTheFilesOfASet() {
    module
        .file("a.md", "```json\n{\"a\": 1, ...}\n```\n")
        .configure(set("<includes>a.md</includes>"));

    assertThat(module.check().findings()).isNotEmpty();
    assertThat(module.check(PRESET).findings()).isEmpty();
    assertThat(module.check(PRESET, "includes=a.md").findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "classpath:s.json, doesn't exist",
    "urn:shop:order, doesn't exist",
    "https://example.com/prot.json, did you mean \"port.json\""
  })
  void failsOnASchemaThatNothingWillProvide(String schema, String text) {
    module.file("schemas/port.json", "{}").file("a.yml", "$schema: " + schema + "\n");
    RunResult run = module.check(PRESET, "schemaMappings=https://example.com/=schemas");

    assertThat(run.findings()).singleElement().matches(ReportedFinding::isError);
    assertThat(module.console(run)).contains(text);
  }

  @Test
  void onlyWarnsOfASchemaInAnIgnoredOrMappedBuildDirectory() {
    module
        .file(".gitignore", "generated/\n")
        .file("a.yml", "$schema: generated/s.json\n")
        .file("b.yml", "$schema: https://example.com/s.json\n");

    assertThat(
            Sandbox.rules(
                module.check(PRESET, "schemaMappings=https://example.com/=target/schemas")))
        .containsExactly("config/unfetched-schema", "config/unfetched-schema");
  }

  @Test
  void failsOnAnUnfetchedSchemaOfAFileThatAPatternNames() {
    module.file("a.yml", "$schema: https://example.com/s.json\n");

    assertThat(module.check(PRESET, "includes=a.yml").findings())
        .singleElement()
        .matches(ReportedFinding::isError);
  }

  @Test
  void ignoresASchemaThatOnlyAnEditorHas() {
    module.file("theme.json", "{\"$schema\": \"vscode://schemas/color-theme\"}");

    assertThat(module.check("includes=theme.json").findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "<allowEmpty>true</allowEmpty>",
    "<schema>s.json</schema>",
    "<syntax>json5</syntax>",
    "<spring>true</spring>"
  })
  void takesThePagesWhateverASetWithoutPatternsTakes(String option) {
    module
        .file("s.json", "{}")
        .file("a.md", "```json\n[1,]\n```\n")
        .file("b.json", "1")
        .configure(set(option));

    assertThat(Sandbox.rules(module.check(PRESET))).containsExactly("syntax/trailing-comma");
  }
}

package dev.jsongate.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.parse.LineChunks;
import dev.jsongate.engine.Gate;
import dev.jsongate.engine.Invocation;
import dev.jsongate.engine.Runner;
import dev.jsongate.engine.config.Goal;
import dev.jsongate.engine.schemas.SharedSchemas;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test changes one thing that a cached result depends on, and nothing else. */
class StaleResultsTest {
  private static final String OBJECT = "{\"type\": \"object\"}";
  private static final String ARRAY = "{\"type\": \"array\"}";

  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  /** Returns the findings after the change, which must be other ones, and those of a clean run. */
  private String after(Runnable change, String... properties) {
    String before = module.console(module.check(properties));
    assertThat(module.console(module.check(properties))).isEqualTo(before);
    assertThat(module.cacheUse())
        .as("before the change")
        .containsPattern("had ([1-9]\\d*) of \\1 ");
    change.run();
    String after = module.console(module.check(properties));
    String[] uncached =
        Stream.concat(Stream.of(properties), Stream.of("cache=false")).toArray(String[]::new);

    assertThat(after).isNotEqualTo(before).isEqualTo(module.console(module.check(uncached)));
    return after;
  }

  private void delete(String name) {
    assertThat(module.path(name).toFile().delete()).isTrue();
  }

  @Test
  void editorConfig() {
    module.file("a.json", "[\n  1\n]\n");

    assertThat(
            after(() -> module.file(".editorconfig", "[*]\nindent_size = 4\n"), "style=expanded"))
        .contains("format/style");
  }

  @Test
  void theBaseline() {
    module.file("a.json", "{\"a\": 1, \"a\": 2}").check("updateBaseline");

    assertThat(after(() -> delete(".jsongate/baseline.json"))).contains("lint/duplicate-key");
  }

  @Test
  void theCatalog() {
    String catalog = "{\"schemas\": [{\"fileMatch\": [\"%s\"], \"url\": \"s.json\"}]}";
    module
        .file("a.json", "1")
        .file("s.json", OBJECT)
        .file("catalog.json", catalog.formatted("b.json"));

    assertThat(
            after(
                () -> module.file("catalog.json", catalog.formatted("a.json")),
                "includes=a.json",
                "catalog=catalog.json"))
        .contains("schema/type");
  }

  @Test
  void theFilesThatASchemaVariableCanChoose() {
    module.file("a.json", "{\"v\": 2}").file("s/v1.json", OBJECT);

    assertThat(
            after(() -> module.file("s/v2.json", ARRAY), "includes=a.json", "schema=s/v{/v}.json"))
        .contains("schema/type");
  }

  @Test
  void aSchemaBehindAReference() {
    module
        .file("a.json", "{}")
        .file("s.json", "{\"$ref\": \"part.json\"}")
        .file("part.json", OBJECT);

    assertThat(after(() -> module.file("part.json", ARRAY), "includes=a.json", "schema=s.json"))
        .contains("schema/type");
  }

  @Test
  void aSchemaThatIsDeleted() {
    module.file("a.json", "{\"$schema\": \"s.json\"}").file("s.json", OBJECT);

    assertThat(after(() -> delete("s.json"), "includes=a.json")).contains("unresolved-ref");
  }

  @Test
  void aSchemaThatWasMissing() {
    module.file("a.json", "{\"$schema\": \"s.json\"}");

    assertThat(after(() -> module.file("s.json", ARRAY), "includes=a.json"))
        .contains("schema/type");
  }

  @Test
  void aFileThatAMissingSchemaMayHaveMeant() {
    module.file("a.json", "{\"$schema\": \"order.json\"}");

    assertThat(after(() -> module.file("orders.json", OBJECT), "includes=a.json"))
        .contains("did you mean");
  }

  @Test
  void anIgnoreRuleForAMissingSchema() {
    module.file("a.json", "{\"$schema\": \"generated/s.json\"}").file(".gitignore", "generated/\n");

    assertThat(after(() -> module.file(".gitignore", "other/\n"))).contains("unresolved-ref");
  }

  @Test
  void aNewSchemaWithAnId() {
    module.file("a.json", "{\"$schema\": \"urn:order\"}").file("s/other.json", OBJECT);

    assertThat(
            after(
                () -> module.file("s/order.json", "{\"$id\": \"urn:order\", \"type\": \"array\"}"),
                "includes=a.json",
                "schemas=s/*"))
        .contains("schema/type");
  }

  @Test
  void aSchemaThatIsOnlyLinted() {
    module.file("s.json", OBJECT);

    assertThat(after(() -> module.file("s.json", "{\"tpye\": \"object\"}"), "schemas=s.json"))
        .contains("unknown-keyword");
  }

  @Test
  void aSchemaThatComesIntoUse() {
    module
        .file("a.json", "{\"$schema\": \"s.json\"}")
        .file("s.json", OBJECT)
        .file("t.json", "{\"tpye\": \"object\"}")
        .file("b.json", "{}");

    assertThat(
            after(
                () -> module.file("b.json", "{\"$schema\": \"t.json\"}"), "includes=a.json,b.json"))
        .contains("unknown-keyword");
  }

  @Test
  void theOldVersionOfASchema() {
    module.file("s.json", OBJECT).file("old/s.json", OBJECT);

    assertThat(after(() -> module.file("old/s.json", ARRAY), "schemas=*.json", "against=dir:old"))
        .contains("compat/breaking");
  }

  @Test
  void anOldSchemaThatHasNoNewVersion() {
    module.file("s.json", OBJECT).file("old/s.json", OBJECT);

    assertThat(after(() -> module.file("old/t.json", ARRAY), "schemas=*.json", "against=dir:old"))
        .contains("compat/removed");
  }

  @Test
  void aFileThatAPageIncludes() {
    module
        .file("a.adoc", "[source,json]\n----\ninclude::part.txt[]\n----\n")
        .file("part.txt", "[1]");

    assertThat(after(() -> module.file("part.txt", "[1,]"), "includes=a.adoc"))
        .contains("trailing-comma");
  }

  @Test
  void theChartOfATemplate() {
    module
        .file("chart/Chart.yaml", "name: shop\n")
        .file("chart/templates/a.yaml", "name: '{{ name }}'\nname: 2\n");

    assertThat(after(() -> delete("chart/Chart.yaml"), "preset=recommended")).contains("a.yaml");
  }

  @Test
  void whetherMavenFiltersTheFile() {
    module.file("a.json", "[@port@]");

    assertThat(after(() -> module.filtering("*.json"))).isEmpty();
  }

  @Test
  void theSetThatAFileIsIn() {
    String sets =
        "<fileSets><fileSet><includes>a.json</includes><rules><duplicate-key>%s</duplicate-key></rules></fileSet></fileSets>";
    module.file("a.json", "{\"a\": 1, \"a\": 2}").configure(sets.formatted("off"));

    assertThat(after(() -> module.configure(sets.formatted("error")))).contains("duplicate-key");
  }

  @Test
  void aRegularExpressionOfAFormat() {
    String formats = "<stringFormats><code>%s</code></stringFormats>";
    module
        .file("a.json", "\"a\"")
        .file("s.json", "{\"format\": \"code\"}")
        .configure(formats.formatted("a"));

    assertThat(
            after(
                () -> module.configure(formats.formatted("b")), "includes=a.json", "schema=s.json"))
        .contains("schema/format");
  }

  @Test
  void theRecordsOfALargeFile() {
    String records = "[1]\n".repeat(LineChunks.CHUNK_BYTES / 3);
    module.file("a.jsonl", records + "[2]\n");

    assertThat(after(() -> module.file("a.jsonl", records + "[,]\n"))).contains("syntax/");
  }

  @Test
  void theBuildOfThePlugin() {
    module.file("a.yaml", "1").check("includes=a.yaml");
    Runner same = module.runner("includes=a.yaml");
    List<String> log = new ArrayList<>();
    new Runner(
            same.modules(),
            new Invocation(
                "newer", "mvn fix", log::add, log::add, new SharedSchemas(), module::index))
        .run(new Gate(Goal.CHECK.checks()));

    assertThat(log).singleElement().asString().contains("had 0 of");
  }

  @Test
  void theCommandThatFixes() {
    module.file("a.json", "[ 1]").check("style=fit");
    Invocation wrapper =
        new Invocation(
            "test", "./mvnw fix", line -> {}, line -> {}, new SharedSchemas(), module::index);

    assertThat(
            module.console(
                new Runner(module.runner("style=fit").modules(), wrapper)
                    .run(new Gate(Goal.CHECK.checks()))))
        .contains("./mvnw fix");
  }

  @Test
  void aSchemaIsNotLintedAgainForOneMoreDocument() {
    module.file("d/a.json", "{}").file("s.json", OBJECT).check("includes=d/*", "schema=s.json");
    module.file("d/b.json", "{}").check("includes=d/*", "schema=s.json");

    assertThat(module.cacheUse()).contains("had 2 of 3 results");
  }

  @Test
  void aChangedSchemaLeavesTheResultsOfOtherSchemas() {
    module
        .file("a.json", "{\"$schema\": \"s/a.json\"}")
        .file("b.json", "{\"$schema\": \"s/b.json\"}")
        .file("s/a.json", OBJECT)
        .file("s/b.json", OBJECT)
        .check("includes=*.json");
    module.file("s/b.json", "{}").check("includes=*.json");
    assertThat(module.cacheUse()).contains("had 1 of 3 results");

    module.check("includes=*.json");
    assertThat(module.cacheUse()).contains("had 3 of 3 results, and no schema was loaded");
  }
}

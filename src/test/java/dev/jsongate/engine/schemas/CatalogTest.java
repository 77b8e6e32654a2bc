package dev.jsongate.engine.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          *.order.json              ; a/b.order.json          ; true
          v[0-9].json               ; v7.json                 ; true
          v[!0-9].json              ; v7.json                 ; false
          **/forms/!(config).yml    ; .github/forms/bug.yml   ; true
          **/forms/!(config).yml    ; .github/forms/config.yml; false
          @(a|b).json               ; b.json                  ; true
          app.{yml,yaml}            ; app.yaml                ; true
          /top.json                 ; top.json                ; true
          /top.json                 ; a/top.json              ; false
          tasks/*.json              ; a/tasks/b.json          ; true
          outer/**/*.json           ; a.json                  ; false
          """)
  void matchesAsEditorsDoWithinTheRepository(String pattern, String file, boolean matches) {
    RunResult run =
        withCatalog(pattern).file(file, "1").check("includes=" + file, "catalog=catalog.json");

    assertThat(Sandbox.rules(run)).isEqualTo(matches ? List.of("schema/type") : List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"v[0-9.json", "{a,b.json", "[[:digit:]].json"})
  void warnsAtAPatternThatItCannotRead(String pattern) {
    Sandbox module = withCatalog(pattern).file("a.json", "1");

    assertThat(Sandbox.rules(module.check("includes=a.json", "catalog=catalog.json")))
        .containsExactly("config/catalog-pattern");
    assertThat(
            module
                .check("includes=a.json", "catalog=catalog.json", "rules=catalog-pattern=off")
                .findings())
        .isEmpty();
  }

  @Test
  void saysThatTheCatalogChoseTheSchema() {
    Sandbox module = withCatalog("a.json").file("a.json", "1");

    assertThat(module.console(module.check("includes=a.json", "catalog=catalog.json")))
        .contains("the catalog chose this schema for a.json");
  }

  private Sandbox withCatalog(String pattern) {
    return new Sandbox(directory.resolve("outer/repository"))
        .file("s.json", "{\"type\": \"null\"}")
        .file(
            "catalog.json",
            Json.of("{schemas: [{fileMatch: ['" + pattern + "'], url: 's.json'}]}"));
  }
}

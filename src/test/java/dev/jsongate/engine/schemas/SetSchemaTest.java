package dev.jsongate.engine.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetSchemaTest {
  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module =
        new Sandbox(directory)
            .file("schemas/order.json", "{\"type\": \"object\"}")
            .file("schemas/user.json", "{\"type\": \"string\"}");
  }

  @Test
  void choosesByTheNameUpToItsFirstDot() {
    module.file("d/order.dev.json", "{}").file("d/user.dev.json", "{}").file("d/ordre.json", "{}");

    RunResult run = module.check("includes=d/*", "schema=schemas/{name}.json");

    assertThat(module.places(run))
        .containsExactly(
            "d/ordre.json:1:1 schema/unknown-version", "d/user.dev.json:1:1 schema/type");
    assertThat(run.findings().get(0).help()).contains("order");
  }

  @Test
  void choosesByTheDirectory() {
    module.file("d/order/a.json", "{}").file("d/user/a.json", "{}");

    assertThat(module.places(module.check("includes=d/**", "schema=schemas/{dir}.json")))
        .containsExactly("d/user/a.json:1:1 schema/type");
  }

  @Test
  void appliesTheSetsRulesToItsSchema() {
    module
        .file("a.json", "1")
        .file("s.json", "{\"titel\": 1}")
        .configure(
            """
            <fileSets><fileSet>
              <includes>a.json</includes><schema>s.json</schema>
              <rules><unknown-keyword>error</unknown-keyword></rules>
            </fileSet></fileSets>
            """);

    assertThat(module.check().findings()).singleElement().matches(ReportedFinding::isError);
  }

  @Test
  void letsTheBaselineOrAnExcludeTakeAnInvalidSchemaThatValidatesNothing() {
    module.file("schemas/old.json", "{\"type\": \"strng\"}");
    String[] schemas = {"schemas=schemas/*", "rules=missing-draft=off"};

    assertThat(module.check(schemas).findings())
        .singleElement()
        .extracting(ReportedFinding::help)
        .asString()
        .contains("<schemaExcludes>");
    assertThat(module.check(schemas[0], schemas[1], "schemaExcludes=**/old.json").findings())
        .isEmpty();
    module.check(schemas[0], schemas[1], "updateBaseline");
    assertThat(module.check(schemas).findings()).isEmpty();
  }
}

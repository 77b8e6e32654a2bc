package dev.jsongate.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.RunResult;
import dev.jsongate.source.Locations;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpringFilesTest {
  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module =
        new Sandbox(directory)
            .file("src/main/resources/application.yml", "")
            .file("src/main/resources/application.json", "{}")
            .file("src/main/resources/config/bootstrap-dev.yaml", "")
            .file("src/main/resources/openapi.yaml", "")
            .file("src/main/resources/application-eu.properties", "")
            .file("src/main/resources/messages.properties", "")
            .file("deploy/application.properties", "")
            .file("served/stock.properties", "")
            .file("deploy/application.yaml", "")
            .file("served/orders.yml", "");
  }

  private List<String> springFiles(String... properties) {
    ConfiguredModule configured = module.module(properties);
    return Selection.of(List.of(configured)).get(0).selectFiles().stream()
        .filter(SelectedFile::isSpringConfiguration)
        .map(file -> Locations.relative(module.path(""), file.path()))
        .sorted()
        .toList();
  }

  @Test
  void thePresetKnowsThemByNameAndPlace() {
    assertThat(springFiles("preset=recommended"))
        .containsExactly(
            "src/main/resources/application-eu.properties",
            "src/main/resources/application.yml",
            "src/main/resources/config/bootstrap-dev.yaml");
    assertThat(springFiles("includes=**/*.yml")).isEmpty();
  }

  @Test
  void aFileSetMarksOtherFilesOrTakesTheMarkAway() {
    module.configure(
        """
        <fileSets>
          <fileSet><directory>served</directory><spring>true</spring></fileSet>
          <fileSet><includes><include>**/config/*</include></includes><spring>false</spring></fileSet>
        </fileSets>
        """);

    assertThat(springFiles()).containsExactly("served/orders.yml", "served/stock.properties");
    assertThat(springFiles("preset=recommended"))
        .containsExactly(
            "served/orders.yml",
            "served/stock.properties",
            "src/main/resources/application-eu.properties",
            "src/main/resources/application.yml");
  }

  @Test
  void otherPropertiesFilesAreReadOnlyIfASetAsks() {
    module
        .file("src/main/resources/messages.properties", "a=1\na=2")
        .file("deploy/application.properties", "a=1\na=2");

    RunResult byDefault = module.check("preset=recommended");

    assertThat(byDefault.findings()).isEmpty();
    assertThat(module.skipped(byDefault))
        .containsExactly("deploy/application.properties not-selected");
    assertThat(Sandbox.rules(module.check("includes=**/*.properties")))
        .containsExactly("lint/duplicate-key", "lint/duplicate-key");
  }
}

package dev.jsongate.check.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.jsongate.finding.Words;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The findings in a YAML file depend on the program that reads it. */
class YamlReadersTest {
  private static final String SPRING = "spring/application.yml";
  private static final String VALUES = "chart/values-prod.yaml";

  @TempDir Path directory;
  private Sandbox module;

  @BeforeEach
  void selectYaml() {
    module =
        new Sandbox(directory)
            .file("any.yaml", "a: 1")
            .file(SPRING, "a: 1")
            .configure(
                """
                <fileSets>
                  <fileSet><includes><include>**/*.yaml</include></includes></fileSet>
                  <fileSet>
                    <includes><include>**/*.yml</include></includes><spring>true</spring>
                  </fileSet>
                </fileSets>
                """);
  }

  /** Each column has the level and rule of the one finding, or a dash. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          # The text                      ¦ Any program          ¦ Spring Boot          ¦ A manifest
          a: [b?c]                        ¦ warning unportable   ¦ error unportable     ¦ warning unportable
          a:→b                            ¦ warning tab          ¦ error tab            ¦ warning tab
          on-profile: !prod               ¦ warning missing-value ¦ error missing-value ¦ warning missing-value
          password: &7kQ                  ¦ warning missing-value ¦ warning missing-value ¦ warning missing-value
          a: !vault b                     ¦ -                    ¦ error unportable     ¦ -
          a: {3.1: b, 3.10: c}            ¦ warning equal-keys   ¦ error equal-keys     ¦ warning equal-keys
          a: 2026-01-31                   ¦ -                    ¦ -                    ¦ -
          country: NO                     ¦ warning version      ¦ warning version      ¦ warning version
          confirm: Y                      ¦ -                    ¦ -                    ¦ warning version
          at: {x: 1, y: 2}                ¦ -                    ¦ -                    ¦ warning version
          closes: 21:30                   ¦ warning version      ¦ warning version      ¦ -
          month: 08                       ¦ warning version      ¦ -                    ¦ -
          defaultMode: 0640               ¦ warning version      ¦ warning version      ¦ -
          branch: 0417                    ¦ warning version      ¦ warning version      ¦ warning version
          cache: {enabled: yes}           ¦ warning version      ¦ -                    ¦ -
          spring.main: {banner-mode: off} ¦ warning version      ¦ -                    ¦ warning version
          logging.level.a.properties: OFF ¦ warning version      ¦ -                    ¦ warning version
          spring.web.locale: no           ¦ warning version      ¦ warning version      ¦ warning version
          id: 9007199254740993            ¦ warning unsafe-number ¦ -                   ¦ -
          id: 31415926535897932384626     ¦ warning unsafe-number ¦ -                   ¦ warning unsafe-number
          pi: 3.1415926535897932384626    ¦ warning unsafe-number ¦ warning unsafe-number ¦ warning unsafe-number
          """)
  void reportsWhatMattersToTheReader(String line, String any, String spring, String manifest) {
    String text = line.replace('→', '\t') + "\n";
    module
        .file("any.yaml", text)
        .file(SPRING, text)
        .file("manifest.yaml", "apiVersion: example.com/v1\nkind: Shop\n" + text);
    RunResult run = module.check();

    assertThat(List.of("any.yaml", SPRING, "manifest.yaml"))
        .map(file -> findingsIn(file, run))
        .containsExactly(any, spring, manifest);
  }

  @Test
  void ignoresTheVersionDirectiveInSpringFiles() {
    String text = "%YAML 1.2\n---\ncountry: NO\n";
    RunResult run = module.file("any.yaml", text).file(SPRING, text).check();

    assertThat(findingsIn("any.yaml", run)).isEqualTo("-");
    assertThat(findingsIn(SPRING, run)).isEqualTo("warning version");
  }

  @Test
  void limitsNestingInSpringFilesAsSnakeYamlDoes() {
    module.file(SPRING, "a: " + "[".repeat(49) + "1" + "]".repeat(49));
    assertThat(findingsIn(SPRING, module.check())).isEqualTo("-");

    module.file(SPRING, "a: " + "[".repeat(50) + "1" + "]".repeat(50));
    assertThat(findingsIn(SPRING, module.check())).isEqualTo("error unportable");
  }

  @Test
  void letsTheUserSetTheLevelInSpringFilesToo() {
    RunResult run = module.file(SPRING, "a:\tb").check("rules=yaml-tab=warning");

    assertThat(findingsIn(SPRING, run)).isEqualTo("warning tab");
  }

  @Test
  void readsValuesAsHelmDoesOnceTheyAreInAChart() {
    module.file(VALUES, "confirm: n\nid: 9007199254740993\n");
    assertThat(findingsIn(VALUES, module.check())).isEqualTo("warning unsafe-number");

    module.file("chart/Chart.yaml", "name: shop\n");
    assertThat(findingsIn(VALUES, module.check()))
        .isEqualTo("warning version, warning unsafe-number");
  }

  @ParameterizedTest
  @CsvSource({"!7kQuince", "&7kQuince", "&7k.Quince", "!7kQuince x", "[7k?Quince]", "*.Quince"})
  void masksAPasswordThatIsMisread(String password) {
    RunResult run = module.file(SPRING, "password: " + password + "\n").check();

    assertThat(run.findings()).hasSize(1);
    assertThat(module.console(run)).doesNotContain("Quince");
  }

  private String findingsIn(String file, RunResult run) {
    List<String> found =
        run.findings().stream()
            .filter(finding -> module.path(file).toString().equals(finding.location().file()))
            .map(finding -> Words.of(finding.severity()) + " " + finding.rule())
            .map(finding -> finding.replaceFirst("lint/(yaml-)?", ""))
            .toList();
    return found.isEmpty() ? "-" : String.join(", ", found);
  }

  @Test
  void takesSpringsSwitchesAsMeantAlsoOutsideResources(@TempDir Path elsewhere) {
    String text = "spring:\n  main: {banner-mode: off}\n";
    Sandbox scripts =
        new Sandbox(elsewhere)
            .file("conf/application.yml", text + "country: NO\n")
            .file("conf/other.yml", text);

    assertThat(scripts.check("includes=conf/*").findings())
        .extracting(ReportedFinding::pointer)
        .containsExactly("/country", "/spring/main/banner-mode");
  }

  /** Micronaut and Ktor have files of that name and with those keys too. */
  @Test
  void givesNoErrorOfSpringsToAFileThatOnlyLooksLikeOne(@TempDir Path elsewhere) {
    Sandbox other =
        new Sandbox(elsewhere)
            .file("conf/application.yml", "server:\n  port: !env PORT\n  paths: [/a?b]\n");

    assertThat(other.check("includes=conf/*").findings())
        .extracting(ReportedFinding::rule, ReportedFinding::isError)
        .containsExactly(tuple("lint/yaml-unportable", false));
  }
}

package dev.jsongate.engine.collect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoreCommentsTest {
  private static final String BIG = "98765432109876543210";
  private static final String UNUSED = "config/unused-ignore";

  private Sandbox module;

  @BeforeEach
  void start(@TempDir Path directory) {
    module =
        new Sandbox(directory)
            .configure("<fileSets><fileSet><includes>d/*</includes></fileSet></fileSets>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.yaml  | a: BIG # jsongate: ignore unsafe-number
          a.yaml  | ' # jsongate: ignore lint/unsafe-number -- an id, no number~a: BIG'
          a.yaml  | ' # jsongate: ignore unsafe-number~#jsongate:ignore yaml-version~a: [BIG, NO]'
          a.yaml  | a: [BIG, NO] # jsongate: ignore unsafe-number, yaml-version
          a.jsonc | [BIG] // jsongate: ignore unsafe-number
          a.json5 | /* jsongate: ignore unsafe-number */~[BIG]
          a.toml  | a = 9007199254740993 # jsongate: ignore unsafe-number
          a.md    | <!-- jsongate: ignore unsafe-number -- on purpose -->~```json~[1,~BIG]~```
          a.md    | <!-- jsongate: partial ignore unsafe-number -->~```json~[BIG, ...]~```
          a.md    | > ```jsonc~> // jsongate: ignore unsafe-number~> [BIG]~> ```
          a.md    | Write `# jsongate: ignore unsafe-number` there.
          a.adoc  | // jsongate: ignore unsafe-number~[source,json]~----~[BIG]~----
          """)
  void hideTheirRuleOnTheirLine(String name, String text) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      module.file("d/" + name, text.replace("BIG", BIG).replace("~", lineEnd) + lineEnd);

      assertThat(module.check("rules=unsafe-number=error").findings()).isEmpty();
    }
  }

  @Test
  void hideNoOtherLineOrRuleAndDoNothingInAString() {
    module.file(
        "d/a.yaml",
        """
        a: NO # jsongate: ignore yaml-version
        b: NO
        c: ["# jsongate: ignore yaml-version", NO]
        d: |
          # jsongate: ignore yaml-version
        e: NO # jsongate: ignore unsafe-number
        """);

    assertThat(module.check().findings())
        .extracting(finding -> finding.location().line() + " " + finding.rule())
        .containsExactly(
            "2 lint/yaml-version", "3 lint/yaml-version", "6 lint/yaml-version", "6 " + UNUSED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          schema/type    | "schema/type" can't be configured, so a comment can't ignore it
          trailing-comma | "trailing-comma" can't be configured, so a comment can't ignore it
          yaml-verison   | did you mean "yaml-version"?
          -- why         | this comment names no rule
          """)
  void sayWhyTheyHideNothing(String rule, String explanation) {
    module
        .file("s.json", "{\"type\": \"array\"}")
        .file("d/a.yaml", "a: 1 # jsongate: ignore " + rule + "\n");

    RunResult run =
        module
            .configure(
                "<fileSets><fileSet><includes>d/*</includes><schema>s.json</schema></fileSet></fileSets>")
            .check();

    assertThat(Sandbox.rules(run)).containsExactly("schema/type", UNUSED);
    assertThat(run.findings().get(1).messageWithHelp()).contains(explanation);
  }

  @Test
  void hideWhatACheckOfTheModuleFindsAlsoFromTheCache() {
    module
        .configure("<schemas>s.yaml</schemas>")
        .file(
            "s.yaml",
            """
            typ: object # jsongate: ignore unknown-keyword
            title: a # jsongate: ignore unknown-keyword
            """);

    for (int run = 0; run < 2; run++) {
      assertThat(module.check().findings())
          .extracting(finding -> finding.location().line() + " " + finding.rule())
          .containsExactly("2 " + UNUSED);
    }
  }

  @Test
  void areNotUnusedInAGoalThatDoesNotLookForTheirRule() {
    module.file("d/a.jsonc", "[1] // jsongate: ignore unsafe-number\n");

    assertThat(Sandbox.rules(module.run(Goal.CANONICALIZE))).doesNotContain(UNUSED);
    assertThat(Sandbox.rules(module.run(Goal.LINT))).containsExactly(UNUSED);
  }

  @Test
  void keepFixFromChangingTheirLine() {
    module.file(
        "d/a.jsonc", "{\"a\": 1,\n\"a\": 1, // jsongate: ignore duplicate-key\n\"b\": 1}\n");
    String before = module.read("d/a.jsonc");

    assertThat(module.check("fix").findings()).isEmpty();
    assertThat(module.read("d/a.jsonc")).isEqualTo(before);
  }

  @Test
  void doNothingInAStringOfAFileThatIsWellFormedOnlyWithoutItsPlaceholders() {
    module.file(
        "d/a.yaml",
        """
        a: @name@
        b: ["# jsongate: ignore yaml-version ", NO]
        c: NO # jsongate: ignore yaml-version
        """);

    assertThat(module.places(module.check("placeholders")))
        .containsExactly("d/a.yaml:2:41 lint/yaml-version");
  }
}

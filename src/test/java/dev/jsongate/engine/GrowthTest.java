package dev.jsongate.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small file must not cause far more work than its size suggests. */
class GrowthTest {
  private static final String LONG_TEXT = "x".repeat(100_000);

  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  private void aliases(String value, int count) {
    module.file(
        "a.yaml", "a: &a " + value.formatted(LONG_TEXT) + "\nb:\n" + "- *a\n".repeat(count));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "[%s]", "{? %s : 1}", "{? !!str %s : 1}"})
  void theLimitOnAliasesCountsTheirText(String value) {
    aliases(value, 990);
    assertThat(module.check("includes=a.yaml").findings()).isEmpty();

    aliases(value, 1_010);
    assertThat(Sandbox.rules(module.check("includes=a.yaml"))).containsExactly("limit/aliases");
  }

  @Test
  void noGoalExpandsMoreTextThanThat() {
    aliases("%s", 5_000);
    module.file("b.yaml", "a: 1\n");

    assertThat(Sandbox.rules(module.infer("includes=a.yaml", "output=s.json")))
        .containsExactly("limit/aliases");
    assertThat(Sandbox.rules(module.diff("from=b.yaml", "to=a.yaml")))
        .containsExactly("limit/aliases");
    module.configure(
        "<fileSets><fileSet><includes>a.yaml</includes><sealed>true</sealed></fileSet></fileSets>");
    assertThat(Sandbox.rules(module.seal())).containsExactly("limit/aliases");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "sarif"})
  void everyExampleWithoutASecretHasItsDiff(String report) {
    module.file("a.md", "```json\n{\"port\":   80}\n```\n".repeat(30));

    RunResult run = module.check("includes=a.md", "style=fit", "reports=" + report);

    assertThat(run.findings()).hasSize(30).allMatch(finding -> !finding.diff().isEmpty());
  }

  @Test
  void aFixIsKeptOnlyForSarifAndItsDiffIsMaskedEitherWay() {
    module.file("a.json", "{\"port\":   80}\n").file("b.json", "{\"password\":   \"swordfish\"}\n");

    RunResult without = module.check("style=fit");
    RunResult with = module.check("style=fit", "reports=sarif");

    assertThat(without.findings()).hasSize(2).allMatch(finding -> finding.remedy() == null);
    assertThat(with.findings())
        .map(finding -> finding.remedy() != null)
        .containsExactly(true, false);
    assertThat(module.console(without))
        .isEqualTo(module.console(with))
        .contains("+{ \"password\": \"*********\" }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "sarif"})
  void onlyTheFirstDiffsOfAPageAreSearchedForSecrets(String report) {
    module.file("a.md", "```json\n{\"password\":   \"swordfish\"}\n```\n".repeat(30));

    RunResult run = module.check("includes=a.md", "style=fit", "reports=" + report);

    assertThat(run.findings()).hasSize(30);
    assertThat(run.findings()).filteredOn(finding -> !finding.diff().isEmpty()).hasSize(10);
    assertThat(module.console(run) + module.render(ReportFormat.SARIF, run))
        .doesNotContain("swordfish");
  }
}

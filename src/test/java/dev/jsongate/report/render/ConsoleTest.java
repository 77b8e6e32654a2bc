package dev.jsongate.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleTest {
  @TempDir Path directory;

  private List<String> lines(String text) {
    Sandbox module = new Sandbox(directory).file("a.json", text);
    return module.console(module.check()).lines().toList();
  }

  @Test
  void linesTheCaretUpUnderTabsAndWideCharacters() {
    assertThat(lines("[\t\"日本😀e\u0301\", NaN]"))
        .containsSequence(
            "a.json:[1,12] NaN is not a JSON number [syntax/nan]",
            "    1 | [    \"日本😀e\u0301\", NaN]",
            "      |                 ^^^");
  }

  @Test
  void cutsALongLineAroundTheFinding() {
    List<String> lines = lines("[" + "1,".repeat(5_000) + "NaN" + ",1".repeat(5_000) + "]");

    assertThat(lines.get(1)).hasSizeLessThan(200).startsWith("    1 | ...").endsWith("...");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf("NaN"));
  }

  @Test
  void showsControlsAsEscapesAndDefusesLogCommands() {
    assertThat(lines("[\"\u001B[2J\u202E ::error::a ##[error] ##vso[task] ##teamcity[b]\"]").get(1))
        .contains("\\u001b[2J\\u202e")
        .doesNotContain("\u001B", "::error", "##[", "##vso[", "##teamcity[");
  }
}

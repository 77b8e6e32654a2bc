package dev.jsongate.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.config.Goal;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.codehaus.plexus.util.ReflectionUtils;
import org.junit.jupiter.api.Test;

class HelpMojoTest {
  @Test
  void listsEveryGoalWithoutItsOptions() throws Exception {
    String text = help(null, false, 80);

    assertThat(text.lines().filter(line -> line.startsWith("jsongate:")))
        .hasSize(Goal.values().length + 1)
        .contains("jsongate:versioned-compatibility-check", "jsongate:help");
    assertThat(text).doesNotContain("Property:");
  }

  @Test
  void showsOnlyTheNamedGoalWithTheOptionsThatItUses() throws Exception {
    assertThat(help("diff", false, 80))
        .contains("jsongate:diff", "\n  arrayKeys\n", "Property: jsongate.failOnDifference")
        .doesNotContain("jsongate:check", "jsongate:help", "sampleCount");
  }

  @Test
  void describesItself() throws Exception {
    assertThat(help("help", false, 80))
        .contains("jsongate:help", "-Dgoal=NAME")
        .doesNotContain("jsongate:check");
  }

  @Test
  void breaksLinesBetweenWords() throws Exception {
    assertThat(help(null, true, 60).lines())
        .contains("  sampleCount")
        .allMatch(line -> line.length() <= 60);
  }

  private static String help(String goal, boolean detail, int lineLength) throws Exception {
    HelpMojo mojo = new HelpMojo();
    ReflectionUtils.setVariableValueInObject(mojo, "goal", goal);
    ReflectionUtils.setVariableValueInObject(mojo, "detail", detail);
    ReflectionUtils.setVariableValueInObject(mojo, "lineLength", lineLength);
    ReflectionUtils.setVariableValueInObject(mojo, "indentSize", 2);
    StringBuilder text = new StringBuilder();
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            text.append(line);
          }
        });
    mojo.execute();
    return text.toString();
  }
}

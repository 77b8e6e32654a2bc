package dev.jsongate.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the log of a build says besides the findings. */
class BuildLogTest {
  private Reactor build;

  @BeforeEach
  void createBuild(@TempDir Path directory) {
    build = new Reactor(directory).top("");
  }

  @Test
  void endsALongLogWithTheRulesAndTheWayToABaseline() {
    for (int i = 0; i < 11; i++) {
      build.file(i + ".json", "{\"a\": 1, \"a\": 2}");
    }

    assertThat(String.join("\n", build.validate().log()))
        .contains(
            "findings by rule:", "the full report is", "jsongate:check -Djsongate.updateBaseline");
    assertThat(String.join("\n", build.validate("updateBaseline").log()))
        .doesNotContain("to accept these findings");
  }

  @Test
  void namesTheModuleInTheCommandThatFixesIt() {
    build.module("shop").file("shop/a.json", "[1,]");

    assertThat(build.validate().log())
        .anyMatch(
            line -> line.contains("1 finding can be fixed with") && line.endsWith("-pl :shop"));
  }

  @Test
  void keepsTheModulesOutOfTheCommandThatFixesTheTop() {
    build.module("shop").file("a.json", "[1,]");

    assertThat(build.validate("threads=1", "style=fit").log())
        .anyMatch(line -> line.endsWith("jsongate:check -Djsongate.fix -Djsongate.style=fit -N"));
  }

  @Test
  void sumsUpSeveralModulesOnce() {
    build.module("shop").module("stock").file("shop/a.json", "[1,]").file("stock/b.json", "[]");

    assertThat(build.validate().log())
        .filteredOn(line -> line.contains("in the whole build"))
        .singleElement()
        .asString()
        .contains("1 error in 1 of 2 files");
  }

  @Test
  void runsATaskOnlyInTheModulesThatAreConfiguredForIt() {
    build
        .module("shop", "<from>a.json</from><to>b.json</to>")
        .module("stock")
        .file("shop/a.json", "[1]")
        .file("shop/b.json", "[true]");

    assertThat(build.goal(DiffMojo::new, "diff").findings())
        .containsExactly("shop/b.json warning diff/retyped");
  }

  @Test
  void failsATaskThatNoModuleIsConfiguredFor() {
    build.module("shop").goal(InferMojo::new, "infer");

    assertThat(build.hasFailed()).isTrue();
    assertThat(build.entries("/findings", "/rule")).containsExactly("config/nothing-to-check");
  }
}

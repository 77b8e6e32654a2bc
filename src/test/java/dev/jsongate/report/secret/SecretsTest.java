package dev.jsongate.report.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SecretsTest {
  @TempDir Path directory;

  static Stream<Arguments> files() {
    return Stream.of(
        Arguments.of("a.json", "{\"dbPassword\": \"hunter2\", \"port\": \"x\"}"),
        Arguments.of("a.json", "{\"port\": 1,\n\"api_key\":\n\"hunter2\"}"),
        Arguments.of("a.json", "{\"door\": \"hunter2\"}"),
        Arguments.of("a.json", "{\"door\": 'hunter2',}"),
        Arguments.of("a.json", "{\"token\": hunter2, \"port\": 1}"),
        Arguments.of("a.json", "{\"token\" \"hunter2\"}"),
        Arguments.of("a.json", "{\"token\": \"a\"hunter2\", b\", \"port\": 1}"),
        Arguments.of("a.json", "{\"token\": \"a\nhunter2\n\"}"),
        Arguments.of("a.json", "{\"token\": \"hunter2}"),
        Arguments.of("a.json", "{\"API Key\": \"\\hunter2\"}"),
        Arguments.of("a.json", "{\"pass\\u0077ord\": \"hunter2\", \"port\": NaN}"),
        Arguments.of("a.json", "{\"secrets\": {\"a\": [\"hunter2\", NaN]}}"),
        Arguments.of("a.json", "{\"vault\": {\"a\": \"hunter2\"}}"),
        Arguments.of("a.json", "{\"run\": \"token --password hunter2\", \"port\": \"x\"}"),
        Arguments.of("a.jsonc", "{\"token\": /* c */ \"hunter2\", \"token\": \"hunter2\"}"),
        Arguments.of("a.yaml", "token: a hunter2 # b\n"),
        Arguments.of("a.yaml", "token: *hunter2\n"),
        Arguments.of("a.yaml", "port: &a hunter2\ntoken: *a\n"),
        Arguments.of("a.yaml", "token: |\n  hunter2\n \thunter2: [\n"),
        Arguments.of("a.yaml", "pasword: hunter2\nport: x\n"),
        Arguments.of("a.yaml", "vault:\n  a: hunter2\n"),
        Arguments.of("a.toml", "token = hunter2\n"),
        Arguments.of("a.toml", "[vault]\na = '''hunter2'''\n"),
        Arguments.of("a.md", "> ```json\n> {\"token\":\"hunter2\"}\n> ```\n"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aPlantedSecretAppearsInNoOutput(String name, String text) {
    Sandbox module =
        new Sandbox(directory)
            .file(name, text)
            .file(
                "s.json",
                Json.of(
                    "{properties: {port: {type: 'integer'}, token: {type: 'null'}, door: {format:"
                        + " 'password', pattern: '^0'}, vault: {additionalProperties: {writeOnly:"
                        + " true, type: 'null'}}}}"));

    for (Goal goal : List.of(Goal.CHECK, Goal.CANONICALIZE)) {
      RunResult run =
          module.run(
              goal, "includes=" + name, "schema=s.json", "style=expanded", "reports=html,sarif");

      assertThat(run.findings().isEmpty())
          .isEqualTo(goal == Goal.CANONICALIZE && name.matches(".*(yaml|toml)"));
      assertThat(module.console(run)).doesNotContain("hunter2");
      assertThat(ReportFormat.values())
          .allSatisfy(format -> assertThat(module.render(format, run)).doesNotContain("hunter2"));
    }
  }

  @Test
  void keepsOtherValuesReadableAndFixesWithTheRealValue() {
    Sandbox module =
        new Sandbox(directory)
            .file("a.json", "{\"tokenUrl\": \"a\", \"password\": 'hunter2', \"maxTokens\": 5}");

    assertThat(module.console(module.check()))
        .contains("{\"tokenUrl\": \"a\", \"password\": '*******', \"maxTokens\": 5}");
    module.check("fix");
    assertThat(module.read("a.json")).contains("\"hunter2\"");
  }

  @Test
  void masksTheValueOfAKeyThatIsASlipForASecretOne() {
    Sandbox module =
        new Sandbox(directory)
            .file("a.yaml", "snn: hunter2\nprot: 80\n")
            .file(
                "s.json",
                Json.of(
                    "{properties: {ssn: {writeOnly: true}, port: {}}, additionalProperties:"
                        + " false}"));

    assertThat(module.console(module.check("includes=a.yaml", "schema=s.json")))
        .contains("snn: *******", "did you mean \"ssn\"?", "prot: 80");
  }

  @Test
  void masksTheDefaultOfASecretPropertyInItsSchema() {
    Sandbox module =
        new Sandbox(directory)
            .file(
                "s.json",
                Json.of(
                    "{properties: {door: {type: 'integer', writeOnly: true, default:"
                        + " 'hunter2'}}}"));

    assertThat(module.console(module.check("schemas=s.json")))
        .contains("invalid-default", "\"integer\"")
        .doesNotContain("hunter2");
  }

  @Test
  @Timeout(60)
  void endsOnALongLineFullOfSecrets() {
    Sandbox module =
        new Sandbox(directory)
            .file(
                "a.json", "[" + "{\"token\":\"hunter2\",\"a\":[\"token\"]},".repeat(100_000) + "]");

    assertThat(module.console(module.check())).contains("trailing-comma").doesNotContain("hunter2");
  }
}

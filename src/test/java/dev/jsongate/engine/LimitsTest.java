package dev.jsongate.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module =
        new Sandbox(directory)
            .file("d/other.json", "[1,]")
            .file(
                "s.json",
                Json.of(
                    "{items: {$ref: '#'}, additionalProperties: {$ref: '#'}, pattern:"
                        + " '^(a+)+(a|aa)+\\\\1b$'}"));
  }

  static Stream<Arguments> hostile() {
    String laughs =
        IntStream.range(1, 30)
            .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
            .collect(joining("", "a0: &a0 1\n", ""));
    return Stream.of(
        Arguments.of("depth", "a.json", Named.of("arrays", "[".repeat(100_000))),
        Arguments.of("depth", "a.yaml", Named.of("sequences", "- ".repeat(100_000))),
        Arguments.of("depth", "a.yaml", Named.of("flow", "[".repeat(100_000))),
        Arguments.of("depth", "a.toml", Named.of("arrays", "a = " + "[".repeat(100_000))),
        Arguments.of("depth", "a.toml", Named.of("keys", "a.".repeat(100_000) + "a = 1")),
        Arguments.of("digits", "a.json", Named.of("digits", "1".repeat(1_001))),
        Arguments.of("exponent", "a.yaml", "1.0e999999999999"),
        Arguments.of("aliases", "a.yaml", Named.of("laughs", laughs)),
        Arguments.of("pattern", "a.json", '"' + "a".repeat(60) + '"'),
        Arguments.of("size", "a.json", Named.of("spaces", " ".repeat(2 << 20) + "1")),
        Arguments.of("size", "a.jsonl", Named.of("line", "1\n" + " ".repeat(2 << 20) + "1\n2\n")));
  }

  @ParameterizedTest
  @MethodSource("hostile")
  void namesTheLimitAndChecksTheOtherFiles(String limit, String name, String text) {
    RunResult run =
        module
            .file("d/" + name, text)
            .check("includes=d/*", "schema=s.json", "limits=size=1,pattern=100");

    assertThat(Sandbox.rules(run)).containsExactly("limit/" + limit, "syntax/trailing-comma");
    assertThat(run.findings().get(0).help()).contains("-Djsongate.limits=" + limit + "=");
  }

  @Test
  void boundsASchemaThatBranchesWithoutEnd() {
    String levels =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    "d%d: {anyOf: [{$ref: '#/$defs/d%d'}, {$ref: '#/$defs/d%d'}]}"
                        .formatted(i, i + 1, i + 1))
            .collect(joining(","));
    module
        .file(
            "s.json", Json.of("{$ref: '#/$defs/d0', $defs: {" + levels + ", d40: {type: 'null'}}}"))
        .assertFindings("a.json", "«1»", List.of("limit/validation"), "schema=s.json");
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 5_000})
  void worksRightUpToTheDepth(int depth) {
    module.file("deep.json", "[".repeat(depth) + "\"x\"" + "]".repeat(depth));

    assertThat(
            Sandbox.rules(
                module.check(
                    "includes=deep.json",
                    "schema=s.json",
                    "style=fit",
                    "fix",
                    "limits=depth=" + depth)))
        .containsExactly("schema/pattern");
  }

  @Test
  void listsAThousandFindingsErrorsFirstAndCountsTheRest() {
    RunResult run =
        module
            .file("a.jsonl", "9007199254740993\n".repeat(1_500) + "[1,]\n".repeat(900))
            .check("includes=a.jsonl");

    assertThat(run.findings()).hasSize(1_000).filteredOn(ReportedFinding::isError).hasSize(900);
    assertThat(Summary.counts(run)).isEqualTo("900 errors and 1500 warnings in 1 of 1 file");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, LF", "UTF-8, CRLF", "UTF-8, CR", "UTF-16LE, CRLF"})
  void streamsJsonLinesWithTheRightLineNumbers(String charset, String ending) {
    String text = "[\"é😀\",12]\n".repeat(60_000) + "[\"" + "a".repeat(300_000) + "\"]\n[NaN]";
    module.file(
        "a.jsonl",
        text.replace("\n", ending.replace("CR", "\r").replace("LF", "\n"))
            .getBytes(Charset.forName(charset)));

    assertThat(
            module.places(module.check("includes=a.jsonl", "style=minified", "rules=encoding=off")))
        .containsExactly("a.jsonl:60002:2 syntax/nan");
  }
}

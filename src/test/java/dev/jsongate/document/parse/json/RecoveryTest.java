package dev.jsongate.document.parse.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.Syntax;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.source.Encoding;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"é😀": 1«,»}                    | trailing-comma
          {"a": 1«» "b": 2}                | missing-comma
          [1,«,» 2]                        | doubled-comma
          {"a"«» 1}                        | missing-colon
          {"a": «'it is'»}                 | single-quotes
          {«“a”»: 1}                       | curly-quotes
          {«max-age»: 1}                   | unquoted-key
          {"a": «dark red», "b": 1}        | unquoted-value
          {"price": «9 95», "b": 1}        | unquoted-value
          {"a": «None»}                    | wrong-literal
          [«007»]                          | leading-zero
          ["C:«\\U»sers\\me\\x"]           | bad-escape
          ["a «"»big" dog"]                | unescaped-quote
          {"a": [1«»}                      | unclosed-bracket
          {"a": [1«}», "b": 2}             | mismatched-bracket
          {} «{}»                          | trailing-text
          {"port": «${PORT}»}              | template-placeholder
          «<!DOCTYPE html><html>»          | html
          «»                               | empty-file
          """)
  void namesOneErrorOnce(String marked, String rule) {
    new Sandbox(directory).assertFindings("a.json", marked, List.of("syntax/" + rule));
  }

  @Test
  void namesAMarkdownFenceAroundTheText() {
    assertThat(Json.parse(Syntax.JSON, "```json\n{}\n```\n").errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("Markdown"));
  }

  @Test
  void reportsOrdinaryJsonInAJsonLinesFileOnce() {
    assertThat(Json.parse(Syntax.JSONL, "[\n  {\"a\": 1},\n  {\"a\": 2}\n]\n").errors())
        .singleElement()
        .satisfies(error -> assertThat(error.help()).contains("name it .json"));
  }

  @Test
  void showsEveryErrorInOneRunAndNothingThatFollowsFromThem() {
    new Sandbox(directory)
        .assertFindings(
            "a.json",
            """
            {
              «name»: «'shop'»,
              "debug": «True»«»
              "ports": [80,«,» 443«,»],
              "name": «NaN» «// why»
            }
            """,
            Stream.of(
                    "unquoted-key",
                    "single-quotes",
                    "wrong-literal",
                    "missing-comma",
                    "doubled-comma",
                    "trailing-comma",
                    "nan",
                    "comment")
                .map(rule -> "syntax/" + rule)
                .toList(),
            "style=fit");
  }

  @Test
  void findsAMissingBracketByIndentationAndNamesItsOpener() {
    List<ReportedFinding> found =
        new Sandbox(directory)
            .assertFindings(
                "a.json",
                """
                {
                  "a": {
                    "b": 1,«»
                  "c": 2
                }
                """,
                List.of("syntax/unclosed-bracket"));

    assertThat(found.get(0).related().get(0).location().line()).isEqualTo(2);
  }

  @Test
  void reportsEveryBadRecordOfJsonLinesAndSkipsBlankLines() {
    new Sandbox(directory)
        .assertFindings(
            "a.NDJSON",
            "[1«,»]\r\n\r\n{\"a\": 1, «\"a\"»: 2}\r[«NaN»]\n",
            List.of("syntax/trailing-comma", "lint/duplicate-key", "syntax/nan"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.jsonc",
        "tsconfig.build.json",
        "jsconfig.json",
        ".vscode/tasks.json",
        ".devcontainer/devcontainer.json",
        ".eslintrc.json"
      })
  void readsWellKnownFilesAsJsonc(String name) {
    new Sandbox(directory)
        .assertFindings(name, "{\"a\": [1,], /* b */ «'c'»: 2}", List.of("syntax/single-quotes"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32LE, false",
    "UTF-32BE, true",
    "UTF-32BE, false"
  })
  void readsEveryUnicodeEncodingWithOneWarningAndAFix(String charset, boolean marked) {
    String text = "{\"é😀\": 1,\r\n \"é😀\": 2}";
    Sandbox module =
        new Sandbox(directory)
            .file("a.json", new Encoding(Charset.forName(charset), marked).encode(text));

    RunResult run = module.check();
    assertThat(module.places(run))
        .containsExactly("a.json:1:1 lint/encoding", "a.json:2:2 lint/duplicate-key");
    assertThat(run.findings().get(0).message()).contains(charset);

    module.check("fix");
    assertThat(module.path("a.json")).hasBinaryContent(text.getBytes(UTF_8));
  }

  @Test
  void namesWindows1252AndNeverRewritesIt() {
    byte[] bytes = "[\"café\",]".getBytes(Charset.forName("windows-1252"));
    Sandbox module = new Sandbox(directory).file("a.json", bytes);

    RunResult run = module.check("fix", "style=expanded");

    assertThat(module.places(run))
        .containsExactly("a.json:1:6 syntax/invalid-encoding", "a.json:1:8 syntax/trailing-comma");
    assertThat(run.findings().get(0).message()).contains("Windows-1252");
    assertThat(module.path("a.json")).hasBinaryContent(bytes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"a\": «b\"»}",
        "{\"a\": «b c\"», \"d\": 1}",
        "{\n  \"a\": «red\"»,\n  \"b\": \"c\"\n}",
        "{\n  \"a\": {\n    \"b\": «two words\"»\n  }\n}"
      })
  void namesAValueWithoutItsOpeningQuoteAndNotItsKey(String marked) {
    assertThat(
            new Sandbox(directory)
                .assertFindings("a.json", marked, List.of("syntax/unquoted-value"))
                .get(0)
                .message())
        .isEqualTo("this string has no opening quote");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {«a"»: 1, "b": 2}                          | unquoted-key
          {"a": 1, «b"»: "c"}                        | unquoted-key
          {"a": «1.2.3», "b": 1}                     | unquoted-value
          {"a": «10:30», "b": 1}                     | unquoted-value
          {"a": «https://example.com/a?b=c», "b": 1} | unquoted-value
          {"a": «2026-01-31», "b": 1}                | unquoted-value
          {"a": «1_000»}                             | invalid-number
          {"a": «−1»}                                | invalid-number
          {"a"«» = 1}                                | missing-colon
          {"a"«» => 1}                               | missing-colon
          {"a": 1«;» "b": 2}                         | unexpected-character
          {"a": "say «"»hi": there", "b": 1}         | unescaped-quote
          {"say «"»hi"": 1}                          | unescaped-quote
          {"dir": "C:\\\\data«\\"», "b": 1}             | bad-escape
          """)
  void namesASlipOfTheHandOnce(String marked, String rule) {
    new Sandbox(directory).assertFindings("a.json", marked, List.of("syntax/" + rule));
  }
}

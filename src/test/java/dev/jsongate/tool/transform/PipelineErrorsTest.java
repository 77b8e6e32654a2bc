package dev.jsongate.tool.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Piped;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pipeline that can't do its work says why, at the right place, and writes nothing. */
class PipelineErrorsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {op: 'normalize', keys: «'union'», schema: {properties: {a: {}}}} | takes either schema or keys, not both
          {op: 'normalize', schema: «{type: 'object'}»}    | this schema names no properties
          {op: 'map', values: [{from: 1, to: 2}, {from: «1.0», to: 3}]} | this value is listed twice
          {op: 'select', paths: «'$[9007199254740992]'»}   | an index must be between
          {op: 'select', paths: «'$.a.'»}                  | at character 5, expected a name or * after the dot
          {op: 'select', paths: «'a.b'»}                   | a path must start with $, as in $.a.b
          {op: 'replace', mode: 'value', search: 'a', replacement: «1»} | only the mode "set" takes
          {op: 'replace', mode: 'value', search: 'a', replacement: «'😀{{new}}'»} | at character 4, the only name is old
          {op: 'replace', mode: 'value', search: 'a', replacement: «'{{ "a }}'»} | at character 4, the string is never closed
          {op: 'replace', mode: 'value', search: 'a', replacement: «'{{"\\\\d"}}'»} | at character 4, a backslash is allowed only
          """)
  void aMistakeInAStepIsInThePipeline(String step, String message) {
    String marked = "{steps: [" + step + "]}";

    Piped piped = Piped.of(directory, unmarked(marked), "a.json", "[]");

    assertFails(piped, "p.json5", marked, "invalid-pipeline", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {op: 'normalize'}                                | «{a: 1}»                | wrong-shape   | name the array in paths
          {op: 'normalize'}                                | [{a: 1}, «2»]           | wrong-shape   | needs a record, but this is a number
          {op: 'normalize', required: ['name']}            | [«{nmae: 1}»]           | missing-key   | is "nmae" a misspelling of it?
          {op: 'normalize', required: ['name']}            | [«{id: 1}»]             | missing-key   | give it a default in an earlier map step
          {op: 'flatten', arrays: 'explode', paths: '$.a'} | {a: «[1, 2]»}           | wrong-shape   | explode needs a record
          {op: 'flatten'}                                  | {a: {b: 1}, «'a.b'»: 2} | key-collision | two values would get the key "a.b"
          {op: 'rename', case: 'camelCase'}                | {aB: 1, «a_b»: 2}       | key-collision | two values would get the key "aB"
          {op: 'coerce', types: {a: 'number'}}             | {a: «' '»}              | inconvertible | remove or replace empty strings
          {op: 'coerce', types: {a: 'number'}}             | {a: «'1,5'»}            | inconvertible | write a number, as in -1234.5
          {op: 'coerce', types: {a: 'integer'}}            | {a: «1.5»}              | inconvertible | doesn't convert to an integer
          {op: 'coerce', types: {a: 'boolean'}}            | {a: [1, «2»]}           | inconvertible | write true, yes, y, on or 1
          {op: 'coerce', types: {a: 'string'}}             | {a: «{}»}               | inconvertible | restrict the step with paths
          {op: 'replace', mode: 'set', search: 'a', replacement: '{{old[2]}}'} | {a: «'xy'»}             | inconvertible | asks for [2] of 2 parts
          """)
  void aValueThatAStepCannotTakeIsInTheInput(
      String step, String marked, String rule, String message) {
    Piped piped = Piped.of(directory, "{steps: [" + step + "]}", "a.json5", unmarked(marked));

    assertFails(piped, "a.json5", marked, rule, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          json  | {a: [«NaN»]}      | JSON has no NaN
          jsonl | [1, «-Infinity»]  | JSON has no -Infinity
          xml   | {a: «'\\b'»}       | XML can't represent U+0008
          xml   | {a: «'\\ud800'»}   | half of a surrogate pair
          csv   | [{a: «'\\ud800'»}] | half of a surrogate pair
          yaml  | {a: «'\\ud800'»}   | half of a surrogate pair
          """)
  void aValueThatTheOutputCannotHoldIsInTheInput(String to, String marked, String message) {
    Piped piped =
        Piped.of(
            directory,
            "{to: '" + to + "'}",
            "a.json5",
            unmarked(marked),
            "rules=lone-surrogate=off");

    assertFails(piped, "a.json5", marked, "unrepresentable", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {a: [1, «9007199254740993»]} | would change 9007199254740993 to 9007199254740992
          {a: {b: «1e400»}}            | not a finite 64-bit float
          {'a/b': [«'\\ud800'»]}        | half of a surrogate pair
          """)
  void aValueThatTheJcsStyleWouldChangeIsInTheInput(String marked, String message) {
    Piped piped = Piped.of(directory, "{style: 'jcs'}", "a.json5", unmarked(marked));

    assertThat(piped.places()).containsExactly(placeIn("a.json5", marked) + " format/jcs");
    assertThat(piped.console()).contains(message);
  }

  @Test
  void aSecretThatTheJcsStyleWouldChangeIsMasked() {
    Piped piped = Piped.of(directory, "{style: 'jcs'}", "a.json5", "{password: 9007199254740993}");

    assertThat(piped.console()).contains("format/jcs").doesNotContain("900719925474099");
  }

  @Test
  void aKeyThatWouldNestTooDeeplyExceedsTheLimit() {
    Piped piped =
        Piped.of(
            directory,
            "{steps: [{op: 'nest'}]}",
            "a.json5",
            "{'a.b.c.d.e.f': 1}",
            "limits=depth=5");

    assertThat(piped.places()).containsExactly("a.json5:1:2 limit/depth");
  }

  @Test
  void aPageOrAWorkbookIsNoInput() {
    assertThat(Piped.of(directory, "{}", "a.md", "# Title").console())
        .contains("this is a documentation page, not a data file");
    assertThat(Piped.of(directory, "{}", "a.csv", "PK\3\4").console())
        .contains("this is a workbook or a ZIP archive");
    assertThat(Piped.of(directory, "{}", "b.csv", "\n\n").console())
        .contains("the file has no header");
  }

  @Test
  void aMissingPipelineGetsTheNameOfItsNeighbour() {
    Sandbox module = new Sandbox(directory).file("a.json", "1").file("tidy.json5", "{}");

    RunResult run = module.transform("includes=a.json", "pipeline=tdiy.json5");

    assertThat(Sandbox.rules(run)).containsExactly("config/no-match");
    assertThat(module.console(run))
        .contains("the pipeline tdiy.json5 doesn't exist", "did you mean \"tidy.json5\"?");
  }

  private static void assertFails(
      Piped piped, String file, String marked, String rule, String message) {
    assertThat(piped.places()).containsExactly(placeIn(file, marked) + " transform/" + rule);
    assertThat(piped.console()).contains(message);
    assertThat(piped.output()).isNull();
  }

  private static String placeIn(String file, String marked) {
    return file + ":1:" + (marked.codePointCount(0, marked.indexOf('«')) + 1);
  }

  private static String unmarked(String text) {
    return text.replaceAll("[«»]", "");
  }
}

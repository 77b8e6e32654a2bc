package dev.jsongate.check.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where each of the rules that are off by default draws its line. */
class ConventionRulesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          boolean-as-string | {"true": [«"TRUE"», «"false"», "yes", " true", true]}
          empty-key         | {«""»: 1, «" \\t"»: {"a": ""}}
          numeric-key       | {«"-1.5"»: 1, «"007"»: 2, "1e3": 3, "v1": "1"}
          top-level-array   | «[[1], {"a": []}]»
          top-level-array   | {"a": [1]}
          null-list         | {"userIds": «null», "owner": null, "tags": []}
          null-list         | [{"a": {"b": «null»}}, {"a": {"b": [1]}}, {"b": null}]
          date-format       | [«"Jan 31, 2026"», «"31 January 2026 09:30"», «"2026/01/31"», «"2026-1-31"», "2026-01-31", "1.2.26"]
          date-format       | {"createdAt": «"1.2.26"», "date_of_birth": «"31-1-26"», "format": "1.2.26"}
          unix-time         | {"expires": «1767225600.5», "createdOn": 86400, "on": 1767225600}
          money-as-float    | {"total_eur": «0.1», "priceFactor": 1.5, "fee": "1.50"}
          number-as-string  | {"sizes": [«"1"», «"-2.5"»], "ids": ["1"], "price": "1.50", "big": "9007199254740993"}
          inconsistent-type | {"a": [{"n": 1}, {"n": 1.5}], "b": [{"n": "x"}, {"n": «[]»}]}
          """)
  void findsWhatIsMarkedAndNothingElse(String rule, String marked) {
    List<String> rules = Collections.nCopies(marked.split("«", -1).length - 1, "lint/" + rule);

    new Sandbox(directory).assertFindings("a.json", marked, rules, "rules=" + rule + "=error");
  }

  @Test
  void aListInOneLineOfJsonLinesCountsForTheLaterOnes() {
    new Sandbox(directory)
        .assertFindings(
            "a.jsonl",
            "{\"roles\": []}\n{\"roles\": «null»}\n",
            List.of("lint/null-list"),
            "rules=null-list=error");
  }

  @Test
  void theMembersOfAYamlMergeNeedNoOrder() {
    new Sandbox(directory)
        .assertFindings(
            "a.yaml",
            "a: &base {x: 1}\nb: {<<: *base, m: 1, z: 2}\nc: {<<: *base, z: 1, «m»: 2}\n",
            List.of("lint/sorted-keys"),
            "rules=sorted-keys=error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          HTTPServerURL | httpServerUrl | http_server_url | HttpServerUrl
          utf8Name      | utf8Name      | utf8_name       | Utf8Name
          first name    | firstName     | first_name      | FirstName
          _user_id      | _userId       | _user_id        | _UserId
          größe-über    | größeÜber     | größe_über      | GrößeÜber
          --            | --            | --              | --
          """)
  void respellsAKeyByItsWords(String key, String camel, String snake, String pascal) {
    assertThat(
            Stream.of(KeyStyle.CAMEL, KeyStyle.SNAKE, KeyStyle.PASCAL)
                .map(style -> style.respell(key)))
        .containsExactly(camel, snake, pascal);
  }
}

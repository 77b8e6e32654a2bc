package dev.jsongate.check.compat.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.check.compat.Pair;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Change;
import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Words;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangelogTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          {minimum: 1}                  | {minimum: 0}                     | loosened safe /p must now be at least 0, where it had to be at least 1
          {type: 'string'}              | {type: ['string', 'null']}       | loosened safe /p may now also be null
          {type: 'number'}              | {type: 'integer'}                | tightened breaking /p must now be an integer, where it had to be a number
          {enum: [1, 2]}                | {enum: [2, 1, 3]}                | loosened safe /p now also allows 3
          {enum: [1, 2]}                | {const: 1}                       | tightened breaking /p no longer allows 2
          {required: ['a']}             | {}                               | loosened safe /p/a is no longer required
          {}                            | {properties: {a: {minimum: 1}}}  | added safe /p/a is a new property
          {}                            | {deprecated: true}               | deprecated safe /p is now deprecated
          {items: {items: {default: 1}}} | {items: {items: {default: 2}}}  | changed safe /p/*/* now has the default 2 instead of 1
          {items: {items: {allOf: [{type: 'null'}]}}} | {items: {items: {allOf: [{type: 'null'}], deprecated: true}}} | deprecated safe /p/*/* is now deprecated
          {}                            | {default: 1}                     | changed safe /p now has the default 1
          {type: 'string'}              | {anyOf: [{type: 'string'}, {type: 'null'}]} | added safe /p has a new alternative for null
          {anyOf: [{type: 'string'}, {type: 'null'}]} | {type: 'string'}   | removed breaking /p no longer has the alternative for null
          {anyOf: [{type: 'string'}, {type: 'null'}, {const: 'a'}]} | {anyOf: [{type: 'string'}, {type: 'null'}]} | removed safe /p no longer has the alternative for "a". Its values are still allowed.
          {enum: [1, 2]}                | {enum: [1, 3]}                   | changed breaking /p no longer allows 2. The list has also gained 3.
          {not: {enum: [1]}}            | {not: {enum: [1, 2]}}            | changed breaking the condition on /p has changed (enum under not with 2)
          {enum: ['a', null]}           | {anyOf: [{enum: ['a']}, {type: 'null'}]} | added safe /p has a new alternative for null
          {type: 'array', minItems: 1}  | {type: 'array', required: ['a']} | loosened safe /p no longer has to have at least 1 item
          {title: 'T', type: 'array'}   | {oneOf: [{title: 'T', type: 'object'}, {type: 'array'}]} | added safe /p has a new alternative "T"
          {anyOf: [{type: 'string'}, {type: 'array'}]} | {anyOf: [{type: 'string', deprecated: true}, {type: 'array'}]} | deprecated safe /p is now deprecated in one alternative
          {prefixItems: [{}, {}], items: false} | {prefixItems: [{}], items: false} | loosened breaking /p/1 is no longer allowed. The cause is that /p/1 no longer has to match a schema.
          {patternProperties: {a: {}}, additionalProperties: false} | {additionalProperties: false} | removed breaking /p/* no longer has the key pattern a
          {patternProperties: {a: {}}, additionalProperties: false} | {patternProperties: {a: {minimum: 1}}, additionalProperties: false} | tightened breaking /p/* must now be at least 1
          {oneOf: [{maximum: 1}, {minimum: 2}]} | {oneOf: [{maximum: 3}, {minimum: 2}]} | loosened breaking /p can now match several alternatives of a oneOf. The cause is that /p must now be at most 3 in some cases.
          """)
  void describesOneEdit(String older, String newer, String entry) {
    RunResult run = new Pair(directory, property(older), property(newer)).compare();

    assertThat(run.changelogs().get(0).changes())
        .extracting(
            change ->
                Words.of(change.kind()) + " " + Words.of(change.impact()) + " " + change.message())
        .containsExactly(entry);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {enum: [1, 2, 3, 4, 5]} => {enum: [1]} => /p no longer allows 2 and 3 other values. The removed values are 2, 3, 4 and 5.
          {enum: [1]} => {enum: [1, 2, 3, 4, 5]} => /p now also allows 2 and 3 other values. The new values are 2, 3, 4 and 5.
          {} => {enum: [1, 2, 3, 4]} => /p must now be one of 4 listed values
          {} => {uniqueItems: true} => /p must now have unique items
          {anyOf: [{minimum: 1}, {maximum: 2}]} => {oneOf: [{minimum: 1}, {maximum: 2}]} => /p can now match several alternatives of a oneOf. The cause is that /p must now match only one alternative.
          {oneOf: [{minimum: 1}, {maximum: 2}]} => {anyOf: [{minimum: 1}, {maximum: 2}]} => /p may now match several alternatives
          {dependentRequired: {a: ['b']}} => {dependentRequired: {a: ['b', 'c']}} => /p must now have "b" and "c" if it has "a"
          {dependentRequired: {a: ['b']}} => {} => /p no longer has to have "b" if it has "a"
          {} => false => /p is no longer allowed
          false => {} => /p is no longer forbidden
          {anyOf: [{const: 1}]} => {anyOf: [{const: 1}, {required: ['k'], properties: {k: {const: 2}}}]} => /p has a new alternative for objects whose "k" is 2
          {anyOf: [{const: 1}]} => {anyOf: [{const: 1}, {type: 'object', required: ['k']}]} => /p has a new alternative for objects with "k"
          """)
  void wordsRarerEdits(String older, String newer, String message) {
    RunResult run = new Pair(directory, property(older), property(newer)).compare();

    assertThat(run.changelogs().get(0).changes())
        .extracting(Change::message)
        .containsExactly(message);
  }

  @Test
  void doesNotTakeAnotherKindOfAlternativeForAnEditedOne() {
    String schema =
        """
        {oneOf: [{type: 'null'}, {$ref: '#/$defs/%s'}], $defs: {%1$s:
          {type: 'object', required: ['kind', 'name'], properties: {kind: {const: '%1$s'}, name: {}}}}}
        """;

    RunResult run = new Pair(directory, schema.formatted("Cat"), schema.formatted("Dog")).compare();

    assertThat(run.changelogs().get(0).changes())
        .extracting(Change::message)
        .containsExactly(
            "the document no longer has the alternative \"Cat\"",
            "the document has a new alternative \"Dog\"");
  }

  @Test
  void doesNotWarnOfAPropertyThatMovedIntoAnAlternative() {
    Pair pair =
        new Pair(
            directory,
            "{properties: {a: {}}, anyOf: [{required: ['x']}, {required: ['y']}]}",
            "{anyOf: [{required: ['x'], properties: {a: {}}}, {required: ['y']}]}");

    assertThat(pair.findings()).isEmpty();
  }

  @Test
  void namesBothDefinitionsOfARedirectedReference() {
    String schema =
        "{properties: {p: {$ref: '#/$defs/%s'}}, items: {anyOf: [{$ref: '#/$defs/Text'}, {$ref:"
            + " '#/$defs/Count'}]}, $defs: {Text: {type: 'string'}, Count: {type: 'integer'}}}";

    assertThat(new Pair(directory, schema.formatted("Text"), schema.formatted("Count")).findings())
        .singleElement()
        .asString()
        .startsWith("breaking /p ");
  }

  @Test
  void seesNoChangeInMovedKeywords() {
    RunResult run =
        new Pair(
                directory,
                "{type: 'object', required: ['a', 'b'], properties: {a: {minimum: 1}, b: {anyOf:"
                    + " [{const: 1}, {const: 2}]}}}",
                """
                {allOf: [{$ref: '#/$defs/base'}, {required: ['b'], properties: {b: {anyOf: [{const: 2}, {const: 1}]}}}],
                 $defs: {base: {type: 'object', required: ['a'], properties: {a: {$ref: '#/$defs/n'}}}, n: {minimum: 1}}}
                """)
            .compare();

    assertThat(run.changelogs()).extracting(Changelog::bump).containsExactly(Changelog.Bump.PATCH);
  }

  @Test
  void listsAnEditThatSeveralAlternativesRepeatOnce() {
    String schema =
        "{anyOf: [{required: ['a'], properties: {%s}}, {required: ['b'], properties: {%1$s}}]}";
    RunResult run = new Pair(directory, schema.formatted(""), schema.formatted("c: {}")).compare();
    assertThat(run.changelogs().get(0).changes())
        .extracting(Change::message)
        .containsExactly("/c is a new property in one alternative");
  }

  @Test
  void findsAPropertyThatMovedOutOfAClosedSubschema() {
    Pair pair =
        new Pair(
            directory,
            "{allOf: [{properties: {a: {}}, additionalProperties: false}, {minProperties: 0}]}",
            "{allOf: [{additionalProperties: false}, {minProperties: 0, properties: {a: {}}}]}");

    assertThat(pair.findings()).containsExactly("breaking /a is no longer allowed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          {default: 'a'}                | {default: 'b'}                  | default-changed /p now has the default "b" instead of "a"
          {default: 'a', writeOnly: true} | {default: 'b', writeOnly: true} | default-changed /p has a different default
          {}                            | {readOnly: true}                | access-changed /p is now readOnly
          {format: 'int64'}             | {format: 'int32'}               | format-changed /p now has the format "int32" instead of "int64"
          {properties: {zip: {}}}       | {}                              | property-removed /p/zip is no longer declared
          {properties: {user_id: {}}}   | {properties: {userId: {}, b: {}}} | property-removed /p/user_id is no longer declared, and was probably renamed to "userId"
          """)
  void warnsOfAChangeThatStillValidates(String older, String newer, String finding) {
    Pair pair = new Pair(directory, property(older), property(newer));

    assertThat(pair.findings()).containsExactly(finding);
    assertThat(pair.accepting("/p/**").findings()).isEmpty();
  }

  @Test
  void isInEveryReport() {
    Pair pair =
        new Pair(
            directory,
            "{properties: {a: {}}}",
            "{properties: {a: {maxLength: 3}, '@b': {}}, required: ['a']}");
    pair.module().configure(Pair.acceptedBreaks("schemas/a.json", "/c"));
    RunResult run = pair.compare("rules=unused-acceptance=off");
    JsonValue report = Json.value(pair.module().render(ReportFormat.JSON, run));

    assertThat(Json.at(report, "/comparisons/0/bump")).isEqualTo("major");
    assertThat(Json.at(report, "/changes/2"))
        .isEqualTo(
            Json.of(
                "{old: 'old/schemas/a.json', new: 'schemas/a.json', kind: 'added', places: ['/@b'],"
                    + " impact: 'safe', message: '/@b is a new property'}"));
    assertThat(pair.module().render(ReportFormat.MARKDOWN, run))
        .contains(
            "this needs a **major** version",
            "**Breaking changes**\n\n- `/a` is now required\n",
            "**Added**\n\n- `/@b` is a new property\n");
    assertThat(pair.module().render(ReportFormat.HTML, run)).contains("/@b is a new property");
  }

  private static String property(String schema) {
    return "{properties: {p: " + schema + "}}";
  }
}

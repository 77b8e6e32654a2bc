package dev.jsongate.check.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportedFinding;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptedBreaksTest {
  private static final String SHARED =
      "{properties: {from: {$ref: '#/$defs/c'}, to: {$ref: '#/$defs/c'}}, $defs: {c: %s}}";
  private static final String TREE = "{properties: {name: %s, kids: {items: {$ref: '#'}}}}";

  @TempDir Path directory;

  @Test
  void acceptsOnePlaceOfASharedDefinitionAndNoOther() {
    Pair pair = new Pair(directory, SHARED.formatted("{}"), SHARED.formatted("{maxLength: 2}"));

    assertThat(pair.accepting("/from").findings())
        .containsExactly("breaking /to must now have at most 2 characters");
    assertThat(pair.accepting("/from", "/to").findings()).isEmpty();
  }

  @Test
  void listsNoPlaceWhereTheEditChangesNothing() {
    String schema =
        "{properties: {a: {$ref: '#/$defs/c'}, b: {$ref: '#/$defs/c', maxLength: 1}}, $defs: {c:"
            + " %s}}";

    assertThat(
            new Pair(directory, schema.formatted("{}"), schema.formatted("{maxLength: 2}"))
                .accepting("/a")
                .findings())
        .isEmpty();
  }

  @Test
  void needsAPatternForThePlacesOfARecursiveSchema() {
    Pair pair = new Pair(directory, TREE.formatted("{}"), TREE.formatted("{type: 'string'}"));

    assertThat(pair.accepting("/name", "/kids/*/name", "/kids/*/kids/*/name").compare().findings())
        .singleElement()
        .matches(
            found ->
                found.pointer().equals("/kids/*/kids/*/kids/*/name")
                    && found.help().contains("the place /**/name"));
    assertThat(pair.accepting("/**/name").findings()).isEmpty();
  }

  @Test
  void suggestsAPatternThatAcceptsNoOtherPlace() {
    String schema =
        "{properties: {url: %s, tag: {properties: {url: %s}}, kids: {items: {$ref: '#'}}}}";
    Pair pair =
        new Pair(
            directory,
            schema.formatted("{}", "{}"),
            schema.formatted("{minLength: 1}", "{maxLength: 1}"));
    assertThat(pair.compare().findings().get(1).help()).contains("the place /**/tag/url of");
    assertThat(pair.accepting("/**/tag/url").findings())
        .containsExactly("breaking /url must now have at least 1 character");
  }

  @Test
  void namesTheEntryForEachFileThatAnEditBreaks() {
    Pair pair = new Pair(directory, "{items: {$ref: 'b.json'}}", "{items: {$ref: 'b.json'}}");
    pair.module().file("old/schemas/b.json", "{}").file("schemas/b.json", Json.of("{minimum: 1}"));
    assertThat(pair.compare().findings())
        .singleElement()
        .matches(
            found ->
                found
                    .help()
                    .contains("the place /* of schemas/a.json and the place / of schemas/b.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          {patternProperties: {x: {}}, additionalProperties: false} | {additionalProperties: false}
          {prefixItems: [{}, {}], items: false}                     | {prefixItems: [{}], items: false}
          {contains: {const: 1}, minContains: 0}                    | {contains: {const: 1}}
          {items: {minimum: 1}, unevaluatedItems: false}            | {unevaluatedItems: false}
          """)
  void findsARemovedKeywordThatBreaksBesideAnAcceptedBreak(String older, String newer) {
    String schema = "{properties: {a: %s, b: %s, c: %1$s}}";
    Pair pair =
        new Pair(directory, schema.formatted("{}", older), schema.formatted("{minimum: 1}", newer));
    assertThat(pair.accepting("/a", "/c").findings())
        .singleElement()
        .asString()
        .startsWith("breaking /b");
  }

  @Test
  void acceptsThePlacesInsideANewConditionOneByOne() {
    Pair pair =
        new Pair(
            directory, "{}", "{if: {required: ['k']}, then: {required: ['a'], maxProperties: 5}}");

    assertThat(pair.accepting("/a").findings())
        .containsExactly("breaking the document must now have at most 5 properties in some cases");
  }

  @Test
  void doesNotTakeOneIndexForAllItems() {
    Pair pair = new Pair(directory, "{items: {}}", "{items: {type: 'string'}}");

    assertThat(Sandbox.rules(pair.accepting("/0").compare()))
        .containsExactlyInAnyOrder("compat/breaking", "compat/unused-acceptance");
    assertThat(pair.accepting("/*").findings()).isEmpty();
  }

  @Test
  void warnsOfAnEntryForAVersionThatOnlyInheritsTheBreak() {
    Sandbox module =
        new Sandbox(directory)
            .file("schemas/a-1.0.json", "{}")
            .file("schemas/a-1.1.json", Json.of("{required: ['id']}"))
            .file("schemas/a-1.2.json", Json.of("{required: ['id']}"))
            .configure(Pair.acceptedBreaks("schemas/a-1.2.json", "/id"));

    assertThat(Sandbox.rules(Pair.compare(module)))
        .containsExactlyInAnyOrder("compat/breaking", "compat/unused-acceptance");
  }

  @Test
  void failsWhenTheListIsCutShortEvenWithABaseline() {
    Pair pair = new Pair(directory, "{}", "{required: ['a', 'b', 'c']}");
    pair.compare("limits=breaks=2", "updateBaseline");

    assertThat(Sandbox.rules(pair.compare("limits=breaks=2"))).containsExactly("limit/breaks");
    assertThat(pair.compare("limits=breaks=2", "rules=breaking=warning").findings())
        .isNotEmpty()
        .noneMatch(ReportedFinding::isError);
    assertThat(pair.findings("limits=breaks=3")).containsExactly("breaking /c is now required");
  }

  @Test
  void acceptingEveryListedPlaceDoesNotAcceptThoseThatAreNotListed() {
    String uses =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    "p"
                        + i
                        + (i < 59
                            ? ": {$ref: '#/$defs/c', maxLength: 1}"
                            : ": {$ref: '#/$defs/c'}"))
            .collect(Collectors.joining(", "));
    String schema = "{properties: {" + uses + "}, $defs: {c: %s}}";
    Pair pair = new Pair(directory, schema.formatted("{}"), schema.formatted("{maxLength: 2}"));

    assertThat(pair.accepting("/p59").findings())
        .singleElement()
        .asString()
        .startsWith("breaking ");
    assertThat(pair.accepting("/*").findings()).isEmpty();
  }
}

package dev.jsongate.check.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.jsongate.finding.Comparison;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefinitionsTest {
  @TempDir Path directory;

  @Test
  void comparesALibraryByNameAlsoWhenItsKeywordChanges() {
    RunResult run =
        new Pair(
                directory,
                "{type: 'object', definitions: {Any: {items: {$ref: '#/definitions/Ping'}}, Ping:"
                    + " {}}}",
                "{$defs: {Any: {items: {$ref: '#/$defs/Ping'}}, Ping: {required: ['token']}}}")
            .compare();

    assertThat(Pair.findings(run)).containsExactly("breaking Ping: /token is now required");
    assertThat(run.findings().get(0).help()).contains("Ping#/token and Any#/*/token");
    assertThat(run.comparisons())
        .extracting(Comparison::part, Comparison::counterexample)
        .containsExactly(tuple("Ping", "{}"));
  }

  @Test
  void showsADocumentThatARemovedDefinitionAccepted() {
    Pair pair = new Pair(directory, "{$defs: {Code: {const: 7}, Name: {}}}", "{$defs: {Name: {}}}");

    assertThat(pair.findings()).containsExactly("removed Code: the definition was removed");
    assertThat(pair.compare().comparisons())
        .extracting(Comparison::verdict, Comparison::part, Comparison::counterexample)
        .containsExactly(tuple(Comparison.Verdict.BREAKING, "Code", "7"));
    assertThat(pair.accepting("/").findings()).anyMatch(finding -> finding.startsWith("removed"));
    assertThat(pair.accepting("Code").findings()).isEmpty();
  }

  @Test
  void acceptsAPlaceInOneDefinitionOnly() {
    Pair pair =
        new Pair(
            directory,
            "{$defs: {A: {}, B: {}}}",
            "{$defs: {A: {required: ['x']}, B: {required: ['x']}}}");

    assertThat(pair.accepting("A#/x").findings()).containsExactly("breaking B: /x is now required");
  }

  @Test
  void onlyWarnsOfDefinitionsThatTheRootDoesNotUse() {
    RunResult run =
        new Pair(
                directory,
                "{items: {$ref: '#/$defs/used'}, $defs: {used: {}, spare: {}, gone: {}}}",
                "{items: {}, $defs: {spare: {minimum: 1}}}")
            .compare();

    assertThat(Sandbox.rules(run))
        .containsExactly("compat/removed-definition", "compat/breaking-definition");
    assertThat(run.findings()).noneMatch(ReportedFinding::isError);
    assertThat(run.comparisons())
        .extracting(Comparison::verdict)
        .containsExactly(Comparison.Verdict.COMPATIBLE);
  }

  @Test
  void comparesADefinitionThatTheRootNoLongerUses() {
    Pair pair =
        new Pair(directory, "{$ref: '#/$defs/A', $defs: {A: {}}}", "{$defs: {A: {minimum: 1}}}");
    assertThat(pair.findings())
        .containsExactly("breaking-definition A: the value must now be at least 1");
  }

  @Test
  void namesTheNewNameOfADefinition() {
    String library = "{$defs: {%s: {type: 'string', maxLength: 9}}}";
    assertThat(
            new Pair(directory, library.formatted("Zip"), library.formatted("Postcode")).findings())
        .containsExactly(
            "removed Zip: the definition was removed, and was probably renamed to \"Postcode\"");
  }

  @Test
  void warnsOfADataFile() {
    assertThat(Sandbox.rules(new Pair(directory, "{port: 1}", "{port: 2}").compare()))
        .containsExactly("compat/not-a-schema");
  }

  @Test
  void isUndecidedAboutALibrarysDefinitionThatFailedToLoad() {
    Pair pair = new Pair(directory, "{$defs: {A: {$ref: 'gone.json'}}}", "{$defs: {A: {}}}");

    assertThat(pair.findings())
        .singleElement()
        .asString()
        .startsWith("undecided ")
        .contains("the old schema fails to load");
  }

  @Test
  void onlyWarnsOfAnUnusedDefinitionThatFailedToLoad() {
    Pair pair =
        new Pair(
            directory,
            "{minimum: 1, $defs: {A: {$ref: 'gone.json'}}}",
            "{minimum: 1, $defs: {A: {}}}");

    assertThat(pair.findings())
        .singleElement()
        .asString()
        .startsWith("not-compared the definition A was not compared");
  }
}

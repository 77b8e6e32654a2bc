package dev.jsongate.check.compat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Words;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Repository;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompatibilityTest {
  private static final String ANY = "{}";
  private static final String NEEDS_ID = "{\"required\": [\"id\"]}";

  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  private RunResult compare(String... properties) {
    return module.run(
        Goal.VERSIONED_COMPATIBILITY_CHECK,
        Stream.concat(Stream.of("schemas=schemas/**/*.json"), Stream.of(properties))
            .toArray(String[]::new));
  }

  private static List<String> pairs(RunResult run) {
    return run.comparisons().stream()
        .map(
            pair ->
                (pair.older() + " " + pair.newer()).replaceAll("\\S*schemas/|\\.json", "")
                    + " "
                    + Words.of(pair.verdict()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "user-v1, user-v2, semver, breaking",
    "v9/user, v10/user, semver, breaking",
    "user-v1, user-v2, allow, allowed",
    "order-1.9.0, order-1.10.0, allow, breaking",
    "config-v1.2.schema, config-v2.0.schema, semver, allowed",
    "a-1.2, a-2.0, deny, breaking",
    "a-0.1, a-0.2, semver, allowed",
    "a/1-0-2, a/1-1-0, semver, breaking",
    "iso-639, iso-3166, semver, none",
    "a-2026-01-01, a-2026-02-01, semver, none",
    "2026-01-01, 2026-02-01, semver, none",
    "a-2026.01.01, a-2026.02.01, semver, none",
    "ipv4, ipv6, semver, none"
  })
  void readsVersionsFromNames(String older, String newer, String majorBreaks, String outcome) {
    module.file("schemas/" + older + ".json", ANY).file("schemas/" + newer + ".json", NEEDS_ID);

    RunResult run = compare("majorBreaks=" + majorBreaks, "allowEmpty");

    assertThat(pairs(run))
        .isEqualTo(outcome.equals("none") ? List.of() : List.of(older + " " + newer + " breaking"));
    assertThat(Sandbox.rules(run))
        .isEqualTo(outcome.equals("breaking") ? List.of("compat/breaking") : List.of());
  }

  @Test
  void takesVersionsFromAPattern() {
    module.file("schemas/a_r9.json", ANY).file("schemas/a_r10.json", NEEDS_ID);

    assertThat(compare("versionPattern=_r(\\d+)").findings())
        .singleElement()
        .matches(found -> found.help().contains("set majorBreaks to allow"));
  }

  @Test
  void catchesAPropertyThatIsDroppedAndAddedAgainWithAnotherType() {
    module
        .file("schemas/a-v1.json", Json.of("{properties: {n: {type: 'string'}}}"))
        .file("schemas/a-v2.json", ANY)
        .file("schemas/a-v3.json", Json.of("{properties: {n: {type: 'integer'}}}"));

    assertThat(pairs(compare()))
        .containsExactly("a-v1 a-v2 compatible", "a-v2 a-v3 compatible", "a-v1 a-v3 breaking");
  }

  @Test
  void reportsEachIndependentBreakInPlainWords() {
    module
        .file(
            "old/schemas/a.json",
            Json.of(
                "{additionalProperties: false, properties: {gone: {}, too: {}, age: {minimum: 0},"
                    + " status: {enum: ['a', 'b', 'c']}, customer: {}}}"))
        .file(
            "schemas/a.json",
            Json.of(
                "{additionalProperties: false, properties: {age: {minimum: 18}, status: {enum:"
                    + " ['a']}, customer: {required: ['email', 'name']}}}"));

    assertThat(compare("against=dir:old").findings())
        .extracting(ReportedFinding::message)
        .containsExactlyInAnyOrder(
            "/gone is no longer allowed",
            "/too is no longer allowed",
            "/age must now be at least 18, where it had to be at least 0",
            "/status no longer allows \"b\" and \"c\"",
            "/customer/email is now required",
            "/customer/name is now required");
  }

  @Test
  void pointsAtTheNewSchemaInBothDirections() {
    module
        .file("old/schemas/a.json", "{\"minimum\": 1}")
        .file("schemas/a.json", "{\n\"minimum\": 0,\n\"maximum\": 9}");

    RunResult run = compare("against=dir:old", "mode=full");

    assertThat(module.places(run))
        .containsExactly(
            "schemas/a.json:2:1 compat/breaking", "schemas/a.json:3:1 compat/breaking");
    assertThat(run.findings())
        .allMatch(
            found ->
                found
                    .related()
                    .get(0)
                    .location()
                    .file()
                    .equals(module.path("old/schemas/a.json").toString()));
    assertThat(run.comparisons()).extracting(Comparison::counterexample).containsExactly("10", "0");
  }

  @Test
  void resolvesReferencesInsideTheOldTreeAndPairsAMovedSchemaById() {
    String order =
        Json.of("{$id: 'https://example.com/order', items: {$ref: '../parts/item.json'}}");
    module
        .file("old/schemas/a.json", order)
        .file("old/parts/item.json", ANY)
        .file("old/schemas/gone.json", ANY)
        .file("schemas/b.json", order)
        .file("parts/item.json", NEEDS_ID)
        .file("schemas/new.json", ANY);

    RunResult run = compare("against=dir:old");

    assertThat(pairs(run)).containsExactly("a b breaking");
    assertThat(module.places(run))
        .containsExactly("parts/item.json:1:2 compat/breaking", "schemas/gone.json compat/removed");
  }

  @Test
  void acceptsANamedBreakButNoOtherAndWarnsOfAnUnusedEntry() {
    module
        .file("old/schemas/a.json", ANY)
        .file("schemas/a.json", Json.of("{items: {required: ['a', 'b']}}"))
        .configure(
            """
            <compatibility><against>dir:old</against><acceptedBreaks>
              <acceptedBreak><schema>schemas/a.json</schema><place>/*/a</place><reason>Always sent.</reason></acceptedBreak>
              <acceptedBreak><schema>schemas/a.json</schema><place>/c</place><reason>Old.</reason></acceptedBreak>
            </acceptedBreaks></compatibility>\
            """);

    assertThat(compare().findings())
        .extracting(ReportedFinding::message)
        .containsExactly(
            "schemas/a.json has no break at /c, so this entry no longer applies",
            "/*/b is now required");

    module.file("schemas/a.json", Json.of("{items: {required: ['a']}}"));
    assertThat(compare("rules=unused-acceptance=off").findings()).isEmpty();
    assertThat(compare().comparisons())
        .singleElement()
        .extracting(Comparison::allowed)
        .isEqualTo("Always sent.");
  }

  @Test
  void failsAPairThatItCannotDecide() {
    module
        .file("schemas/a-v1.json", Json.of("{pattern: '^(a+)b\\\\1$'}"))
        .file("schemas/a-v2.json", Json.of("{pattern: '^a'}"));

    assertThat(compare().findings())
        .singleElement()
        .matches(
            found ->
                found.rule().equals("compat/undecided")
                    && found.isError()
                    && found.message().contains("back-reference"));
  }

  @Test
  void comparesWithTheMergeBaseAlsoInAWorktree() {
    module.file("schemas/a.json", ANY);
    Repository repository = Repository.create(module.path("")).commit().git("branch", "topic");
    module.file("schemas/later.json", ANY);
    repository.commit().git("worktree", "add", "--quiet", "tree", "topic");
    module = new Sandbox(module.path("tree")).file("schemas/a.json", NEEDS_ID);

    assertThat(module.places(compare("against=git:main")))
        .containsExactly("schemas/a.json:1:2 compat/breaking");
    assertThat(compare("against=git:origin/next").findings())
        .singleElement()
        .matches(found -> found.help().contains("git fetch origin next:refs/remotes/origin/next"));
  }

  @Test
  void needsAllowEmptyBeforeAFirstRelease() {
    module.file("schemas/a.json", ANY);

    assertThat(compare("against=release").findings())
        .singleElement()
        .matches(
            found ->
                found.rule().equals("config/invalid-against")
                    && found.help().contains("allowEmpty"));
    assertThat(compare("against=release", "allowEmpty").findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"oneOf", "anyOf"})
  void letsAMemberOfATaggedUnionGainAPropertyThatAnotherHas(String keyword, @TempDir Path own) {
    String union =
        "{%s: [{required: ['k'], properties: {k: {const: 1}, p: {properties: {m: {type:"
            + " 'integer'}}}}}, {required: ['k'], properties: {k: {const: 2}, p: {properties:"
            + " {%s}}}}]}";
    Pair pair =
        new Pair(
            own, union.formatted(keyword, ""), union.formatted(keyword, "m: {type: 'string'}"));
    assertThat(pair.findings()).isEmpty();
    assertThat(pair.findings("policy=strict")).hasSize(1);
  }

  @Test
  void aNestedNameThatOnlyASiblingAlternativeDeclaredIsNew(@TempDir Path root) {
    String schema =
        """
        {oneOf: [
          {required: ['event'], properties: {event: {const: 'sold'}, row: {properties: {note: {type: 'string'}}}}},
          {required: ['event'], properties: {event: {const: 'returned'}, row: {properties: {%s}}}}]}
        """;

    assertThat(
            new Pair(root, schema.formatted(""), schema.formatted("note: {type: 'string'}"))
                .findings())
        .isEmpty();
  }

  @Test
  void theStepsForAWideClosedObjectGrowOnlyWithItsWidth(@TempDir Path root) {
    Function<String, String> closed =
        prefix ->
            IntStream.range(0, 300)
                .mapToObj(i -> prefix + i + ": {type: 'string'}")
                .collect(joining(", ", "{additionalProperties: false, properties: {", "}}"));

    RunResult run =
        new Pair(root, closed.apply("old"), closed.apply("fresh"))
            .compare("limits=proof=10000,breaks=2");

    assertThat(Sandbox.rules(run))
        .contains("compat/breaking", "limit/breaks")
        .doesNotContain("compat/undecided");
  }

  @Test
  void aPropertyWithAnotherDescriptionIsNoRename(@TempDir Path root) {
    Pair pair =
        new Pair(
            root,
            "{properties: {audience: {type: 'string', description: 'An id'}}}",
            "{properties: {note: {type: 'string', description: 'Any text'}}}");

    assertThat(pair.findings()).containsExactly("property-removed /audience is no longer declared");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {dependentRequired: {a: ['b']}} => {dependentRequired: {a: ['b']}, properties: {b: {type: 'string'}}} => breaking /b
          {dependentRequired: {a: ['b']}} => {dependentRequired: {a: ['b']}, properties: {a: {type: 'string'}}} => breaking /a
          {dependentSchemas: {a: {minProperties: 2}}} => {dependentSchemas: {a: {minProperties: 2}}, properties: {a: {type: 'string'}}} => breaking /a
          """)
  void aPropertyThatADependencyNamedIsNotNew(
      String older, String newer, String finding, @TempDir Path other) {
    assertThat(new Pair(other, older, newer).findings())
        .singleElement()
        .asString()
        .startsWith(finding);
  }
}

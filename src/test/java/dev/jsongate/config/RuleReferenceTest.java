package dev.jsongate.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.finding.Level;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.lint.Linter;
import dev.jsongate.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each rule's examples, and keeps {@code docs/rules.md} equal to what the rules say. */
class RuleReferenceTest {
  private static final Path PAGE = Path.of("docs/rules.md");

  private static final Map<String, String> FAMILIES =
      Map.ofEntries(
          Map.entry(
              "syntax",
              "Not well formed. These are always errors, and such a file gets no findings from"
                  + " other checks."),
          Map.entry("lint", "Well formed, but risky or against convention."),
          Map.entry(
              "schema",
              "A document that violates a keyword of its schema gets the error `schema/KEYWORD`,"
                  + " such as `schema/required`. Of this family, only `deprecated` can be"
                  + " configured."),
          Map.entry(
              "schema-lint",
              "About schemas themselves. A schema with one of the four errors judges no document;"
                  + " the warnings never stop validation."),
          Map.entry("example", "An example or its marker is not what it claims."),
          Map.entry("format", "Not in the configured form. These are always errors."),
          Map.entry("compat", "About a new version of a schema."),
          Map.entry(
              "transform",
              "From [pipelines](pipelines.md), and from other goals that write. Only `unmatched`"
                  + " can be configured."),
          Map.entry(
              "diff",
              "What [`diff`](diff-and-infer.md#diff) lists. With `failOnDifference`, all are"
                  + " errors."),
          Map.entry("integrity", "About [seals](seals.md). These can't be configured."),
          Map.entry("config", "A mistake in the set-up. These can't be configured."),
          Map.entry(
              "limit",
              "Input past one of the [limits](configuration.md#limits). These are always errors."));

  @TempDir Path directory;

  static Stream<Named<Rule>> rulesWithSamples() {
    return Rules.all().stream()
        .filter(rule -> rule.sample() != null)
        .map(rule -> Named.of(rule.id(), rule));
  }

  @ParameterizedTest
  @MethodSource("rulesWithSamples")
  void findsTheBadExampleAndPassesTheGoodOne(Rule rule) {
    assertThat(check(rule, rule.sample().bad())).contains(rule.id()).containsOnly(rule.id());
    assertThat(check(rule, rule.sample().good())).isEmpty();
  }

  private List<String> check(Rule rule, String text) {
    List<String> properties = new ArrayList<>(List.of("includes=" + rule.sample().fileName()));
    if (rule.level() == Level.OFF) {
      properties.add("rules=" + rule.id() + "=error");
    }
    if (rule.id().startsWith("schema-lint/")) {
      properties.add("schemas=" + rule.sample().fileName());
    }
    return Sandbox.rules(
        new Sandbox(directory)
            .file(rule.sample().fileName(), text)
            .check(properties.toArray(String[]::new)));
  }

  @Test
  void givesEveryLintRuleExamplesAndEveryConfigurableRuleANameOfItsOwn() {
    assertThat(Linter.rules()).allMatch(rule -> rule.sample() != null);
    assertThat(Rules.configurable().stream().map(Rule::name)).doesNotHaveDuplicates();
  }

  @Test
  void keepsThePageCurrent() throws IOException {
    if (Boolean.getBoolean("updateDocs")) {
      Files.writeString(PAGE, page());
    }

    assertThat(Files.readString(PAGE).replace("\r\n", "\n"))
        .as("run mvn test -Dtest=RuleReferenceTest -DupdateDocs")
        .isEqualTo(page());
  }

  private static String page() {
    StringBuilder page =
        new StringBuilder(
            """
            # Rules

            <!-- Generated from the rules by: mvn test -Dtest=RuleReferenceTest -DupdateDocs -->

            [Configuration](configuration.md#rules) says how to set a rule's level and option. A test runs every example below.
            Characters that can't be seen are shown as `\\n`, `\\t` or `<U+00A0>`.
            """);
    Rules.all().stream()
        .collect(
            Collectors.groupingBy(
                rule -> rule.id().split("/", 2)[0], LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (family, rules) -> {
              boolean samples = rules.stream().anyMatch(rule -> rule.sample() != null);
              page.append("\n## `")
                  .append(family)
                  .append("/`\n\n")
                  .append(FAMILIES.get(family))
                  .append("\n\n| Rule | Default | Finds |")
                  .append(samples ? " Bad | Good |\n|---|---" : "\n")
                  .append("|---|---|---|\n");
              rules.forEach(rule -> page.append(row(rule, samples)));
            });
    return page.toString();
  }

  private static String row(Rule rule, boolean samples) {
    Rule.Argument option = rule.option();
    String options =
        option == null
            ? ""
            : " Option: "
                + (option.choices().isEmpty()
                    ? "a number"
                    : Words.series(
                        option.choices().stream().map(RuleReferenceTest::code).toList(), "or"))
                + ", by default "
                + code(option.fallback())
                + ".";
    String examples =
        !samples
            ? ""
            : rule.sample() == null
                ? " | |"
                : " " + code(rule.sample().bad()) + " | " + code(rule.sample().good()) + " |";
    return "| `"
        + rule.name()
        + "` | "
        + Words.of(rule.level())
        + " | "
        + rule.summary()
        + options
        + " |"
        + examples
        + "\n";
  }

  private static String code(String text) {
    String visible =
        Pattern.compile("[\\p{Cf}\\u00A0]")
            .matcher(text.replace("\n", "\\n").replace("\t", "\\t"))
            .replaceAll(c -> String.format("<U+%04X>", (int) c.group().charAt(0)));
    return text.isEmpty()
        ? "(nothing)"
        : text.contains("`") ? "`` " + visible + " ``" : "`" + visible + "`";
  }
}

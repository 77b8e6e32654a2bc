package dev.jsongate.document.parse.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.parse.Parser;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.PlaceholderForms;
import dev.jsongate.document.parse.common.PlaceholderMode;
import dev.jsongate.document.parse.common.Unknowns;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

class ParserPropertiesTest {
  private static final JsonMapper JACKSON =
      JsonMapper.builder().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).build();

  @Property(seed = "1", tries = 8_000)
  void agreesWithJacksonOnWhatIsWellFormed(@ForAll Random random) {
    String text = Texts.damaged(Texts.json(random), random);
    List<Finding> errors = Json.errors(text);

    // Past a limit, we don't read on.
    if (errors.stream().noneMatch(error -> error.isIn(Family.LIMIT))) {
      assertThat(errors.isEmpty()).as(text).isEqualTo(jacksonAccepts(text));
    }
  }

  @Property(seed = "8", tries = 8_000)
  void theFastPathGivesTheGrammarsTreeOrNone(@ForAll Random random) {
    assertFastPathAgrees(Texts.damaged(Texts.json(random), random));
  }

  @Test
  void theFastPathAgreesWithTheGrammarOnPublicSamples() {
    Corpora.jsonSamples().forEach(sample -> assertFastPathAgrees(Corpora.text(sample)));
  }

  private static void assertFastPathAgrees(String text) {
    JsonValue fast = new FastJsonParser(text, Limits.DEFAULTS).read(0, text.length());
    Parsed parsed =
        new JsonReader(
                Source.named("test", text),
                Syntax.JSON,
                Limits.DEFAULTS,
                Unknowns.of(PlaceholderForms.NONE))
            .read(new TextRange(text, 0, text.length()));

    if (fast != null) {
      assertThat(parsed.documents())
          .as(text)
          .singleElement()
          .extracting(Document::root)
          .usingRecursiveComparison()
          .isEqualTo(fast);
    }
    boolean hasLongExponent = Pattern.compile("[eE][\\d+-]{5}").matcher(text).find();
    assertThat(fast != null || !parsed.errors().isEmpty() || hasLongExponent).as(text).isTrue();
  }

  private static boolean jacksonAccepts(String text) {
    try {
      return !JACKSON.readTree(text).isMissingNode();
    } catch (JacksonException e) {
      return false;
    }
  }

  @Property(seed = "2", tries = 10_000)
  void endsOnAnyInputWithValuesOrWithErrorsInsideTheText(
      @ForAll Random random, @ForAll Syntax syntax, @ForAll boolean partial) {
    String sample =
        switch (syntax) {
          case YAML ->
              """
              a: &x
                - 1
                - {b: "c", é: !Ref 😀}
              d:
                <<: {e: f}
                k: |
                  text
              g: *x
              ---
              ? h
              : [i, 0x1F]
              """;
          case TOML ->
              "a = 1.5e3\n[b.\"c\"]\nd = ['é😀', {e = 2026-01-01}]\n[[f]]\ng = \"\"\"h\n\"\"\"\n";
          default -> Texts.jsonc(random);
        };
    String text = Texts.damaged(Texts.damaged(sample, random), random);
    Parsed parsed =
        Parser.parse(
            syntax,
            Source.named("test", text),
            Limits.DEFAULTS,
            partial ? PlaceholderMode.EXAMPLE : PlaceholderMode.NONE);

    assertThat(parsed.errors())
        .as(text)
        .allMatch(
            error ->
                0 <= error.span().start()
                    && error.span().start() <= error.span().end()
                    && error.span().end() <= text.length());
    if (!partial) {
      assertThat(parsed.documents().isEmpty() && parsed.errors().isEmpty())
          .as(text)
          .isEqualTo(syntax == Syntax.JSONL && text.matches("[ \\t\\r\\n]*"));
    }
  }
}

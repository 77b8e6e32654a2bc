package dev.jsongate.check.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.Values;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StylePropertiesTest {
  private static String print(String text, Syntax syntax, ResolvedFormat format) {
    Parsed parsed = Json.parse(syntax, text);
    assertThat(parsed.errors()).as(text).isEmpty();
    return FormatCheck.print(parsed.documents().get(0).source(), parsed.documents(), format)
        .value();
  }

  private static List<String> comments(String text) {
    return Json.parse(Syntax.JSONC, text).documents().get(0).comments().stream()
        .map(comment -> text.substring(comment.start(), comment.end()))
        .sorted()
        .toList();
  }

  @Property(seed = "3", tries = 20_000)
  void isIdempotentAndKeepsValuesAndComments(
      @ForAll Random random, @ForAll boolean sortKeys, @ForAll LineEnding ending) {
    String text = Texts.jsonc(random);
    ResolvedFormat format =
        new ResolvedFormat(
            Texts.pick(random, List.of(Style.EXPANDED, Style.FIT, Style.MINIFIED)),
            Indent.DEFAULT,
            Texts.pick(random, List.of(20, 80)),
            ending,
            sortKeys,
            false,
            false);

    String once = print(text, Syntax.JSONC, format);

    assertThat(print(once, Syntax.JSONC, format)).as("%s of %s", format, text).isEqualTo(once);
    assertThat(Values.key(Json.value(once))).isEqualTo(Values.key(Json.value(text)));
    assertThat(comments(once)).isEqualTo(comments(text));
  }

  @Property(seed = "4", tries = 2_000)
  void jcsIsIdempotentAndKeepsValuesOrRefuses(@ForAll Random random) {
    String text = Texts.json(random);
    ResolvedFormat format =
        new ResolvedFormat(Style.JCS, Indent.DEFAULT, 80, LineEnding.KEEP, false, false, false);

    String once = print(text, Syntax.JSON, format);

    assertThat(once == null).isEqualTo(text.contains("12345678901234567890"));
    if (once != null) {
      assertThat(print(once, Syntax.JSON, format)).isEqualTo(once);
      assertThat(Values.key(Json.value(once))).isEqualTo(Values.key(Json.value(text)));
    }
  }

  @Property(seed = "9", tries = 20_000)
  void theFastPathAcceptsExactlyWhatThePrinterLeavesUnchanged(
      @ForAll Random random, @ForAll LineEnding ending) {
    Style style = random.nextInt(4) == 0 ? Style.EXPANDED : Style.FIT;
    Indent indent =
        Texts.pick(random, List.of(Indent.DEFAULT, Indent.TAB, Indent.spaces(0), Indent.spaces(4)));
    int width = random.nextInt(8, 60);
    ResolvedFormat format = new ResolvedFormat(style, indent, width, ending, false, false, false);
    // A text that was printed for a slightly different width is the hardest to tell apart.
    ResolvedFormat similar =
        new ResolvedFormat(
            style, indent, width + random.nextInt(-2, 3), ending, false, false, false);
    String printed =
        print(random.nextInt(4) == 0 ? numbers(random) : Texts.json(random), Syntax.JSON, similar);
    String text = random.nextBoolean() ? printed : Texts.damaged(printed, random);
    for (Document document : Json.parse(Syntax.JSON, text).documents()) {
      boolean isLeftToPrinter = style == Style.FIT && !Values.isContainer(document.root());
      assertThat(FormatCheck.isFormatted(document, format))
          .as("%s of %s", format, text)
          .isEqualTo(!isLeftToPrinter && print(text, Syntax.JSON, format).equals(text));
    }
  }

  @Test
  void theFastPathAgreesWithThePrinterOnPublicSamples() {
    for (Path sample : Corpora.jsonSamples()) {
      for (Style style : List.of(Style.EXPANDED, Style.FIT)) {
        ResolvedFormat format = FormatOptions.of(style).resolve();
        String written = Corpora.text(sample);
        String printed = print(written, Syntax.JSON, format);
        for (String text : List.of(written, printed)) {
          Document document = Json.parse(Syntax.JSON, text).documents().get(0);
          if (Values.isContainer(document.root())) {
            assertThat(FormatCheck.isFormatted(document, format))
                .as("%s in %s", sample, style)
                .isEqualTo(text.equals(printed));
          }
        }
      }
    }
  }

  private static String numbers(Random random) {
    StringBuilder text = new StringBuilder("[[-1e3");
    for (int count = random.nextInt(20); count > 0; count--) {
      text.append(Texts.pick(random, List.of(",", ",", ",", ",", ",", ",", ",\n\n", "],[")))
          .append(random.nextInt(2_000));
    }
    return text + "]]";
  }
}

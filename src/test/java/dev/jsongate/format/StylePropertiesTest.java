package dev.jsongate.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.Parsed;
import dev.jsongate.syntax.Syntax;
import dev.jsongate.syntax.Values;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Texts;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StylePropertiesTest {
  private static String print(String text, Syntax syntax, Form form) {
    Parsed parsed = Json.parse(syntax, text);
    assertThat(parsed.mistakes()).as(text).isEmpty();
    return FormatCheck.print(
        parsed.documents().get(0).source(), parsed.documents(), form, refusal -> {});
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
    Form form =
        new Form(
            Texts.pick(random, List.of(Style.EXPANDED, Style.FIT, Style.MINIFIED)),
            Indent.DEFAULT,
            Texts.pick(random, List.of(20, 80)),
            ending,
            sortKeys,
            false);

    String once = print(text, Syntax.JSONC, form);

    assertThat(print(once, Syntax.JSONC, form)).as("%s of %s", form, text).isEqualTo(once);
    assertThat(Values.key(Json.value(once))).isEqualTo(Values.key(Json.value(text)));
    assertThat(comments(once)).isEqualTo(comments(text));
  }

  @Property(seed = "4", tries = 2_000)
  void jcsIsIdempotentAndKeepsValuesOrRefuses(@ForAll Random random) {
    String text = Texts.json(random);
    Form form = new Form(Style.JCS, Indent.DEFAULT, 80, LineEnding.KEEP, false, false);

    String once = print(text, Syntax.JSON, form);

    assertThat(once == null).isEqualTo(text.contains("12345678901234567890"));
    if (once != null) {
      assertThat(print(once, Syntax.JSON, form)).isEqualTo(once);
      assertThat(Values.key(Json.value(once))).isEqualTo(Values.key(Json.value(text)));
    }
  }

  @Property(seed = "9", tries = 10_000)
  void theShortcutAcceptsWhatThePrinterWouldLeaveAsItIs(
      @ForAll Random random, @ForAll LineEnding ending) {
    Form form =
        new Form(
            Style.EXPANDED,
            Texts.pick(random, List.of(Indent.DEFAULT, Indent.TAB, Indent.spaces(0))),
            80,
            ending,
            false,
            false);
    String text = Texts.damaged(print(Texts.json(random), Syntax.JSON, form), random);

    for (Document document : Json.parse(Syntax.JSON, text).documents()) {
      assertThat(ExpandedCheck.accepts(document, form))
          .as(text)
          .isEqualTo(print(text, Syntax.JSON, form).equals(text));
    }
  }
}

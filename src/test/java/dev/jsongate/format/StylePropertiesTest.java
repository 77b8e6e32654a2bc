package dev.jsongate.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.parse.common.Parsed;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Texts;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.Syntax;
import dev.jsongate.tree.Values;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StylePropertiesTest {
  private static String print(String text, Syntax syntax, ResolvedFormat form) {
    Parsed parsed = Json.parse(syntax, text);
    assertThat(parsed.errors()).as(text).isEmpty();
    return FormatCheck.print(parsed.documents().get(0).source(), parsed.documents(), form).value();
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
    ResolvedFormat form =
        new ResolvedFormat(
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
    ResolvedFormat form =
        new ResolvedFormat(Style.JCS, Indent.DEFAULT, 80, LineEnding.KEEP, false, false);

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
    ResolvedFormat form =
        new ResolvedFormat(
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

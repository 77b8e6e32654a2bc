package dev.jsongate.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.RenderedMarkdown;
import java.util.List;
import java.util.Random;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Heading;
import org.commonmark.node.ListItem;
import org.commonmark.node.Paragraph;
import org.junit.jupiter.api.Test;

class MarkdownTest {
  private static final List<String> PIECES =
      List.of(
          "a", "1", " ", "*", "_", "`", "```", "\\", "|", "<b>", "&lt;", "[a](b)", "![", "#", "-",
          "+", "1.", "2)", "=", ">", "~~~", "$", "{", "é", "<!--", "]:");

  @Test
  void anyTextReadsTheSameInAParagraphAHeadingAListAndATable() {
    Random random = new Random(1);
    for (int i = 0; i < 1_000; i++) {
      String text = randomText(random);
      for (String inline : List.of(Markdown.text(text), Markdown.code(text))) {
        RenderedMarkdown page =
            RenderedMarkdown.of(
                String.join(
                    "\n\n",
                    inline,
                    "# " + inline,
                    "- " + inline,
                    Markdown.table(List.of(inline, inline), List.of())));

        for (var type : List.of(Paragraph.class, Heading.class, ListItem.class, TableCell.class)) {
          assertThat(page.all(type))
              .as(inline)
              .extracting(RenderedMarkdown::textOf)
              .containsOnly(text);
        }
      }
    }
  }

  private static String randomText(Random random) {
    StringBuilder text = new StringBuilder();
    while (text.toString().isBlank() || text.toString().endsWith(" ") || random.nextInt(4) > 0) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  @Test
  void ordinaryProseNeedsNoEscapes() {
    String prose =
        "The user's snake_case name (1.5 to 2), as in https://example.com/a#b - or none!";

    assertThat(Markdown.text(prose)).isEqualTo(prose);
  }
}

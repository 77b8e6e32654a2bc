package dev.jsongate.document.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.testing.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values that CSV and XML files give, with the text that each value points at. */
class InputTest {
  private final List<Finding> errors = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.csv | a,b~"x ""y"" z",2                                  | /0/a     | x "y" z | "x ""y"" z"
          a.csv | a,b~"x~y",2~3,4                                  | /1/b     | 4     | 4
          a.csv | a,b~~"😀",é                                       | /0/b     | é     | é
          a.csv | sep=:~a:b~1:2                                    | /0/b     | 2     | 2
          a.csv | a ,b,,~1,2,,                                     | /0/a     | 1     | 1
          a.xml | <a b='1' c="x &amp;y"/>                          | /a/@c    | x &y  | "x &amp;y"
          a.xml | <a><!-- <b/> --><b>1</b><b><![CDATA[<c>]]></b></a> | /a/b/1   | <c>   | <![CDATA[<c>]]>
          a.xml | <a><b c=">"/><d>1</d></a>                        | /a/d     | 1     | 1
          a.xml | <?xml version="1.0"?>~<!DOCTYPE a [~<!ELEMENT a ANY>]>~<a>1</a> | /a       | 1     | 1
          a.xml | <a b="1">text</a>                                | /a/#text | text  | text
          """)
  void aValuePointsAtItsText(String name, String lines, String pointer, String value, String text) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      Input input = read(name, lines.replace("~", lineEnd).getBytes(UTF_8));
      JsonValue found = Pointers.find(input.root(), pointer);

      assertThat(Values.text(found)).isEqualTo(value);
      assertThat(input.document().span(found).text()).isEqualTo(text);
    }
  }

  @Test
  void xmlMayNameALegacyEncoding() {
    String text = "<?xml version='1.0' encoding='%s'?><a>é</a>";

    assertThat(
            Json.at(read("a.xml", text.formatted("ISO-8859-1").getBytes(ISO_8859_1)).root(), "/a"))
        .isEqualTo("é");
    assertThat(read("a.xml", text.formatted("US-ASCII").getBytes(ISO_8859_1))).isNull();
    assertThat(errors)
        .extracting(Finding::message)
        .containsExactly("the file is not in the encoding that it names");
  }

  @Test
  void anErrorAfterADoctypeIsInItsOwnLine() {
    assertThat(read("a.xml", "<!DOCTYPE a [\n<!ENTITY b 'c'>\n]>\n<a>&b;</a>".getBytes(UTF_8)))
        .isNull();

    assertThat(errors.get(0).span().from().line()).isEqualTo(4);
    assertThat(errors.get(0).help()).startsWith("no DTD is read");
  }

  private Input read(String name, byte[] bytes) {
    return Input.of(
        TextFile.of(Path.of(name), bytes), InputOptions.of(null), Limits.DEFAULTS, errors::add);
  }
}

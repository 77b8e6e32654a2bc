package dev.jsongate.tool.transform.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a { b }} | x | a { b }}
          <{{ old.trim() + "-" + old.toLowerCase()[-1] }}> | ` AB` | <AB-b>
          {{old.split("@")[0].toUpperCase()}}@{{old.split('@')[1]}} | iris@x | IRIS@x
          {{old.replace(".", '\\'')}} | a.b. | a'b'
          {{("}}" + old)[2]}}{{'{{'}} | 😀b | 😀{{
          """)
  void fillsIn(String template, String old, String result) {
    assertThat(Template.parse(template).apply(old)).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {{old | at character 6, expected "}}"
          {{}} | at character 3, expected old or a string
          {{ java.lang.Runtime }} | at character 4, the only name is old
          {{old.toUppercase()}} | at character 7, "toUppercase" is not a method; did you mean "toUpperCase"?
          {{old.split("@")}} | at character 17, split gives several parts
          {{old[x]}} | at character 7, expected an index
          {{"a}} | at character 3, the string is never closed
          {{"\\q"}} | at character 4, a backslash
          """)
  void rejects(String template, String reason) {
    assertThatThrownBy(() -> Template.parse(template))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(reason);
  }

  @Test
  void stopsAResultThatGrowsExponentially() {
    Template template = Template.parse("{{old" + ".replace('a', 'aaaaaaaaaa')".repeat(12) + "}}");
    assertThatThrownBy(() -> template.apply("a"))
        .isInstanceOf(Template.EvaluationException.class)
        .hasMessage("the result would be longer than 1000100 characters");
  }

  @Test
  void rejectsEndlessNesting() {
    assertThatThrownBy(() -> Template.parse("{{" + "(".repeat(100_000)))
        .hasMessageContaining("more than 1000 terms");
  }
}

package dev.jsongate.schema.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.TimeoutException;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EcmaPatternTest {
  /** Short and long texts use different engines. */
  private static void assertMatch(String pattern, String text, boolean expected)
      throws TimeoutException {
    assertThat(EcmaPattern.compile(pattern).find(text, 1_000)).isEqualTo(expected);
    assertThat(
            EcmaPattern.compile("^-*;" + pattern.substring(1))
                .find("-".repeat(300) + ";" + text, 1_000))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          ^(?i:info|warn)$ Warn true
          ^(?i:info|warn)$ loud false
          ^(?i:a)b$ AB false
          ^(?i:a(?-i:b)c)$ AbC true
          ^(?i:a(?-i:b)c)$ ABC false
          ^(?i:[a-c]+)$ aBC true
          ^(?i:[^a])$ A false
          ^(?i:\\W)$ s false
          ^(?i:ς)$ Σ true
          ^(?i:i)$ ı false
          ^(a)(?i:\\1)$ aA true
          ^(?i:(a))\\1$ Aa false
          ^a(?s:.)b$ 'a\nb' true
          ^a.b$ 'a\nb' false
          ^a(?m:$\\n^)b$ 'a\nb' true
          ^a$\\n^b$ 'a\nb' false
          ^(?!ab)a.$ ac true
          ^(?!ab)a.$ ab false
          """)
  void appliesModifiersOnlyInsideTheirGroup(String pattern, String text, boolean expected)
      throws TimeoutException {
    assertMatch(pattern, text, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          ^\\p{Lu}\\p{Ll}+$ Ärger true
          ^\\p{Uppercase_Letter}$ ä false
          ^\\P{L}$ 7 true
          ^\\p{gc=Nd}$ ٣ true
          ^\\d$ ٣ false
          ^\\p{Script=Greek}+$ λόγος true
          ^\\p{sc=Greek}$ a false
          ^[\\p{Emoji_Presentation}]$ 😀 true
          ^\\p{ID_Start}$ 1 false
          """)
  void readsUnicodeProperties(String pattern, String text, boolean expected)
      throws TimeoutException {
    assertMatch(pattern, text, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?i)a",
        "(?ii:a)",
        "(?i-i:a)",
        "(?-:a)",
        "(?x:a)",
        "\\p{Nothing}",
        "\\p{Script=Nowhere}"
      })
  void rejectsWhatJavaScriptRejects(String pattern) {
    assertThatThrownBy(() -> EcmaPattern.compile(pattern))
        .isInstanceOf(PatternSyntaxException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?<=a+)x",
        "(?<!^(?:-|--)*)x",
        "(?<=(a|bc)+)(x)(?<=\\2)",
        "(?<=(a|bc)+)x",
        "(?<=(?:ab?)*a)x",
        "(?<=^(?:a|bc){1,3})x",
        "(?<=\\w{2,}\\s*)x"
      })
  void looksBehindByAnyLength(String pattern) throws TimeoutException {
    assertThat(EcmaPattern.compile(pattern).find("bcax", 1_000)).isTrue();
    assertThat(EcmaPattern.compile(pattern).find("-x", 1_000)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          a) => a ) has no (
          (a => a ( is never closed
          [a => a [ is never closed
          [z-a] => a range is out of order
          a{2,1} => the numbers in {2,1} are out of order
          *a => a quantifier has nothing to repeat
          a|{2} => a quantifier has nothing to repeat
          (?<a>x)\\k<b> => no group is named b
          \\u{110000} => a code point is too large
          a\\ => it ends too early
          """)
  void saysWhyAPatternIsInvalid(String pattern, String reason) {
    assertThatThrownBy(() -> EcmaPattern.compile(pattern))
        .isInstanceOf(PatternSyntaxException.class)
        .hasMessageStartingWith(reason);
  }

  @Test
  void rejectsGroupsThatAreNestedTooDeeply() {
    assertThatThrownBy(() -> EcmaPattern.compile("(".repeat(501) + ")".repeat(501)))
        .hasMessageStartingWith("its groups are nested more than 500 deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          ^[\\b]$ => ~\b~ => true
          ^[\\w-.]+$ => a-b.c => true
          ^[\\w-.]+$ => a,b => false
          ^\\D$ => 7 => false
          ^\\uD83D\\uDE00$ => 😀 => true
          ^\\u{1F600}$ => 😀 => true
          ^a\\cIb$ => a\tb => true
          ^\\101$ => A => true
          ^\\q$ => q => true
          ^(?<n>a|b)\\k<n>$ => ab => false
          ^(a)\\10$ => aa0 => false
          ^(a)\\101$ => aA => true
          """)
  void readsEscapes(String pattern, String text, boolean expected) throws TimeoutException {
    assertMatch(pattern, text, expected);
  }

  @Test
  void theRegexFormatHasNoEscapedLetterWithoutAMeaning() {
    assertThat(EcmaPattern.isValid("\\q")).isFalse();
    assertThat(EcmaPattern.isValid("\\.")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 300})
  void givesUpOnEndlessBacktracking(int length) {
    EcmaPattern pattern = EcmaPattern.compile("^(a{1,9}a{1,9}){1,99}$");
    assertThatThrownBy(() -> pattern.find("a".repeat(length) + "!", 10))
        .isInstanceOf(TimeoutException.class);
  }
}

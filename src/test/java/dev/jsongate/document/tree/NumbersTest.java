package dev.jsongate.document.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          +1_000              | 1000
          -007                | -7
          .5                  | 0.5
          5.                  | 5.0
          -0.e3               | -0.0e3
          0xFF                | 255
          -0x10               | -16
          0o17                | 15
          0b101               | 5
          0xFFFFFFFFFFFFFFFFF | 295147905179352825855
          """)
  void respellsANumberAsJsonWithoutLosingADigit(String written, String json) {
    assertThat(Numbers.respelt(written, 0, 0, Source.named("", ""), Limits.DEFAULTS).text())
        .isEqualTo(json);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", "+1", "01", "1.", ".1", "1e", "1e+", "1.e1", "1e1.1", "0x1", "١"})
  void takesNoOtherSpellingForJson(String word) {
    assertThat(Numbers.isJson(word)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "-123.45e9, ",
    "123456, digits",
    "1.23456, digits",
    "0x123456, digits",
    "1e10, exponent",
    "1e-10, exponent"
  })
  void countsOnlyDigitsAgainstTheLimits(String written, String exceeded) {
    Limits limits = new Limits(Map.of(Limit.DIGITS, 5, Limit.EXPONENT, 9));

    FindingException failure =
        catchThrowableOfType(
            FindingException.class,
            () -> Numbers.respelt(written, 0, 0, Source.named("", ""), limits));

    assertThat(failure == null ? null : failure.finding().rule().name()).isEqualTo(exceeded);
  }
}

package dev.jsongate.schema.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.schema.model.StringFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          münchen.example, true
          xn--mnchen-3ya.example, true
          例え。テスト, true
          שלום.example, true
          aש.example, false
          1a.שלום, false
          xn--abc-.example, false
          xn--$.example, false
          -münchen.example, false
          münchen..example, false
          """)
  void checksInternationalHostNames(String name, boolean valid) {
    assertThat(Formats.matches(StringFormat.IDN_HOSTNAME, name)).isEqualTo(valid);
  }

  @Test
  void checksThePunycodeAndTheLengthOfAHostName() {
    assertThat(Formats.matches(StringFormat.HOSTNAME, "xn--mnchen-3ya.example")).isTrue();
    assertThat(Formats.matches(StringFormat.HOSTNAME, "xn--a.example")).isFalse();
    assertThat(Formats.matches(StringFormat.HOSTNAME, "münchen.example")).isFalse();
    assertThat(Formats.matches(StringFormat.IDN_HOSTNAME, "äb.".repeat(90) + "example")).isFalse();
  }

  @Test
  void acceptsTheExampleOfEachFormat() {
    assertThat(StringFormat.values()).allMatch(format -> Formats.matches(format, format.example()));
  }
}

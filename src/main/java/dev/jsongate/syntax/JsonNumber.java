package dev.jsongate.syntax;

import java.math.BigDecimal;

/**
 * A number with every digit.
 *
 * @param text the number as written, or its JSON spelling where it was written in a way that JSON
 *     lacks; or one of {@code Infinity}, {@code -Infinity} and {@code NaN}
 */
public record JsonNumber(String text, int start, int end) implements JsonValue {

  public static JsonNumber of(long value) {
    return new JsonNumber(Long.toString(value), 0, 0);
  }

  public static JsonNumber of(BigDecimal value) {
    BigDecimal exact = value.stripTrailingZeros();
    return new JsonNumber(exact.scale() <= 30 ? exact.toPlainString() : exact.toString(), 0, 0);
  }

  public boolean isFinite() {
    return text.charAt(text.length() - 1) <= '9';
  }

  /** The exact value of a finite number. */
  public BigDecimal decimal() {
    return new BigDecimal(text);
  }

  /** Whether it is written with digits alone, without a fraction or an exponent. */
  public boolean isPlainInteger() {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '9' || c == '.') {
        return false;
      }
    }
    return true;
  }

  /** Whether its value is whole, as that of {@code 1.0} is. */
  public boolean isInteger() {
    return isPlainInteger() || (isFinite() && decimal().stripTrailingZeros().scale() <= 0);
  }

  @Override
  public JsonType type() {
    return JsonType.NUMBER;
  }
}

package dev.jsongate.parse.yaml;

import dev.jsongate.tree.Chars;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Values;
import dev.jsongate.tree.YamlDetails.Notation;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Records how a scalar was written, where writing its JSON value as YAML could change it. */
final class Notations {
  private Notations() {}

  static boolean isNeeded(ScalarEvent event, JsonValue value) {
    if (event.getTag().isPresent()) {
      return true;
    }
    String text = event.getValue();
    if (value instanceof JsonNumber number) {
      return !number.text().equals(text) || text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
    }
    return event.isPlain() && value instanceof JsonString && mayHaveOtherType(text);
  }

  /** We read every key as a string, but to other readers the key {@code 200} is a number. */
  static boolean isNeededForKey(ScalarEvent event) {
    String text = event.getValue();
    return event.getTag().isPresent()
        || (event.isPlain() && (mayHaveOtherType(text) || YamlScalars.literal(text, 0, 0) != null));
  }

  /** Whether a reader of YAML 1.1 may take the text for a boolean, a number or a date. */
  private static boolean mayHaveOtherType(String text) {
    return Yaml11Scalars.isBooleanWord(text)
        || (text.length() == 1 && "yYnN".contains(text))
        || YamlScalars.mayBeNumber(text)
        || (text.startsWith("-", "yyyy".length()) && Chars.isDigit(text.charAt(0)));
  }

  static Notation ofValue(ScalarEvent event, JsonValue value, String pointer, boolean isYaml12) {
    boolean isTypedByText =
        event.getTag().isPresent() ? value instanceof JsonNumber : event.isPlain();
    JsonValue inYaml11 = isTypedByText && !isYaml12 ? inYaml11(event, value) : null;
    return of(event, value, pointer, false, inYaml11);
  }

  static Notation ofKey(ScalarEvent event, JsonString key, String pointer, boolean isYaml12) {
    JsonValue inYaml11 = event.getTag().isEmpty() && !isYaml12 ? inYaml11(event, key) : null;
    // The key 200 has the same name as a number, and 0x1F is a number in both versions.
    boolean isRenamed =
        inYaml11 != null
            && !(inYaml11 instanceof JsonString)
            && !Values.text(inYaml11).equals(key.value())
            && YamlScalars.literal(key.value(), 0, 0) == null
            && (!YamlScalars.isNumber(key.value()) || key.value().matches("[-+]?0+[1-7][0-7]+"));
    return of(event, key, pointer, true, isRenamed ? inYaml11 : null);
  }

  /** The value in YAML 1.1, if that is another value. */
  private static @Nullable JsonValue inYaml11(ScalarEvent event, JsonValue value) {
    JsonValue older = Yaml11Scalars.value(event.getValue(), value.start(), value.end());
    boolean isOverruledByTag = event.getTag().isPresent() && older.type() != value.type();
    return isOverruledByTag || Values.same(older, value) ? null : older;
  }

  private static Notation of(
      ScalarEvent event,
      JsonValue value,
      String pointer,
      boolean isKey,
      @Nullable JsonValue inYaml11) {
    String written = event.getTag().orElse(null);
    String tag = YamlTags.significant(written, value);
    // Without its tag, the text of "!!str 2" would be a number.
    boolean keepsSpelling = event.isPlain() && (written == null || tag != null || inYaml11 != null);
    return new Notation(
        value, pointer, isKey, tag, keepsSpelling ? event.getValue() : null, inYaml11);
  }
}

package dev.jsongate.parse.yaml;

import dev.jsongate.tree.Chars;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Numbers;
import dev.jsongate.tree.Values;
import dev.jsongate.tree.YamlDetails;
import dev.jsongate.tree.YamlDetails.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Records how values were written, where writing their JSON form as YAML could change them. The
 * candidates are examined after the tree is built, which keeps that rare work out of the hot loop.
 */
final class Notations {
  private record Candidate(NodeEvent event, JsonValue value, YamlPath path, boolean isKey) {}

  private final List<Candidate> candidates = new ArrayList<>();

  static boolean mayBeNeeded(ScalarEvent event) {
    return event.getTag().isPresent()
        || (event.isPlain() && !YamlScalars.isAlwaysString(event.getValue()));
  }

  void add(NodeEvent event, JsonValue value, YamlPath path, boolean isKey) {
    candidates.add(new Candidate(event, value, path, isKey));
  }

  /** The notations by {@link YamlDetails#spanKey}. */
  Map<Long, Notation> resolve(boolean isYaml12) {
    Map<Long, Notation> notations = new HashMap<>();
    for (Candidate candidate : candidates) {
      if (!(candidate.event() instanceof ScalarEvent scalar) || isNeeded(scalar, candidate)) {
        notations.put(YamlDetails.spanKey(candidate.value()), notation(candidate, isYaml12));
      }
    }
    return notations;
  }

  private static boolean isNeeded(ScalarEvent event, Candidate candidate) {
    String text = event.getValue();
    if (event.getTag().isPresent()) {
      return true;
    }
    if (candidate.value() instanceof JsonNumber number) {
      return !number.text().equals(text) || text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
    }
    return candidate.value() instanceof JsonString && mayHaveOtherType(text);
  }

  /** Whether other readers may take a string or key for a boolean, null, a number or a date. */
  private static boolean mayHaveOtherType(String text) {
    return YamlScalars.isReservedWord(text)
        || YamlScalars.mayBeNumber(text)
        || (text.startsWith("-", "yyyy".length()) && Chars.isDigit(text.charAt(0)));
  }

  private static Notation notation(Candidate candidate, boolean isYaml12) {
    JsonValue value = candidate.value();
    String pointer = candidate.path().pointer();
    if (!(candidate.event() instanceof ScalarEvent scalar)) {
      String written = ((CollectionStartEvent) candidate.event()).getTag().orElse(null);
      return new Notation(value, pointer, false, YamlTags.significant(written, value), null, null);
    }
    JsonValue inYaml11 =
        isYaml12 ? null : candidate.isKey() ? keyInYaml11(scalar, value) : inYaml11(scalar, value);
    String written = scalar.getTag().orElse(null);
    String tag = YamlTags.significant(written, value);
    // Without its tag, the text of "!!str 2" would be a number.
    boolean keepsSpelling =
        scalar.isPlain() && (written == null || tag != null || inYaml11 != null);
    return new Notation(
        value, pointer, candidate.isKey(), tag, keepsSpelling ? scalar.getValue() : null, inYaml11);
  }

  /** The value in YAML 1.1, if that is another value. */
  private static @Nullable JsonValue inYaml11(ScalarEvent event, JsonValue value) {
    if (Numbers.isJson(event.getValue())) {
      return null;
    }
    JsonValue older = Yaml11Scalars.value(event.getValue(), value.start(), value.end());
    boolean isDecidedByTag =
        event.getTag().isPresent() && !(value instanceof JsonNumber && older instanceof JsonNumber);
    return isDecidedByTag || Values.same(older, value) ? null : older;
  }

  /** The keys {@code 200}, {@code 0x1F} and {@code true} are the same in both versions. */
  private static @Nullable JsonValue keyInYaml11(ScalarEvent event, JsonValue key) {
    String name = event.getValue();
    boolean isSameInBoth =
        YamlScalars.literal(name, 0, 0) != null
            || (YamlScalars.isNumber(name) && !name.matches("[-+]?0+[1-7][0-7]+"));
    return isSameInBoth ? null : inYaml11(event, key);
  }
}

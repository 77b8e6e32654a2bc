package dev.jsongate.parse.yaml;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.Source;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonType;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Numbers;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Gives YAML scalars their type by the 1.2 core schema, where {@code no} and dates are strings. */
final class YamlScalars {
  private static final String CORE_TAG = "tag:yaml.org,2002:";
  private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]+|0o[0-7]+|0x[0-9a-fA-F]+");
  private static final Pattern FLOAT =
      Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]+)?");
  private static final Pattern NON_FINITE =
      Pattern.compile("[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");

  private YamlScalars() {}

  static JsonValue value(ScalarEvent event, int start, int end, Source source, Limits limits) {
    String text = event.getValue();
    String tag = event.getTag().orElse("");
    JsonType tagged =
        switch (tag.startsWith(CORE_TAG) ? tag.substring(CORE_TAG.length()) : "") {
          case "null" -> JsonType.NULL;
          case "bool" -> JsonType.BOOLEAN;
          case "int", "float" -> JsonType.NUMBER;
          default -> null;
        };
    if (tagged == null && !(tag.isEmpty() && event.isPlain())) {
      return new JsonString(text, start, end);
    }
    JsonValue value = plain(text, start, end, source, limits);
    if (tagged != null
        && (value.type() != tagged || (tag.endsWith(":int") && !INTEGER.matcher(text).matches()))) {
      throw new FindingException(
          SyntaxRule.YAML
              .rule()
              .at(
                  source.span(start, end),
                  "this value doesn't fit its tag !!" + tag.substring(CORE_TAG.length()))
              .withHelp("correct the value, or remove the tag"));
    }
    return value;
  }

  private static JsonValue plain(String text, int start, int end, Source source, Limits limits) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> new JsonNull(start, end);
      case "true", "True", "TRUE" -> new JsonBoolean(true, start, end);
      case "false", "False", "FALSE" -> new JsonBoolean(false, start, end);
      default -> {
        if (INTEGER.matcher(text).matches() || FLOAT.matcher(text).matches()) {
          yield Numbers.respelt(text, start, end, source, limits);
        }
        yield NON_FINITE.matcher(text).matches()
            ? Numbers.nonFinite(text, start, end)
            : new JsonString(text, start, end);
      }
    };
  }
}

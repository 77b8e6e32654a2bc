package dev.jsongate.parse.yaml;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.Source;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonType;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Numbers;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Gives scalars their type by YAML 1.2's core schema, where {@code no} and dates are strings. */
record YamlScalars(Source source, Limits limits) {
  /** A separate class, so that files with only JSON's numbers compile no pattern. */
  private static final class Patterns {
    static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]+|0o[0-7]+|0x[0-9a-fA-F]+");
    static final Pattern FLOAT =
        Pattern.compile("[-+]?(\\.[0-9]+|[0-9]++(\\.[0-9]*+)?)([eE][-+]?[0-9]+)?");
  }

  JsonValue value(ScalarEvent event, int start, int end) {
    String text = event.getValue();
    if (event.getTag().isPresent()) {
      return tagged(text, event.getTag().get(), start, end);
    }
    return event.isPlain() ? plain(text, start, end) : new JsonString(text, start, end);
  }

  /** A scalar with an application's tag is a string, since we can't know what the tag does. */
  private JsonValue tagged(String text, String tag, int start, int end) {
    JsonType type = YamlTags.typeOf(tag);
    if (type != JsonType.NULL && type != JsonType.BOOLEAN && type != JsonType.NUMBER) {
      return new JsonString(text, start, end);
    }
    JsonValue value = plain(text, start, end);
    if (value instanceof JsonString) {
      // The tag leaves no doubt that "!!bool yes" is meant as in YAML 1.1.
      value = Yaml11Scalars.value(text, start, end);
    }
    boolean fits =
        value.type() == type && (!YamlTags.isInteger(tag) || ((JsonNumber) value).isPlainInteger());
    if (!fits) {
      throw new FindingException(
          SyntaxRule.YAML
              .rule()
              .at(
                  source.span(start, end),
                  "this value doesn't fit its tag " + YamlTags.written(tag))
              .withHelp("correct the value, or remove the tag"));
    }
    return value;
  }

  private JsonValue plain(String text, int start, int end) {
    JsonValue literal = literal(text, start, end);
    if (literal != null) {
      return literal;
    }
    if (!isNumber(text)) {
      return new JsonString(text, start, end);
    }
    try {
      return Numbers.respelt(text, start, end, source, limits);
    } catch (FindingException e) {
      throw Numbers.looksLikeHash(text)
          ? new FindingException(e.finding().withHelp(Numbers.HASH_HELP))
          : e;
    }
  }

  /** The value of a word that means the same in YAML 1.1 and 1.2, if the text is one. */
  static @Nullable JsonValue literal(String text, int start, int end) {
    if (text.length() > "false".length()) {
      return null;
    }
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> new JsonNull(start, end);
      case "true", "True", "TRUE" -> new JsonBoolean(true, start, end);
      case "false", "False", "FALSE" -> new JsonBoolean(false, start, end);
      case ".inf",
          ".Inf",
          ".INF",
          "+.inf",
          "+.Inf",
          "+.INF",
          "-.inf",
          "-.Inf",
          "-.INF",
          ".nan",
          ".NaN",
          ".NAN" ->
          Numbers.nonFinite(text, start, end);
      default -> null;
    };
  }

  static boolean isNumber(String text) {
    return mayBeNumber(text)
        && (Numbers.isJson(text)
            || Patterns.INTEGER.matcher(text).matches()
            || Patterns.FLOAT.matcher(text).matches());
  }

  /** A quick test that every number of YAML 1.1 and 1.2 passes, and few other texts do. */
  static boolean mayBeNumber(String text) {
    if (text.isEmpty() || text.charAt(0) > '9') {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.-+_:xoabcdefABCDEF".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return text.indexOf('.') == text.lastIndexOf('.');
  }
}

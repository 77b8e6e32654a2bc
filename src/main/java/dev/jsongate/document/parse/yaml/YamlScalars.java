package dev.jsongate.document.parse.yaml;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.parse.yaml.YamlNode.Scalar;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Numbers;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives scalars their type by YAML 1.2's core schema, where {@code no} and dates are strings. */
record YamlScalars(Source source, Limits limits) {
  private static final int LONGEST_WORD = "false".length();

  /** The words that have the same type in YAML 1.1 and 1.2. */
  private static final Map<String, JsonType> LITERALS = literals();

  /** With those that are booleans only to some readers of YAML 1.1. */
  private static final Set<String> RESERVED_WORDS = reservedWords();

  private static Map<String, JsonType> literals() {
    Map<String, JsonType> types = new HashMap<>();
    for (String word : List.of("", "~", "null", "Null", "NULL")) {
      types.put(word, JsonType.NULL);
    }
    for (String word : List.of("true", "True", "TRUE", "false", "False", "FALSE")) {
      types.put(word, JsonType.BOOLEAN);
    }
    for (String word :
        ".inf .Inf .INF +.inf +.Inf +.INF -.inf -.Inf -.INF .nan .NaN .NAN".split(" ", -1)) {
      types.put(word, JsonType.NUMBER);
    }
    return types;
  }

  private static Set<String> reservedWords() {
    Set<String> words = new HashSet<>(LITERALS.keySet());
    words.addAll(Yaml11Scalars.BOOLEANS);
    words.addAll(List.of("y", "Y", "n", "N"));
    return words;
  }

  /** A separate class, so that files with only JSON's numbers compile no pattern. */
  private static final class Patterns {
    static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]+|0o[0-7]+|0x[0-9a-fA-F]+");
    static final Pattern FLOAT =
        Pattern.compile("[-+]?(\\.[0-9]+|[0-9]++(\\.[0-9]*+)?)([eE][-+]?[0-9]+)?");
  }

  JsonValue value(Scalar scalar) {
    String text = scalar.text();
    String tag = scalar.properties().tag();
    if (tag != null) {
      return tagged(text, tag, scalar.start(), scalar.end());
    }
    return scalar.isPlain() && !isAlwaysString(text)
        ? plain(text, scalar.start(), scalar.end())
        : new JsonString(text, scalar.start(), scalar.end());
  }

  /** A quick test that most plain scalars pass. No version of YAML gives these another type. */
  static boolean isAlwaysString(String text) {
    return !isReservedWord(text) && text.charAt(0) > '9';
  }

  static boolean isReservedWord(String text) {
    return text.length() <= LONGEST_WORD && RESERVED_WORDS.contains(text);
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
      if (value instanceof JsonNumber number) {
        value = Numbers.withinLimits(number, source, limits);
      }
    }
    boolean fits =
        value.type() == type && (!YamlTags.isInteger(tag) || ((JsonNumber) value).isPlainInteger());
    if (!fits) {
      throw new FindingException(
          SyntaxRule.YAML.at(
              source.span(start, end),
              "this value doesn't fit its tag " + YamlTags.written(tag),
              "correct the value, or remove the tag"));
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
    JsonType type = LITERALS.get(text);
    if (type == JsonType.BOOLEAN) {
      return new JsonBoolean(text.length() == "true".length(), start, end);
    } else if (type == JsonType.NUMBER) {
      return Numbers.nonFinite(text, start, end);
    }
    return type == null ? null : new JsonNull(start, end);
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

package dev.jsongate.parse.yaml;

import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonType;
import dev.jsongate.tree.JsonValue;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.UriEncoder;

/** The meaning and the written form of the tags that the library has resolved. */
final class YamlTags {
  private static final String STANDARD = "tag:yaml.org,2002:";

  private YamlTags() {}

  /** The JSON type that a standard tag demands, if it demands one. */
  static @Nullable JsonType typeOf(String tag) {
    return switch (tag.startsWith(STANDARD) ? tag.substring(STANDARD.length()) : "") {
      case "null" -> JsonType.NULL;
      case "bool" -> JsonType.BOOLEAN;
      case "int", "float" -> JsonType.NUMBER;
      case "str" -> JsonType.STRING;
      case "seq" -> JsonType.ARRAY;
      case "map" -> JsonType.OBJECT;
      default -> null;
    };
  }

  static boolean isInteger(String tag) {
    return tag.equals(STANDARD + "int");
  }

  /** The tag in its written form, unless it only repeats what the value's JSON form says. */
  static @Nullable String significant(@Nullable String tag, JsonValue value) {
    if (tag == null || tag.equals("!")) {
      return null;
    }
    boolean makesFloat =
        value instanceof JsonNumber number && number.isPlainInteger() && !isInteger(tag);
    return typeOf(tag) != value.type() || makesFloat ? written(tag) : null;
  }

  /** A form that needs no {@code %TAG} directive. */
  static String written(String tag) {
    if (tag.startsWith(STANDARD) && tag.length() > STANDARD.length()) {
      return "!!" + escaped(tag.substring(STANDARD.length()));
    }
    return tag.startsWith("!")
        ? "!" + escaped(tag.substring(1))
        : "!<" + UriEncoder.encode(tag) + ">";
  }

  private static String escaped(String suffix) {
    return UriEncoder.encode(suffix)
        .replace("!", "%21")
        .replace(",", "%2C")
        .replace("[", "%5B")
        .replace("]", "%5D");
  }
}

package dev.jsongate.check.compat.api;

import dev.jsongate.check.apispec.model.ApiParameter;
import dev.jsongate.check.compat.diff.Choices;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.schema.model.Subschema;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the value of a parameter is written.
 *
 * @param style a style of OpenAPI 3, or a media type
 */
record Serialization(String style, boolean explode) {
  /** These styles differ only in what they write between the items of an unexploded value. */
  private static final Set<String> DELIMITED =
      Set.of("form", "spaceDelimited", "pipeDelimited", "tabDelimited");

  static Serialization of(ApiParameter parameter) {
    return new Serialization(parameter.style(), parameter.explode());
  }

  String describe() {
    return isMediaType() ? "the media type " + style : "style=" + style + " and explode=" + explode;
  }

  boolean isMediaType() {
    return style.contains("/");
  }

  /** Whether some value that all the schemas allow is written in another way by the other. */
  boolean writesDifferently(Serialization other, List<Subschema> schemas) {
    return Stream.of(JsonType.STRING, JsonType.ARRAY, JsonType.OBJECT)
        .filter(type -> schemas.stream().allMatch(schema -> allows(schema, type)))
        .anyMatch(type -> !formOf(type).equals(other.formOf(type)));
  }

  /** A text that two serializations share if they write the values of a type alike. */
  private String formOf(JsonType type) {
    if (isMediaType()) {
      return style;
    }
    if (type == JsonType.STRING) {
      return DELIMITED.contains(style) || style.equals("simple") || style.equals("deepObject")
          ? "plain"
          : style;
    }
    if (style.equals("deepObject") || (style.equals("simple") && type == JsonType.ARRAY)) {
      return style;
    }
    return (explode && DELIMITED.contains(style) ? "form" : style) + explode;
  }

  /**
   * A string stands for all scalars, which are written alike, even if an enum has the wrong type.
   */
  private static boolean allows(Subschema schema, JsonType type) {
    Set<JsonType> types = Choices.typesOf(schema);
    boolean hasOtherScalar =
        types.isEmpty() || types.contains(JsonType.NUMBER) || types.contains(JsonType.BOOLEAN);
    return types.contains(type) || (type == JsonType.STRING && hasOtherScalar);
  }
}

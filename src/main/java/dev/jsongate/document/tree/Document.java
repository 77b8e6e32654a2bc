package dev.jsongate.document.tree;

import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One well-formed value of a file: the file itself, a record of JSON Lines, or a document of a YAML
 * stream.
 *
 * @param aliases the location of each YAML alias, by the pointer of the value that it refers to
 * @param omitted the start offsets of values that a partial example omits in whole or in part
 * @param schemaComment the schema named by a YAML modeline or a TOML {@code #:schema} comment
 * @param placeholders the start offsets of strings and keys that contain a placeholder such as
 *     {@code @name@}, so that their value is unknown
 * @param unknownStrings those of the placeholders that are a string whatever their value
 * @param yaml the tags and other facts of a YAML document that its values don't store
 */
public record Document(
    Source source,
    Syntax syntax,
    JsonValue root,
    List<Comment> comments,
    Map<String, Span> aliases,
    Set<Integer> omitted,
    @Nullable JsonString schemaComment,
    Set<Integer> placeholders,
    Set<Integer> unknownStrings,
    YamlDetails yaml) {

  /** A document without aliases, placeholders and YAML details. */
  public Document(
      Source source,
      Syntax syntax,
      JsonValue root,
      List<Comment> comments,
      Set<Integer> omitted,
      @Nullable JsonString schemaComment) {
    this(
        source,
        syntax,
        root,
        comments,
        Map.of(),
        omitted,
        schemaComment,
        Set.of(),
        Set.of(),
        YamlDetails.NONE);
  }

  /** A document that has only a value. */
  public static Document of(Source source, Syntax syntax, JsonValue root) {
    return new Document(source, syntax, root, List.of(), Set.of(), null);
  }

  /** Another value of the same file as a document of its own. */
  public Document withRoot(JsonValue value) {
    return withPlaceholders(source, value, placeholders, unknownStrings);
  }

  /** For a value that isn't the file's root, since the pointers of aliases start at that root. */
  public Document withoutAliases() {
    return new Document(
        source,
        syntax,
        root,
        comments,
        Map.of(),
        omitted,
        schemaComment,
        placeholders,
        unknownStrings,
        yaml);
  }

  /** This document with the original text and values, after its placeholders were put back. */
  public Document withPlaceholders(
      Source original, JsonValue value, Set<Integer> starts, Set<Integer> strings) {
    return new Document(
        original, syntax, value, comments, aliases, omitted, schemaComment, starts, strings, yaml);
  }

  public Document withYaml(YamlDetails details) {
    return new Document(
        source,
        syntax,
        root,
        comments,
        aliases,
        omitted,
        schemaComment,
        placeholders,
        unknownStrings,
        details);
  }

  public Span span(JsonValue value) {
    return source.span(value.start(), value.end());
  }

  /** Whether a string or key contains a placeholder, so that its value is unknown. */
  public boolean isPlaceholder(JsonValue value) {
    return !placeholders.isEmpty()
        && value instanceof JsonString
        && placeholders.contains(value.start());
  }

  /** The YAML tag of a value or key, such as {@code !Ref}, if it has one. */
  public @Nullable String tagOf(JsonValue value) {
    YamlDetails.Notation notation = yaml.notationOf(value);
    return notation == null ? null : notation.tag();
  }

  /**
   * The schema that the document names for itself. As in editors, a comment has priority over a
   * {@code $schema} key, and the name {@code none} means that the document has no schema.
   */
  public @Nullable JsonString declaredSchema() {
    if (schemaComment != null) {
      return schemaComment;
    }
    return root instanceof JsonObject object
            && object.get("$schema") instanceof JsonString name
            && !isPlaceholder(name)
        ? name
        : null;
  }

  /** The outermost alias on the path to the pointer's value. */
  public @Nullable Span aliasTo(String pointer) {
    for (int end = 1; end <= pointer.length() && !aliases.isEmpty(); end++) {
      Span alias =
          end == pointer.length() || pointer.charAt(end) == '/'
              ? aliases.get(pointer.substring(0, end))
              : null;
      if (alias != null) {
        return alias;
      }
    }
    return null;
  }
}

package dev.jsongate.tree;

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
 * @param aliases where each YAML alias stands, by the pointer of the value that it brings in
 * @param omitted the start offsets of values that a partial example leaves out in whole or in part
 * @param schemaComment the schema named by a YAML modeline or a TOML {@code #:schema} comment
 */
public record Document(
    Source source,
    Syntax syntax,
    JsonValue root,
    List<Comment> comments,
    Map<String, Span> aliases,
    Set<Integer> omitted,
    @Nullable JsonString schemaComment) {

  /** A document that is nothing but its value. */
  public static Document of(Source source, Syntax syntax, JsonValue root) {
    return new Document(source, syntax, root, List.of(), Map.of(), Set.of(), null);
  }

  /** Another value of the same file as a document of its own. */
  public Document withRoot(JsonValue value) {
    return new Document(source, syntax, value, comments, aliases, omitted, schemaComment);
  }

  /** For a value that isn't the file's root, from which the pointers of aliases count. */
  public Document withoutAliases() {
    return new Document(source, syntax, root, comments, Map.of(), omitted, schemaComment);
  }

  public Span span(JsonValue value) {
    return source.span(value.start(), value.end());
  }

  /** The schema that the document names for itself, as editors read it: a comment wins. */
  public @Nullable JsonString declaredSchema() {
    if (schemaComment != null) {
      return schemaComment;
    }
    return root instanceof JsonObject object && object.get("$schema") instanceof JsonString name
        ? name
        : null;
  }

  /** The outermost alias on the way to the pointer's value. */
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

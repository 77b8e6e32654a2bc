package dev.jsongate.schema.validate;

import dev.jsongate.schema.Clause;
import dev.jsongate.schema.Keyword;
import dev.jsongate.schema.Subschema;
import dev.jsongate.syntax.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that a subschema rejects, and why.
 *
 * @param via the keyword of the enclosing schema that applied this one
 * @param step the key or index of the value, if it lies inside the enclosing schema's value
 * @param broken the schema's own keywords that failed
 * @param children the subschemas whose failure made this one fail
 */
record Failure(
    Subschema schema,
    @Nullable Clause via,
    JsonValue value,
    @Nullable String step,
    List<Clause> broken,
    List<Failure> children) {

  boolean isVia(Keyword keyword) {
    return via != null && via.keyword() == keyword;
  }

  List<Failure> childrenVia(Keyword keyword) {
    return children.stream().filter(child -> child.isVia(keyword)).toList();
  }
}

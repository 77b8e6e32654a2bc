package dev.jsongate.schema.explain;

import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import org.jspecify.annotations.Nullable;

/**
 * A value of the document, as the schema came upon it.
 *
 * @param member the member whose value it is, if it is one's
 * @param whole the outermost schema that is applied to the value
 */
public record Place(
    String pointer,
    JsonValue value,
    @Nullable Member member,
    Subschema whole,
    @Nullable Place parent) {

  Place child(String step, JsonValue childValue, Subschema schema) {
    return new Place(
        Pointers.child(pointer, step),
        childValue,
        value instanceof JsonObject object ? object.member(step) : null,
        schema,
        this);
  }

  boolean is(Place other) {
    return pointer.equals(other.pointer);
  }

  boolean isChildOf(Place other) {
    return parent != null && parent.is(other);
  }

  String name() {
    return member == null ? "" : member.name();
  }
}

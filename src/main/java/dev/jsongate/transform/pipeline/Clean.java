package dev.jsongate.transform.pipeline;

import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Values;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Drops what says nothing. It works from the inside out, so that a second run finds nothing left to
 * do.
 */
record Clean(
    boolean removeNulls,
    boolean removeEmptyStrings,
    boolean trimStrings,
    boolean sortKeys,
    boolean removeEmptyCollections,
    boolean removeDuplicates,
    boolean removeDefaults)
    implements Rewrite {
  static Clean of(Options options) {
    return new Clean(
        options.flag("removeNulls", true),
        options.flag("removeEmptyStrings", true),
        options.flag("trimStrings", true),
        options.flag("sortKeys", true),
        options.flag("removeEmptyCollections", false),
        options.flag("removeDuplicates", false),
        options.flag("removeDefaults", false));
  }

  @Override
  public Reach reach() {
    return Reach.VALUES;
  }

  @Override
  public boolean comparesRecords() {
    return removeDuplicates;
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    return clean(value);
  }

  private JsonValue clean(JsonValue value) {
    if (value instanceof JsonObject object) {
      Stream<Member> kept =
          object.distinctMembers().stream()
              .map(member -> member.with(clean(member.value())))
              .filter(member -> !isDropped(member.value()));
      return Trees.object(
          (sortKeys ? kept.sorted(Comparator.comparing(Member::name)) : kept).toList(), object);
    }
    if (value instanceof JsonArray array) {
      Set<String> seen = new HashSet<>();
      return Trees.array(
          array.items().stream()
              .map(this::clean)
              .filter(item -> !isDropped(item) && (!removeDuplicates || seen.add(Values.key(item))))
              .toList(),
          array);
    }
    return trimStrings && value instanceof JsonString string
        ? Trees.string(Blanks.trim(string.value()), string)
        : value;
  }

  private boolean isDropped(JsonValue value) {
    return switch (value.type()) {
      case NULL -> removeNulls;
      case STRING -> removeEmptyStrings && Values.text(value).isEmpty();
      case ARRAY, OBJECT -> removeEmptyCollections && Values.children(value).isEmpty();
      case BOOLEAN -> removeDefaults && !((JsonBoolean) value).value();
      case NUMBER -> removeDefaults && Values.same(value, JsonNumber.of(0));
    };
  }
}

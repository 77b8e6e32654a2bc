package dev.jsongate.transform.pipeline;

import dev.jsongate.finding.Limit;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Splits the keys of a record into objects.
 *
 * @param indexes whether the parts 0, 1, 2 and so on make an array
 */
record Nest(KeyFormat format, boolean indexes) implements Rewrite {
  static Nest of(Options options) {
    return new Nest(KeyFormat.of(options), options.text("arrays", "keep").equals("index"));
  }

  @Override
  public Reach reach() {
    return Reach.RECORDS;
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    return Trees.eachRecord(
        value,
        record ->
            Trees.object(
                nest(
                    record.distinctMembers().stream().map(member -> split(member, work)).toList(),
                    work),
                record));
  }

  /** A field, with the parts of its key of which the first {@code used} lead to where it is now. */
  private record Piece(Member field, List<String> parts, int used) {
    boolean isWhole() {
      return used == parts.size();
    }
  }

  private Piece split(Member field, Work work) {
    List<String> parts = format.split(field.name());
    if (parts.size() > work.limits().of(Limit.DEPTH)) {
      throw work.limits()
          .exceeded(Limit.DEPTH, work.document().span(field.key()), "this key would nest too deep");
    }
    return new Piece(field, parts, 0);
  }

  private List<Member> nest(List<Piece> pieces, Work work) {
    Map<String, List<Piece>> byKey = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      byKey
          .computeIfAbsent(piece.parts().get(piece.used()), key -> new ArrayList<>())
          .add(new Piece(piece.field(), piece.parts(), piece.used() + 1));
    }
    List<Member> members = new ArrayList<>();
    byKey.forEach(
        (key, same) -> members.add(same.get(0).field().named(key).with(merge(key, same, work))));
    return members;
  }

  /** Objects merge, and any other value must have its key to itself. */
  private JsonValue merge(String key, List<Piece> pieces, Work work) {
    Piece first = pieces.get(0);
    if (pieces.size() == 1 && first.isWhole()) {
      return first.field().value();
    }
    List<Piece> inner = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!piece.isWhole()) {
        inner.add(piece);
      } else if (piece.field().value() instanceof JsonObject object) {
        object
            .distinctMembers()
            .forEach(member -> inner.add(new Piece(member, List.of(member.name()), 0)));
      } else {
        Fields.collide(
            key, first.field(), pieces.get(Math.max(1, pieces.indexOf(piece))).field(), work);
        return first.field().value();
      }
    }
    JsonObject object = Trees.object(nest(inner, work), first.field().key());
    return indexes ? asArray(object) : object;
  }

  private static JsonValue asArray(JsonObject object) {
    List<JsonValue> items =
        IntStream.range(0, object.size())
            .mapToObj(i -> object.get(Integer.toString(i)))
            .filter(Objects::nonNull)
            .toList();
    return !items.isEmpty() && items.size() == object.size() ? Trees.array(items, object) : object;
  }
}

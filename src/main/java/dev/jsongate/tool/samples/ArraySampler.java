package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.List;

/** Chooses the length of an array, and samples its items. */
record ArraySampler(
    SamplingContext context, ValueSampler values, ValueSpace space, Position position) {
  private static final int LARGEST_BOUNDARY = 100;

  /** An array with less room than this gets one item. */
  private static final int ROOM_FOR_SEVERAL = 8;

  void sample() {
    if (position.room() > 0) {
      chooseLength();
    }
    int length = Values.children(space.witness()).size();
    int share = Math.max(0, position.room() - length) / Math.max(1, length);
    for (int i = 0; i < length; i++) {
      Position item = position.child(Integer.toString(i), schemasOf(i), share);
      space.replaceItem(i, itemSpace -> values.sample(itemSpace, item));
    }
  }

  private void chooseLength() {
    List<Integer> boundaries =
        position.sizeBoundaries(Keyword.MIN_ITEMS, Keyword.MAX_ITEMS, LARGEST_BOUNDARY);
    if (context.chooseBoundary(position, boundaries, this::narrowTo)) {
      return;
    }
    int current = Values.children(space.witness()).size();
    int length = usualLength();
    while (length > current && !narrowTo(length)) {
      length--;
    }
  }

  private int usualLength() {
    int tuple = position.tupleLength();
    if (tuple > 0) {
      return !position.has(Keyword.ITEMS) ? tuple : tuple + 1;
    }
    if (position.room() < ROOM_FOR_SEVERAL) {
      return 1;
    }
    return context.style().varies() ? 1 + context.random().nextInt(3) : 1;
  }

  private boolean narrowTo(int length) {
    return space.narrow(context.finder().size(JsonType.ARRAY, length));
  }

  private List<Subschema> schemasOf(int index) {
    List<Subschema> schemas = position.item(index);
    return schemas.isEmpty() ? position.children(Keyword.CONTAINS) : schemas;
  }
}

package dev.jsongate.parse.yaml;

import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;

/** A mapping or sequence whose end the {@link TreeBuilder} has not yet reached. */
final class OpenCollection {
  final CollectionStartEvent start;
  final @Nullable OpenCollection parent;
  final YamlPath path;
  final int depth;
  final boolean isMapping;

  /** The number of values that were read before this one. */
  final long valuesBefore;

  final List<Member> members = new ArrayList<>();
  final List<JsonValue> items = new ArrayList<>();
  @Nullable MergeKeys merges;

  /** The levels of nesting in this collection so far, with its own. */
  int height = 1;

  /** The event of the key whose value comes next. */
  @Nullable Event key;

  String keyName = "";

  OpenCollection(CollectionStartEvent start, @Nullable OpenCollection parent, long valuesBefore) {
    this.start = start;
    this.parent = parent;
    this.path = parent == null ? YamlPath.ROOT : parent.nextPath();
    this.depth = parent == null ? 1 : parent.depth + 1;
    this.isMapping = start instanceof MappingStartEvent;
    this.valuesBefore = valuesBefore;
  }

  boolean expectsKey() {
    return isMapping && key == null;
  }

  /** The place of the value that is added next. */
  YamlPath nextPath() {
    return new YamlPath(path, isMapping ? keyName : null, items.size());
  }

  JsonValue close(int startOffset, int endOffset) {
    if (merges != null) {
      merges.mergeInto(members);
    }
    return isMapping
        ? new JsonObject(members, startOffset, endOffset)
        : new JsonArray(items, startOffset, endOffset);
  }
}

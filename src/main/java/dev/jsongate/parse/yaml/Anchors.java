package dev.jsongate.parse.yaml;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonValue;
import java.util.HashMap;
import java.util.Map;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;

/** The anchors of the current document, and the limit on what a file's aliases expand to. */
final class Anchors {
  /** An anchored value, with the number of its values and the depth of its nesting. */
  record Anchored(JsonValue value, long size, int height) {}

  private final Limits limits;
  private final Map<String, Anchored> byName = new HashMap<>();
  private long valuesThroughAliases;

  Anchors(Limits limits) {
    this.limits = limits;
  }

  void startDocument() {
    byName.clear();
  }

  /** Hides an earlier anchor of that name, so that a value can't contain itself. */
  void open(Anchor anchor) {
    byName.remove(anchor.getValue());
  }

  /** An anchor of the same name inside the value is the later one, and stays. */
  void close(Anchor anchor, Anchored value) {
    byName.putIfAbsent(anchor.getValue(), value);
  }

  Anchored resolve(AliasEvent alias, Span span) {
    String name = alias.getAlias().getValue();
    Anchored target = byName.get(name);
    if (target == null) {
      throw new FindingException(YamlErrors.unknownAlias(span, name, byName.keySet()));
    }
    valuesThroughAliases += target.size();
    if (valuesThroughAliases > limits.of(Limit.ALIASES)) {
      throw limits.exceeded(Limit.ALIASES, span, "aliases expand to too many values");
    }
    return target;
  }
}

package dev.jsongate.parse.yaml;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.common.Ellipses;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import dev.jsongate.tree.YamlDetails;
import dev.jsongate.tree.YamlDetails.Notation;
import dev.jsongate.tree.YamlDetails.Unmerged;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;

/** Builds trees from the library's events. An alias shares its anchor's value and span. */
final class TreeBuilder {
  /** An anchored value, with the number of its values and the depth of its nesting. */
  private record Anchored(JsonValue value, long size, int height) {}

  private final YamlText text;
  private final Iterator<Event> events;
  private final Limits limits;
  private final boolean partial;
  private final YamlScalars scalars;

  /** The keys and indexes that lead to the value being built. */
  private final List<Object> path = new ArrayList<>();

  private final Map<String, Anchored> anchors = new HashMap<>();
  private Map<String, Span> aliases = Map.of();
  private Set<Integer> omitted = Set.of();
  private Map<Long, Notation> notations = Map.of();
  private List<Unmerged> unmerged = List.of();
  private boolean declaresYaml12;

  /** The values so far, as if each alias were written out. */
  private long values;

  private long valuesThroughAliases;

  /** The deepest nesting since the innermost open anchor. */
  private int deepest;

  /** The end of the last value or alias. */
  private int lastEnd;

  TreeBuilder(YamlText text, Iterator<Event> events, Limits limits, boolean partial) {
    this.text = text;
    this.events = events;
    this.limits = limits;
    this.partial = partial;
    this.scalars = new YamlScalars(text.source(), limits);
  }

  /** Builds the document whose start event was the last one read. */
  YamlTree build(boolean isYaml12) {
    declaresYaml12 = isYaml12;
    anchors.clear();
    aliases = new HashMap<>();
    omitted = new HashSet<>();
    notations = new HashMap<>();
    unmerged = new ArrayList<>();
    JsonValue root = node(events.next());
    return new YamlTree(root, aliases, omitted, notations, unmerged);
  }

  private JsonValue node(Event event) {
    if (event instanceof AliasEvent alias) {
      return alias(alias);
    }
    Optional<Anchor> anchor = ((NodeEvent) event).getAnchor();
    return anchor.isPresent() ? anchored(anchor.get().getValue(), event) : content(event);
  }

  private JsonValue anchored(String name, Event event) {
    anchors.remove(name);
    long valuesBefore = values;
    int deepestBefore = deepest;
    deepest = path.size();
    JsonValue value = content(event);
    anchors.putIfAbsent(name, new Anchored(value, values - valuesBefore, deepest - path.size()));
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  private JsonValue alias(AliasEvent event) {
    String name = event.getAlias().getValue();
    Anchored target = anchors.get(name);
    if (target == null) {
      throw new FindingException(YamlErrors.unknownAlias(text.span(event), name, anchors.keySet()));
    }
    nest(target.height(), event);
    lastEnd = text.end(event);
    values += target.size();
    valuesThroughAliases += target.size();
    if (valuesThroughAliases > limits.of(Limit.ALIASES)) {
      throw limits.exceeded(Limit.ALIASES, text.span(event), "aliases expand to too many values");
    }
    return target.value();
  }

  private void nest(int height, Event event) {
    deepest = Math.max(deepest, path.size() + height);
    if (deepest > limits.of(Limit.DEPTH)) {
      throw limits.exceeded(Limit.DEPTH, text.span(event), "nesting is too deep");
    }
  }

  private JsonValue content(Event event) {
    values++;
    if (event instanceof ScalarEvent scalar) {
      return scalar(scalar);
    }
    nest(1, event);
    JsonValue value = event instanceof MappingStartEvent ? mapping(event) : sequence(event);
    String tag = YamlTags.significant(((CollectionStartEvent) event).getTag().orElse(null), value);
    if (tag != null) {
      note(new Notation(value, pointer(), false, tag, null, null));
    }
    return value;
  }

  private JsonValue scalar(ScalarEvent event) {
    int start = text.start(event);
    lastEnd = text.end(event);
    while (!event.isPlain() && lastEnd > start && text.text().charAt(lastEnd - 1) <= ' ') {
      lastEnd--;
    }
    if (partial && event.isPlain() && Ellipses.is(event.getValue())) {
      omitted.add(start);
      return new JsonNull(start, lastEnd);
    }
    JsonValue value = scalars.value(event, start, lastEnd);
    if (Notations.isNeeded(event, value)) {
      note(Notations.ofValue(event, value, pointer(), declaresYaml12));
    }
    return value;
  }

  private JsonValue child(Object step, Event event) {
    path.add(step);
    JsonValue child = node(event);
    if (event instanceof AliasEvent) {
      aliases.put(pointer(), text.span(event));
    }
    path.remove(path.size() - 1);
    return child;
  }

  private JsonValue sequence(Event first) {
    List<JsonValue> items = new ArrayList<>();
    Event event = events.next();
    for (; !(event instanceof SequenceEndEvent); event = events.next()) {
      items.add(child(items.size(), event));
    }
    return new JsonArray(items, text.start(first), end(event));
  }

  private JsonValue mapping(Event first) {
    List<Member> members = new ArrayList<>();
    MergeKeys merges = null;
    Event event = events.next();
    for (; !(event instanceof MappingEndEvent); event = events.next()) {
      String name = key(event);
      Event valueEvent = events.next();
      Member member = new Member(name, text.start(event), text.end(event), child(name, valueEvent));
      if (name.equals(MergeKeys.KEY) && MergeKeys.merges(event, valueEvent)) {
        merges =
            merges != null ? merges : new MergeKeys(text.source(), pointer(), aliases, unmerged);
        merges.add(member, valueEvent instanceof AliasEvent ? text.span(valueEvent) : null);
      } else {
        members.add(member);
      }
    }
    if (merges != null) {
      merges.mergeInto(members);
    }
    return new JsonObject(members, text.start(first), end(event));
  }

  /** A key is the text of its scalar, whatever type that text would have as a value. */
  private String key(Event event) {
    if (!(event instanceof ScalarEvent scalar)) {
      JsonValue key = node(event);
      if (Values.isContainer(key)) {
        throw new FindingException(YamlErrors.complexKey(text.source(), text.start(event), key));
      }
      return Values.text(key);
    }
    String name = scalar.getValue();
    if (scalar.getAnchor().isPresent()) {
      node(event);
    }
    if (Notations.isNeededForKey(scalar)) {
      JsonString key = new JsonString(name, text.start(event), text.end(event));
      note(Notations.ofKey(scalar, key, Pointers.child(pointer(), name), declaresYaml12));
    }
    return name;
  }

  /** The end event of a block collection is at the next token, after comments and blank lines. */
  private int end(Event last) {
    int end = text.end(last);
    lastEnd = end > text.start(last) ? end : lastEnd;
    return lastEnd;
  }

  private void note(Notation notation) {
    notations.put(YamlDetails.spanKey(notation.value()), notation);
  }

  private String pointer() {
    StringBuilder pointer = new StringBuilder();
    for (Object step : path) {
      pointer.append(Pointers.child("", step.toString()));
    }
    return pointer.toString();
  }
}

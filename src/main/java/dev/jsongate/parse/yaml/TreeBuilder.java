package dev.jsongate.parse.yaml;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.common.Ellipses;
import dev.jsongate.parse.yaml.Anchors.Anchored;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Values;
import dev.jsongate.tree.YamlDetails.Unmerged;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Builds the tree of one document from the library's events. An alias shares its anchor's value and
 * span. It keeps its own stack, because a cold JVM compiles that much sooner than a recursion.
 */
final class TreeBuilder {
  private final YamlText text;
  private final Limits limits;
  private final boolean partial;
  private final Anchors anchors;
  private final YamlScalars scalars;
  private final Notations notations = new Notations();
  private final Map<String, Span> aliases = new HashMap<>();
  private final Set<Integer> omitted = new HashSet<>();
  private final List<Unmerged> unmerged = new ArrayList<>();
  private @Nullable OpenCollection open;
  private @Nullable JsonValue root;

  /** The values so far, as if each alias were written out. */
  private long values;

  /** The end of the last value or alias. */
  private int lastEnd;

  TreeBuilder(YamlText text, Limits limits, boolean partial, Anchors anchors) {
    this.text = text;
    this.limits = limits;
    this.partial = partial;
    this.anchors = anchors;
    this.scalars = new YamlScalars(text.source(), limits);
  }

  /** Reads the events after a document's start event. */
  YamlTree build(Iterator<Event> events, boolean isYaml12) {
    anchors.startDocument();
    while (root == null) {
      accept(events.next());
    }
    return new YamlTree(root, aliases, omitted, notations.resolve(isYaml12), unmerged);
  }

  private void accept(Event event) {
    if (event instanceof CollectionStartEvent start) {
      open(start);
    } else if (event instanceof ScalarEvent key && expectsKey() && hasNoProperties(key)) {
      setKey(requireNonNull(open), key, key.getValue());
    } else if (event instanceof AliasEvent alias) {
      add(alias(alias), alias);
    } else {
      Event first = event instanceof ScalarEvent ? event : requireNonNull(open).start;
      add(event instanceof ScalarEvent scalar ? scalar(scalar) : close(event), first);
    }
  }

  private boolean expectsKey() {
    return open != null && open.expectsKey();
  }

  private static boolean hasNoProperties(ScalarEvent scalar) {
    return scalar.getAnchor().isEmpty() && scalar.getTag().isEmpty();
  }

  private void open(CollectionStartEvent start) {
    requireDepth(1, start);
    start.getAnchor().ifPresent(anchors::open);
    open = new OpenCollection(start, open, values++);
  }

  private JsonValue close(Event end) {
    OpenCollection closed = requireNonNull(open);
    open = closed.parent;
    // The end event of a block collection is empty, and comes after comments and blank lines.
    lastEnd = text.end(end) > text.start(end) ? text.end(end) : lastEnd;
    JsonValue value = closed.close(text.start(closed.start), lastEnd);
    nest(closed.height);
    if (closed.start.getAnchor().isPresent()) {
      anchors.close(
          closed.start.getAnchor().get(),
          new Anchored(value, values - closed.valuesBefore, closed.height));
    }
    if (closed.start.getTag().isPresent()) {
      notations.add(closed.start, value, closed.path, false);
    }
    return value;
  }

  private JsonValue scalar(ScalarEvent event) {
    int start = text.start(event);
    lastEnd = event.isPlain() ? text.end(event) : text.beforeWhiteSpace(start, text.end(event));
    values++;
    JsonValue value;
    if (partial && event.isPlain() && Ellipses.is(event.getValue())) {
      omitted.add(start);
      value = new JsonNull(start, lastEnd);
    } else {
      value = scalars.value(event, start, lastEnd);
    }
    if (Notations.mayBeNeeded(event) && !expectsKey()) {
      notations.add(event, value, nextPath(), false);
    }
    if (event.getAnchor().isPresent()) {
      anchors.open(event.getAnchor().get());
      anchors.close(event.getAnchor().get(), new Anchored(value, 1, 0));
    }
    return value;
  }

  private JsonValue alias(AliasEvent event) {
    Span span = text.span(event);
    Anchored target = anchors.resolve(event, span);
    requireDepth(target.height(), event);
    nest(target.height());
    values += target.size();
    lastEnd = text.end(event);
    if (!expectsKey()) {
      aliases.put(nextPath().pointer(), span);
    }
    return target.value();
  }

  private YamlPath nextPath() {
    return open == null ? YamlPath.ROOT : open.nextPath();
  }

  private void requireDepth(int height, Event event) {
    if ((open == null ? 0 : open.depth) + height > limits.of(Limit.DEPTH)) {
      throw limits.exceeded(Limit.DEPTH, text.span(event), "nesting is too deep");
    }
  }

  private void nest(int height) {
    if (open != null) {
      open.height = Math.max(open.height, height + 1);
    }
  }

  /** Adds a finished value, whose first event is {@code first}, to the open collection. */
  private void add(JsonValue value, Event first) {
    OpenCollection parent = open;
    if (parent == null) {
      root = value;
    } else if (!parent.isMapping) {
      parent.items.add(value);
    } else if (parent.key == null) {
      setKey(parent, first, keyName(value, first));
    } else {
      addMember(parent, parent.key, value, first);
    }
  }

  /** A key is the text of its scalar, whatever type that text would have as a value. */
  private String keyName(JsonValue key, Event first) {
    if (Values.isContainer(key)) {
      throw new FindingException(YamlErrors.complexKey(text.source(), text.start(first), key));
    }
    return first instanceof ScalarEvent scalar ? scalar.getValue() : Values.text(key);
  }

  private void setKey(OpenCollection mapping, Event key, String name) {
    mapping.key = key;
    mapping.keyName = name;
    if (key instanceof ScalarEvent scalar && Notations.mayBeNeeded(scalar)) {
      JsonString string = new JsonString(name, text.start(key), text.end(key));
      notations.add(scalar, string, mapping.nextPath(), true);
    }
  }

  private void addMember(OpenCollection mapping, Event key, JsonValue value, Event first) {
    Member member = new Member(mapping.keyName, text.start(key), text.end(key), value);
    mapping.key = null;
    if (!member.name().equals(MergeKeys.KEY) || !MergeKeys.merges(key, first)) {
      mapping.members.add(member);
      return;
    }
    if (mapping.merges == null) {
      mapping.merges = new MergeKeys(text.source(), mapping.path.pointer(), aliases, unmerged);
    }
    mapping.merges.add(member, first instanceof AliasEvent ? text.span(first) : null);
  }
}

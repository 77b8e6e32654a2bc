package dev.jsongate.parse.yaml;

import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Spelling;
import dev.jsongate.parse.common.Ellipses;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Syntax;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds trees from the events of a YAML 1.2 stream. An alias shares its anchor's value and span.
 */
public final class YamlReader {
  private static final Pattern MODELINE =
      Pattern.compile(
          "(?m)^[ \\t]*#\\s*(?:yaml-language-server\\s*:.*?\\$schema=|\\$schema:[ \\t]*)(\\S+)");

  /** A value, with what it would cost if its aliases were written out. */
  private record Node(JsonValue value, long size, int height, @Nullable Span alias) {}

  private final Source source;
  private final Limits limits;
  private final boolean partial;
  private final Iterator<Event> events;
  private final Map<String, Node> anchors = new HashMap<>();
  private final Map<String, Span> aliases = new HashMap<>();
  private final Set<Integer> omitted = new HashSet<>();
  private final List<String> path = new ArrayList<>();
  private long reachedThroughAliases;
  private int lastAliasEnd;

  private YamlReader(Source source, Limits limits, boolean partial) {
    this.source = source;
    this.limits = limits;
    this.partial = partial;
    String text = withoutInnerMarks(partial ? Ellipses.blankLines(source.text()) : source.text());
    // With a smaller buffer, the library takes quadratic time on a long scalar.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 2)
            .build();
    this.events = new Parse(settings).parseString(text).iterator();
  }

  /**
   * YAML allows a byte-order mark before each document, and the library doesn't. A space on the
   * line above keeps all offsets.
   */
  private static String withoutInnerMarks(String text) {
    return text.indexOf('\uFEFF') < 0 ? text : text.replaceAll("(\r\n|[\r\n])\uFEFF", " $1");
  }

  public static Parsed read(Source source, Limits limits, boolean partial) {
    try {
      return new Parsed(new YamlReader(source, limits, partial).documents(), List.of());
    } catch (YamlEngineException e) {
      return Parsed.failed(YamlErrors.finding(source, e));
    }
  }

  private List<Document> documents() {
    List<Document> documents = new ArrayList<>();
    int previousEnd = 0;
    while (events.hasNext()) {
      if (events.next().getEventId() == Event.ID.DocumentStart) {
        anchors.clear();
        aliases.clear();
        JsonValue root = node(events.next()).value();
        JsonString modeline = modeline(previousEnd, root.end(), documents);
        documents.add(
            new Document(
                source,
                Syntax.YAML,
                root,
                List.of(),
                Map.copyOf(aliases),
                Set.copyOf(omitted),
                modeline));
        previousEnd = root.end();
      }
    }
    if (documents.isEmpty()) {
      JsonString modeline = modeline(0, source.text().length(), documents);
      documents.add(
          new Document(
              source, Syntax.YAML, new JsonNull(0, 0), List.of(), Map.of(), Set.of(), modeline));
    }
    return documents;
  }

  /** A document without a modeline of its own keeps that of the one before it. */
  private @Nullable JsonString modeline(int from, int to, List<Document> earlier) {
    Matcher matcher =
        MODELINE.matcher(source.text()).region(from, Math.max(from, to)).useAnchoringBounds(false);
    if (matcher.find()) {
      return new JsonString(matcher.group(1), matcher.start(1), matcher.end(1));
    }
    return earlier.isEmpty() ? null : earlier.get(earlier.size() - 1).schemaComment();
  }

  private Node node(Event event) {
    if (event instanceof AliasEvent alias) {
      return alias(alias);
    }
    Optional<String> anchor = ((NodeEvent) event).getAnchor().map(name -> name.getValue());
    anchor.ifPresent(anchors::remove);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node = new Node(scalar(scalar), 1, 0, null);
    } else {
      requireDepth(1, event);
      node = event.getEventId() == Event.ID.MappingStart ? mapping(event) : sequence(event);
    }
    anchor.ifPresent(name -> anchors.putIfAbsent(name, node));
    return node;
  }

  private JsonValue scalar(ScalarEvent event) {
    int start = offset(event.getStartMark());
    int end = offset(event.getEndMark());
    while (end > start && Character.isWhitespace(source.text().charAt(end - 1))) {
      end--;
    }
    if (partial && event.isPlain() && Ellipses.is(event.getValue())) {
      omitted.add(start);
      return new JsonNull(start, end);
    }
    return YamlScalars.value(event, start, end, source, limits);
  }

  private Node alias(AliasEvent event) {
    String name = event.getAlias().getValue();
    Node target = anchors.get(name);
    if (target == null) {
      throw mistake(
          span(event),
          "the alias *" + name + " has no finished anchor before it",
          Spelling.closest(name, new TreeSet<>(anchors.keySet()))
              .map(Spelling::didYouMean)
              .orElse("define &" + name + " first; a value can't contain itself"));
    }
    requireDepth(target.height(), event);
    lastAliasEnd = offset(event.getEndMark());
    reachedThroughAliases += target.size();
    if (reachedThroughAliases > limits.of(Limit.ALIASES)) {
      throw limits.exceeded(Limit.ALIASES, span(event), "aliases expand to too many values");
    }
    return new Node(target.value(), target.size(), target.height(), span(event));
  }

  private void requireDepth(int height, Event event) {
    if (path.size() + height > limits.of(Limit.DEPTH)) {
      throw limits.exceeded(Limit.DEPTH, span(event), "nesting is too deep");
    }
  }

  private Node child(String step, Event event, List<Node> siblings) {
    path.add(step);
    Node child = node(event);
    if (child.alias() != null) {
      aliases.put(pointer(), child.alias());
    }
    path.remove(path.size() - 1);
    siblings.add(child);
    return child;
  }

  private Node sequence(Event first) {
    List<Node> children = new ArrayList<>();
    Event event = events.next();
    for (; event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
      child(Integer.toString(children.size()), event, children);
    }
    int start = offset(first.getStartMark());
    return parent(
        new JsonArray(
            children.stream().map(Node::value).toList(), start, end(start, event, children)),
        children);
  }

  private Node mapping(Event first) {
    List<Node> children = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    List<Node> merges = new ArrayList<>();
    Event event = events.next();
    for (; event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
      JsonString key = key(event);
      Node value = child(key.value(), events.next(), children);
      if (event instanceof ScalarEvent scalar && scalar.isPlain() && key.value().equals("<<")) {
        merges.add(value);
      } else {
        members.add(new Member(key.value(), key.start(), key.end(), value.value()));
      }
    }
    merge(merges, members);
    int start = offset(first.getStartMark());
    return parent(new JsonObject(members, start, end(start, event, children)), children);
  }

  /**
   * Adds the members that {@code <<} brings in. The mapping's own win, then the earlier source's.
   */
  private void merge(List<Node> merges, List<Member> members) {
    Set<String> names =
        merges.isEmpty()
            ? Set.of()
            : members.stream().map(Member::name).collect(Collectors.toCollection(HashSet::new));
    for (Node merge : merges) {
      List<JsonValue> sources =
          merge.value() instanceof JsonArray array ? array.items() : List.of(merge.value());
      for (int i = 0; i < sources.size(); i++) {
        Span alias = merge.alias() != null ? merge.alias() : aliases.get(pointer() + "/<</" + i);
        if (!(sources.get(i) instanceof JsonObject object)) {
          Span span =
              alias != null ? alias : source.span(sources.get(i).start(), sources.get(i).end());
          throw mistake(
              span,
              "<< can only merge mappings, not " + sources.get(i).type().phrase(),
              "if << is meant as a key, put it in quotes");
        }
        for (Member member : object.distinctMembers()) {
          if (names.add(member.name())) {
            members.add(member);
            if (alias != null) {
              aliases.put(Pointers.child(pointer(), member.name()), alias);
            }
          }
        }
      }
    }
  }

  private JsonString key(Event event) {
    JsonValue key = node(event).value();
    if (Values.isContainer(key)) {
      throw new FindingException(YamlErrors.complexKey(source, offset(event.getStartMark()), key));
    }
    String name = event instanceof ScalarEvent scalar ? scalar.getValue() : Values.text(key);
    return new JsonString(name, offset(event.getStartMark()), offset(event.getEndMark()));
  }

  /** A block collection's end event stands at the next token, past comments and blank lines. */
  private int end(int start, Event last, List<Node> children) {
    int end = offset(last.getEndMark());
    if (end > offset(last.getStartMark()) || children.isEmpty()) {
      return end;
    }
    Node child = children.get(children.size() - 1);
    return child.alias() != null ? lastAliasEnd : Math.max(start, child.value().end());
  }

  private static Node parent(JsonValue value, List<Node> children) {
    long size = 1;
    int height = 0;
    for (Node child : children) {
      size += child.size();
      height = Math.max(height, child.height());
    }
    return new Node(value, size, height + 1, null);
  }

  private String pointer() {
    return path.stream().map(step -> Pointers.child("", step)).collect(joining());
  }

  private Span span(Event event) {
    return source.span(offset(event.getStartMark()), offset(event.getEndMark()));
  }

  private int offset(Optional<Mark> mark) {
    return source.lines().offsetOfCodePoint(mark.orElseThrow().getIndex());
  }

  private static FindingException mistake(Span span, String message, String help) {
    return new FindingException(SyntaxRule.YAML.rule().at(span, message).withHelp(help));
  }
}

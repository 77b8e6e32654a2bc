package dev.jsongate.engine.check;

import dev.jsongate.check.example.Example;
import dev.jsongate.check.example.Page;
import dev.jsongate.document.parse.Parser;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.PlaceholderMode;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.MarkupFormat;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Ignore;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.LineIndex;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code jsongate: ignore} comments and markers of one text. */
public final class Ignores {
  public static final Ignores NONE = new Ignores(List.of());

  private static final String NAME = "jsongate:";
  private static final Pattern COMMENT =
      Pattern.compile("(?:#|!|//|/\\*)[ \\t]*+jsongate:[ \\t]*+ignore\\b(.*)");

  /** By the last line that they apply to. */
  private final NavigableMap<Integer, List<Ignore>> byEnd = new TreeMap<>();

  private int mostLines;

  private Ignores(List<Ignore> all) {
    for (Ignore ignore : all) {
      byEnd.computeIfAbsent(ignore.lastLine(), line -> new ArrayList<>()).add(ignore);
      mostLines = Math.max(mostLines, ignore.lastLine() - ignore.firstLine());
    }
  }

  public static boolean mayBeIn(Source text) {
    return text.text().contains(NAME);
  }

  /** Those of a data file in the given syntax, or of a page. */
  public static Ignores in(Source text, Syntax syntax, Limits limits) {
    if (!mayBeIn(text)) {
      return NONE;
    }
    Path file = text.file();
    MarkupFormat markup = file == null ? null : MarkupFormat.of(file);
    if (markup == null) {
      Parsed parsed = Parser.parse(syntax, text, limits);
      // A text with placeholders has strings too.
      parsed =
          parsed.errors().isEmpty()
              ? parsed
              : Parser.parse(syntax, text, limits, PlaceholderMode.EXAMPLE);
      return new Ignores(inComments(text, parsed.documents()));
    }
    Page page = Page.read(text, markup, true);
    List<Ignore> all = new ArrayList<>(page.ignores());
    for (Example example : page.examples()) {
      all.addAll(inComments(example.source(), example.parse(limits).documents()));
    }
    return new Ignores(all);
  }

  private static List<Ignore> inComments(Source text, List<Document> documents) {
    NavigableMap<Integer, Integer> strings = new TreeMap<>();
    documents.forEach(document -> addStrings(document, document.root(), strings));
    List<Ignore> found = new ArrayList<>();
    List<Span> waiting = new ArrayList<>();
    LineIndex lines = text.lines();
    Matcher comment = COMMENT.matcher(text.text());
    for (int from = 0; comment.find(from); ) {
      Span place = text.span(comment.start(), comment.start() + 1);
      Map.Entry<Integer, Integer> string = strings.floorEntry(place.start());
      if (string != null && place.start() < string.getValue()) {
        from = comment.start(1);
        continue;
      }
      from = comment.end();
      int line = lines.lineOf(comment.start());
      boolean isAlone = text.text().substring(lines.start(line), comment.start()).isBlank();
      waiting.add(text.span(comment.start(1), comment.end(1)));
      // Comments that stand alone, one above the other, all apply to the line below them.
      if (!isAlone || !startsWithComment(text, lines.next(line))) {
        int target = place.from().line() + (isAlone ? 1 : 0);
        waiting.forEach(rules -> found.addAll(Ignore.listedIn(rules, target, target)));
        waiting.clear();
      }
    }
    return found;
  }

  private static boolean startsWithComment(Source source, int lineStart) {
    String text = source.text();
    int start = lineStart;
    while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
      start++;
    }
    return COMMENT.matcher(text).region(start, text.length()).lookingAt();
  }

  /** Adds the start and end of each key and string that has the words of a comment. */
  private static void addStrings(
      Document document, JsonValue value, Map<Integer, Integer> strings) {
    if (value instanceof JsonString string && string.value().contains(NAME)) {
      Span span = document.span(string);
      strings.put(span.start(), span.end());
    } else if (value instanceof JsonArray array) {
      array.items().forEach(item -> addStrings(document, item, strings));
    } else if (value instanceof JsonObject object) {
      for (Member member : object.members()) {
        addStrings(document, member.key(), strings);
        addStrings(document, member.value(), strings);
      }
    }
  }

  public List<Ignore> all() {
    return byEnd.values().stream().flatMap(List::stream).toList();
  }

  /** Those that hide a finding of this text. */
  public List<Ignore> hiding(Finding finding) {
    Span span = finding.span();
    if (byEnd.isEmpty() || span == null || !span.hasPosition()) {
      return List.of();
    }
    int line = span.from().line();
    return byEnd.subMap(line, line + mostLines + 1).values().stream()
        .flatMap(List::stream)
        .filter(ignore -> ignore.hides(finding))
        .toList();
  }
}

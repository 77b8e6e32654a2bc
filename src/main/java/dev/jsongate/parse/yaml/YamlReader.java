package dev.jsongate.parse.yaml;

import dev.jsongate.finding.Limits;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.source.Source;
import dev.jsongate.tree.Comment;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.Syntax;
import dev.jsongate.tree.YamlDetails;
import dev.jsongate.tree.YamlDetails.Quirk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.SpecVersion;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;

/** Reads the documents of a YAML 1.2 stream. */
public final class YamlReader {
  private final YamlText text;
  private final Limits limits;
  private final boolean partial;
  private final List<Comment> comments = new ArrayList<>();
  private final List<Quirk> quirks = new ArrayList<>();

  private int nextComment;
  private int nextQuirk;

  /**
   * A document's tree, before the comments around it are known.
   *
   * @param headerStart where the comments that open the document may start
   */
  private record ReadDocument(YamlTree tree, int headerStart) {}

  private YamlReader(YamlText text, Limits limits, boolean partial) {
    this.text = text;
    this.limits = limits;
    this.partial = partial;
  }

  public static Parsed read(Source source, Limits limits, boolean partial) {
    YamlText text = new YamlText(source, partial);
    try {
      YamlReader reader = new YamlReader(text, limits, partial);
      return new Parsed(reader.documents(reader.readAll()), List.of());
    } catch (YamlEngineException e) {
      return Parsed.failed(YamlErrors.finding(text, e));
    }
  }

  private List<ReadDocument> readAll() {
    LoadSettings settings = LibrarySettings.of(text.text());
    Iterator<Event> events =
        new ParserImpl(settings, new YamlTokens(text, settings, comments, quirks));
    Anchors anchors = new Anchors(limits);
    List<ReadDocument> all = new ArrayList<>(1);
    int headerStart = 0;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof DocumentStartEvent start) {
        YamlTree tree =
            new TreeBuilder(text, limits, partial, anchors).build(events, declaresYaml12(start));
        all.add(new ReadDocument(tree, headerStart < 0 ? text.start(start) : headerStart));
      } else if (event instanceof DocumentEndEvent end) {
        headerStart = end.isExplicit() ? text.end(end) : -1;
      }
    }
    return all.isEmpty() ? List.of(new ReadDocument(YamlTree.empty(), 0)) : all;
  }

  private static boolean declaresYaml12(DocumentStartEvent start) {
    Optional<SpecVersion> version = start.getSpecVersion();
    return version.isPresent() && version.get().getMinor() >= 2;
  }

  /** The text between two documents belongs to the second, and the rest to the last. */
  private List<Document> documents(List<ReadDocument> all) {
    quirks.sort(Comparator.comparingInt(Quirk::start));
    boolean hasContent = false;
    for (ReadDocument read : all) {
      hasContent |= !read.tree().isEmpty();
    }
    boolean mayHaveModeline = !comments.isEmpty() && text.text().contains("$schema");
    List<Document> documents = new ArrayList<>(all.size());
    JsonString schema = null;
    for (ReadDocument read : all) {
      YamlTree tree = read.tree();
      int end = documents.size() == all.size() - 1 ? Integer.MAX_VALUE : tree.root().end();
      List<Comment> ownComments = commentsBefore(end);
      JsonString own =
          mayHaveModeline
              ? Modelines.schemaIn(
                  text.text(),
                  ownComments,
                  read.headerStart(),
                  tree.isEmpty() ? end : tree.root().start())
              : null;
      // A modeline carries over to the later documents of its stream.
      schema = own != null ? own : schema;
      YamlDetails details =
          new YamlDetails(
              tree.notations(), tree.unmerged(), quirksBefore(end), hasContent && tree.isEmpty());
      documents.add(
          new Document(
              text.source(),
              Syntax.YAML,
              tree.root(),
              ownComments,
              tree.aliases(),
              tree.omitted(),
              schema,
              Set.of(),
              details));
    }
    return documents;
  }

  private List<Comment> commentsBefore(int end) {
    int first = nextComment;
    while (nextComment < comments.size() && comments.get(nextComment).start() < end) {
      nextComment++;
    }
    return comments.subList(first, nextComment);
  }

  private List<Quirk> quirksBefore(int end) {
    int first = nextQuirk;
    while (nextQuirk < quirks.size() && quirks.get(nextQuirk).start() < end) {
      nextQuirk++;
    }
    return quirks.subList(first, nextQuirk);
  }
}

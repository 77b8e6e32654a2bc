package dev.jsongate.schema.link;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Metaschemas;
import dev.jsongate.schema.model.Resource;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads, parses and indexes each schema file once, and knows the declared ones by their {@code
 * $id}s.
 */
final class SchemaFiles {
  private final SchemaStore store;
  private final List<Path> declared;
  private final Limits limits;
  private final Dialects dialects;
  private final Map<String, Text> texts = new ConcurrentHashMap<>();
  private final Map<String, String> canonicalUris = new ConcurrentHashMap<>();
  private final Map<String, SchemaFile> files = new HashMap<>();
  private @Nullable Map<String, Set<String>> rootIds;
  private @Nullable Map<String, Set<String>> embeddedIds;

  private record ParsedText(Parsed parsed, String base) {}

  /**
   * The text at one URI. It has its own lock, so that threads can parse different files at once.
   */
  private final class Text {
    private boolean isRead;
    private @Nullable ParsedText parsed;

    synchronized @Nullable ParsedText get(String uri, Span at) {
      if (!isRead) {
        SchemaStore.Found found = read(uri, at);
        parsed =
            found == null
                ? null
                : new ParsedText(found.file().parse(syntax(found), limits), found.base());
        isRead = true;
      }
      return parsed;
    }
  }

  SchemaFiles(SchemaStore store, List<Path> declared, Limits limits, Dialects dialects) {
    this.store = store;
    this.declared = declared;
    this.limits = limits;
    this.dialects = dialects;
  }

  /**
   * The file at a URI, or null if there is none. Without a {@code $schema} it has the given
   * dialect.
   */
  @Nullable SchemaFile find(String uri, Dialect fallback, Span at) {
    ParsedText text = text(uri, at);
    if (text == null) {
      return null;
    }
    if (!text.parsed().errors().isEmpty()) {
      throw new LoadFailure(text.parsed().errors());
    }
    if (text.parsed().documents().size() != 1) {
      throw new FindingException(
          SchemaRules.INVALID.at(
              at,
              "a schema file must contain one document, but this file contains "
                  + text.parsed().documents().size()));
    }
    return indexed(text.parsed().documents().get(0), text.base(), fallback);
  }

  SchemaFile indexed(Document document, String uri, Dialect fallback) {
    Dialect dialect =
        HostDocuments.isCustomResourceDefinition(document.root())
            ? ApiSpecification.OPENAPI_3_0.dialect()
            : requireNonNullElse(Dialect.ofApiDescription(document.root()), fallback);
    String location = canonical(uri);
    String key = dialect.flavour() + " " + document.root().start() + " " + location;
    SchemaFile file = files.get(key);
    if (file == null) {
      file = new SchemaFile(document, location, dialect, dialects);
      files.put(key, file);
    }
    return file;
  }

  /** The same text for every spelling of a local file's URI. */
  String canonical(String uri) {
    String known = canonicalUris.get(uri);
    if (known == null) {
      Path path = Uris.toPath(uri);
      known = path == null ? uri : Uris.of(path);
      canonicalUris.put(uri, known);
    }
    return known;
  }

  /** Reads and parses a file. Unlike the other methods, it is thread-safe. */
  void prefetch(String uri, Span at) {
    text(uri, at);
  }

  private @Nullable ParsedText text(String uri, Span at) {
    String key = canonical(uri);
    return texts.computeIfAbsent(key, unused -> new Text()).get(key, at);
  }

  private SchemaStore.@Nullable Found read(String uri, Span at) {
    try {
      TextFile metaschema = Metaschemas.read(uri);
      return metaschema != null ? new SchemaStore.Found(metaschema, uri) : store.find(uri, at);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A schema for a JSON Lines file may be named like one. */
  private static Syntax syntax(SchemaStore.Found found) {
    return found.syntax() == Syntax.JSONL ? Syntax.JSON : found.syntax();
  }

  /**
   * The URIs of the declared files that have this {@code $id}. A module's own files hide others.
   */
  Set<String> declaring(String id, Dialect fallback) {
    Set<String> all = allDeclaring(id, fallback);
    Set<String> own =
        all.size() < 2
            ? all
            : all.stream().filter(store::isOwn).collect(toCollection(TreeSet::new));
    return own.isEmpty() ? all : own;
  }

  private Set<String> allDeclaring(String id, Dialect fallback) {
    if (rootIds == null) {
      rootIds = new HashMap<>();
      collect(
          rootIds,
          (uri, at) ->
              Stream.ofNullable(text(uri, at))
                  .flatMap(text -> text.parsed().documents().stream())
                  .map(document -> rootId(document, uri))
                  .toList());
    }
    // Embedded ids need each file's dialect, whose metaschema is looked up here by its root id.
    if (embeddedIds == null && !rootIds.containsKey(id)) {
      embeddedIds = new HashMap<>();
      collect(
          embeddedIds,
          (uri, at) ->
              Stream.ofNullable(find(uri, fallback, at))
                  .flatMap(file -> file.resources().stream())
                  .map(Resource::uri)
                  .toList());
    }
    return requireNonNullElse(
        rootIds.containsKey(id) || embeddedIds == null ? rootIds.get(id) : embeddedIds.get(id),
        Set.of());
  }

  /** The {@code $id}s that look-ups have read so far. */
  Set<String> knownIds() {
    return rootIds == null ? Set.of() : new TreeSet<>(rootIds.keySet());
  }

  private void collect(
      Map<String, Set<String>> index, BiFunction<String, Span, List<String>> idsOf) {
    for (Path path : declared) {
      // A file that fails to load is reported by the check of the declared schemas.
      List<String> ids =
          LoadFailure.attempt(() -> idsOf.apply(Uris.of(path), Span.wholeFile(path))).value();
      for (String id : ids == null ? List.<String>of() : ids) {
        index.computeIfAbsent(id, key -> new TreeSet<>()).add(Uris.of(path));
      }
    }
  }

  private static String rootId(Document document, String uri) {
    String id =
        document.root() instanceof JsonObject root
            ? root.string(root.has("$id") ? "$id" : "id")
            : null;
    return id == null ? uri : Uris.withoutFragment(Uris.resolve(uri, id));
  }
}

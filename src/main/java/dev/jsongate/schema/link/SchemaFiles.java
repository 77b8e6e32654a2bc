package dev.jsongate.schema.link;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.TextFile;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Metaschemas;
import dev.jsongate.schema.model.Resource;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.Syntax;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
  private final Map<String, Optional<Text>> texts = new HashMap<>();
  private final Map<String, SchemaFile> files = new HashMap<>();
  private @Nullable Map<String, Set<String>> rootIds;
  private @Nullable Map<String, Set<String>> embeddedIds;

  private record Text(Parsed parsed, String base) {}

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
    Text text = text(uri, at).orElse(null);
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
              "a schema file must hold one document, and this one holds "
                  + text.parsed().documents().size()));
    }
    return indexed(text.parsed().documents().get(0), text.base(), fallback);
  }

  SchemaFile indexed(Document document, String uri, Dialect fallback) {
    String key =
        requireNonNullElse(Dialect.ofOpenApi(document.root()), fallback).flavour()
            + " "
            + document.root().start()
            + " "
            + canonical(uri);
    SchemaFile file = files.get(key);
    if (file == null) {
      file = new SchemaFile(document, canonical(uri), fallback, dialects);
      files.put(key, file);
    }
    return file;
  }

  static String canonical(String uri) {
    Path path = Uris.toPath(uri);
    return path == null ? uri : Uris.of(path);
  }

  private Optional<Text> text(String uri, Span at) {
    String key = canonical(uri);
    if (!texts.containsKey(key)) {
      texts.put(
          key,
          Optional.ofNullable(read(key, at))
              .map(found -> new Text(found.file().parse(syntax(found), limits), found.base())));
    }
    return requireNonNull(texts.get(key));
  }

  private SchemaStore.@Nullable Found read(String uri, Span at) {
    try {
      TextFile metaschema = Metaschemas.read(uri);
      return metaschema != null ? new SchemaStore.Found(metaschema, uri) : store.find(uri, at);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Syntax syntax(SchemaStore.Found found) {
    Path file = found.file().source().file();
    Syntax syntax = Syntax.ofName(file != null ? Locations.name(file) : found.base());
    // A schema for tsconfig.json is named like a JSONC file, and reads the same either way.
    return syntax == Syntax.JSONL ? Syntax.JSON : syntax;
  }

  /** The URIs of the declared files that have this {@code $id}. */
  Set<String> declaring(String id, Dialect fallback) {
    if (rootIds == null) {
      rootIds = new HashMap<>();
      collect(
          rootIds,
          (uri, at) ->
              text(uri, at).stream()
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

  /** The {@code $id}s that a look-up has come across. */
  Set<String> knownIds() {
    return rootIds == null ? Set.of() : new TreeSet<>(rootIds.keySet());
  }

  private void collect(
      Map<String, Set<String>> index, BiFunction<String, Span, List<String>> idsOf) {
    for (Path path : declared) {
      // A file that won't load is reported when it is checked itself.
      List<String> ids =
          LoadFailure.attempt(() -> idsOf.apply(Uris.of(path), Span.wholeFile(path))).value();
      for (String id : ids == null ? List.<String>of() : ids) {
        index.computeIfAbsent(id, key -> new TreeSet<>()).add(Uris.of(path));
      }
    }
  }

  static String rootId(Document document, String uri) {
    String id =
        document.root() instanceof JsonObject root
            ? root.string(root.has("$id") ? "$id" : "id")
            : null;
    return id == null ? uri : Uris.withoutFragment(Uris.resolve(uri, id));
  }
}

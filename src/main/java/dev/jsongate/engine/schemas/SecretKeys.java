package dev.jsongate.engine.schemas;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.tree.Document;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Source;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the keys whose values a file's schemas mark {@code writeOnly} or {@code format: password}.
 * It uses the file's text, which may not parse, and every schema that might apply to it.
 */
public record SecretKeys(SchemaRegistry registry, SchemaChooser chooser) {
  private static final Pattern NAMED =
      Pattern.compile("(?:\\$schema[\"']?\\s*[:=]|#:schema\\s|schema=)\\s*[\"']?([^\\s\"'>]+)");
  private static final int MOST_NAMED = 200;

  /** The schemas that might apply to a text of the file, or to a text that the file includes. */
  public Collection<SchemaName> schemasFor(SelectedFile file, Source text) {
    Map<String, SchemaName> names = new TreeMap<>();
    Consumer<SchemaName> add = name -> names.putIfAbsent(name.uri(), name);
    chooser
        .schemasOf(file.sets())
        .flatMap(schema -> schema.namesFor(file.path()).stream())
        .forEach(add);
    Optional.ofNullable(chooser.fromCatalog(file.path()))
        .map(SchemaChooser.CatalogChoice::name)
        .ifPresent(add);
    if (file.isSchema()) {
      add.accept(SchemaName.of(Uris.of(file.path())));
    }
    // Making the URI reads the disk, and most texts name no schema.
    String base = null;
    int most = names.size() + MOST_NAMED;
    Matcher named = NAMED.matcher(text.text());
    for (int at = 0; names.size() < most && findName(named, text.text(), at); at = named.end()) {
      if (Draft.ofMetaschema(named.group(1)).isEmpty()) {
        base = base != null ? base : Uris.of(requireNonNullElse(text.file(), file.path()));
        add.accept(new SchemaName(base, named.group(1), text.span(named.start(1), named.end(1))));
      }
    }
    return names.values();
  }

  /** Like {@link Matcher#find(int)}, which is many times slower than a search for the word. */
  private static boolean findName(Matcher named, String text, int from) {
    for (int word = text.indexOf("schema", from);
        word >= 0;
        word = text.indexOf("schema", word + 1)) {
      for (int start = Math.max(from, word - "#:".length()); start <= word; start++) {
        if (named.region(start, text.length()).lookingAt()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The keys in a schema's own file. Its default for a password is a secret too. */
  public Set<String> inSchemaFile(Path file) {
    return registry
        .link(SchemaName.of(Uris.of(file)))
        .map(SecretProperties::inSchemaFile)
        .orElse(Set.of());
  }

  /**
   * The keys in a text. The {@code documents} of the text are asked for only if a schema makes
   * every undeclared key secret.
   */
  public Set<String> of(Collection<SchemaName> schemas, Supplier<List<Document>> documents) {
    Set<String> keys = new HashSet<>();
    for (SchemaName name : schemas) {
      registry.link(name).ifPresent(schema -> keys.addAll(SecretProperties.of(schema, documents)));
    }
    return keys;
  }
}

package dev.jsongate.engine.schemas;

import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Resource;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Checksums;
import dev.jsongate.source.Source;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A schema that can validate documents. */
public final class LoadedSchema {
  private final Subschema root;
  private final String uri;
  private final String label;
  private volatile @Nullable String fingerprint;

  LoadedSchema(Subschema root, String uri) {
    Path file = Uris.toPath(Uris.withoutFragment(uri));
    String fragment = Uris.fragment(uri);
    this.root = root;
    this.uri = uri;
    this.label =
        (file == null ? Uris.withoutFragment(uri) : file.toString())
            + (fragment.isEmpty() ? "" : "#" + fragment);
  }

  public Subschema root() {
    return root;
  }

  public String uri() {
    return uri;
  }

  /** Its path or its URI, as reports name it. */
  public String label() {
    return label;
  }

  /**
   * A text that changes with every file that the schema reaches, with where each reference leads,
   * and with what a custom metaschema makes of each file.
   */
  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      known = Long.toHexString(Checksums.of(describe()));
      fingerprint = known;
    }
    return known;
  }

  private String describe() {
    StringBuilder text = new StringBuilder();
    IdentityHashMap<Subschema, Integer> numbers = new IdentityHashMap<>();
    Set<Resource> resources = new HashSet<>();
    Set<SchemaFile> files = new HashSet<>();
    for (Subschema schema : root.reach(keyword -> true)) {
      Resource resource = schema.resource();
      if (resources.add(resource)) {
        Dialect dialect = resource.dialect();
        text.append(dialect.draft())
            .append(new TreeSet<>(dialect.without()))
            .append(dialect.assertsFormat());
      }
      if (files.add(resource.file())) {
        Source source = resource.file().document().source();
        text.append(source.name()).append(Checksums.of(source.text()));
      }
      text.append(' ').append(schema.node().start());
      for (Clause clause : schema.clauses()) {
        for (Subschema child : clause.schemas()) {
          numbers.putIfAbsent(child, numbers.size());
          text.append('>').append(numbers.get(child));
        }
      }
    }
    return text.toString();
  }
}

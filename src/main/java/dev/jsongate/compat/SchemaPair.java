package dev.jsongate.compat;

import dev.jsongate.finding.Outcome;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.link.SchemaGraph;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An old schema and a new one.
 *
 * @param family what the table groups it under
 * @param allowed why it may break, if it may
 * @param remedy the bump that would allow a break, if there are versions
 */
record SchemaPair(
    Side older, Side newer, String family, @Nullable String allowed, @Nullable String remedy) {
  /**
   * One schema of a pair.
   *
   * @param name how reports name it
   */
  record Side(Path file, String name, Supplier<SchemaLoader> loader) {
    static Side current(Path file, SchemaSources sources) {
      return new Side(file, file.toString(), sources.loader());
    }

    Outcome<Subschema> load() {
      return loader.get().load(Uris.of(file), "", Span.wholeFile(file));
    }

    /** The {@code $id} of its root, if it has one. */
    Optional<String> id() {
      return Optional.ofNullable(loader.get().link(Uris.of(file), "", Span.wholeFile(file)).value())
          .flatMap(SchemaGraph::idOf);
    }
  }
}

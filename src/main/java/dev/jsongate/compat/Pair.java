package dev.jsongate.compat;

import dev.jsongate.finding.Finding;
import dev.jsongate.schema.SchemaGraph;
import dev.jsongate.schema.Subschema;
import dev.jsongate.schema.Uris;
import dev.jsongate.schema.validate.SchemaLoader;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An old schema and a new one.
 *
 * @param family what the table groups it under
 * @param allowed why it may break, if it may
 * @param remedy the bump that would allow a break, if there are versions
 */
record Pair(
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

    @Nullable Subschema load(Consumer<Finding> problems) {
      return loader.get().load(Uris.of(file), "", Span.wholeFile(file), problems);
    }

    /** The {@code $id} of its root, if it has one. */
    Optional<String> id() {
      return Optional.ofNullable(
              loader.get().link(Uris.of(file), "", Span.wholeFile(file), problem -> {}))
          .flatMap(SchemaGraph::idOf);
    }
  }
}

package dev.jsongate.gate;

import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;

/**
 * A reference to a schema, and where it is made.
 *
 * @param at the place in a checked file, or {@link #IN_CONFIGURATION}
 */
record SchemaName(String base, String reference, Span at) {
  /** Stands for the POM's element, whose place is looked up only for a finding. */
  static final Span IN_CONFIGURATION = new Span(Source.named("the configuration", ""), -1, -1);

  static SchemaName of(String uri) {
    return new SchemaName(uri, uri, IN_CONFIGURATION);
  }

  /** The same for every reference to one thing. */
  String uri() {
    return Uris.resolve(base, reference);
  }
}

package dev.jsongate.schema.model;

import dev.jsongate.source.Span;

/** Finds the dialect that a {@code $schema} value names. */
public interface DialectResolver {
  Dialect named(String uri, String base, Span at);
}

package dev.jsongate.example;

import dev.jsongate.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the comments before a block say of it.
 *
 * @param schema a reference relative to the page
 * @param span the last of the comments, if there is any
 */
public record Marker(
    @Nullable Span schema, boolean partial, boolean invalid, boolean skip, @Nullable Span span) {
  static final Marker NONE = new Marker(null, false, false, false, null);

  Marker and(Marker later) {
    return new Marker(
        later.schema != null ? later.schema : schema,
        partial || later.partial,
        invalid || later.invalid,
        skip || later.skip,
        later.span);
  }
}

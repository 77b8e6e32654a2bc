package dev.jsongate.engine.schemas;

import dev.jsongate.finding.Finding;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;

/**
 * A reference to a schema, and where it is made.
 *
 * @param at the place in a checked file or a catalog, or {@link #IN_CONFIGURATION}
 */
public record SchemaName(String base, String reference, Span at) {
  /** Stands for the POM's element, whose place is looked up only for a finding. */
  public static final Span IN_CONFIGURATION =
      new Span(Source.named("the configuration", ""), -1, -1);

  public static SchemaName of(String uri) {
    String normal = Uris.resolve(uri, uri);
    return new SchemaName(normal, normal, IN_CONFIGURATION);
  }

  /** The same for every reference to one schema. */
  public String uri() {
    return base.equals(reference) ? base : Uris.resolve(base, reference);
  }

  /** Whether a finding is about the reference itself, and not about the schema's content. */
  public boolean isPlaceOf(Finding finding) {
    return at.equals(finding.span());
  }
}

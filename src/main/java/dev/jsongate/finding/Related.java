package dev.jsongate.finding;

import dev.jsongate.source.Span;

/**
 * Another place that explains a finding. Without a note, it is the rule in the schema.
 *
 * @param isQuoted whether the finding's quoted parts also repeat the text there
 */
public record Related(Span span, String note, boolean isQuoted) {
  public Related(Span span, String note) {
    this(span, note, false);
  }
}

package dev.jsongate.finding;

import dev.jsongate.source.Span;

/** Another place that explains a finding. Without a note, it is the rule in the schema. */
public record Related(Span span, String note) {}

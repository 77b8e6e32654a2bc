package dev.jsongate.transform.pipeline;

import dev.jsongate.finding.Finding;
import dev.jsongate.source.Span;
import dev.jsongate.transform.TransformRules;
import java.util.Optional;

/** A key or a path that a pipeline names, and whether any input has had it. */
final class Mention {
  private final String phrase;
  private final Span span;
  private volatile boolean met;

  Mention(String phrase, Span span) {
    this.phrase = phrase;
    this.span = span;
  }

  Span span() {
    return span;
  }

  void meet() {
    met = true;
  }

  Optional<Finding> unmet() {
    return met
        ? Optional.empty()
        : Optional.of(
            TransformRules.UNMATCHED
                .at(span, phrase + " matches nothing in any input")
                .withHelp(
                    "is it misspelt, or has an earlier step renamed or removed it? If it may be"
                        + " absent, set the rule unmatched to off"));
  }
}

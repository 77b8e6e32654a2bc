package dev.jsongate.lint;

import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.source.Span;
import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Member;
import dev.jsongate.syntax.Pointers;
import dev.jsongate.syntax.Values;
import java.util.Arrays;
import java.util.function.Consumer;

/** Where the linter is in a document, and the way for a rule to report there. */
final class Visit {
  private final Document document;
  private final RuleSettings settings;
  private final Consumer<Finding> findings;

  /** The keys and indexes that lead here; a pointer is made of them only for a finding. */
  private Object[] path = new Object[16];

  private int depth;
  private final boolean hasAliases;

  Visit(Document document, RuleSettings settings, Consumer<Finding> findings) {
    this.document = document;
    this.hasAliases = !document.aliases().isEmpty();
    this.settings = settings;
    this.findings = findings;
  }

  void enter(Object step) {
    if (depth == path.length) {
      path = Arrays.copyOf(path, 2 * depth);
    }
    path[depth++] = step;
  }

  void leave() {
    depth--;
  }

  /** Whether a YAML alias stands here. What it brings in is checked where it is written. */
  boolean isAlias() {
    return hasAliases && document.aliases().containsKey(pointer());
  }

  /** How many objects and arrays are around this place. */
  int depth() {
    return depth;
  }

  /** The key of this place, or of the array that it is in. */
  String nearestKey() {
    for (int i = depth - 1; i >= 0; i--) {
      if (path[i] instanceof String key) {
        return key;
      }
    }
    return "";
  }

  Document document() {
    return document;
  }

  String option(Rule rule) {
    return settings.option(rule);
  }

  Span span(JsonValue value) {
    return document.span(value);
  }

  /** A finding at a key or value of the place being visited. */
  Finding finding(Rule rule, JsonValue value, String message) {
    return rule.at(span(value), message).withPointer(pointer());
  }

  /** A finding at a key of the object being visited. */
  Finding atKey(Rule rule, Member member, String message) {
    return rule.at(span(member.key()), message)
        .withPointer(Pointers.child(pointer(), member.name()));
  }

  /** A finding whose message starts with the value. */
  Finding about(Rule rule, JsonValue value, String predicate) {
    String shown = Values.show(value);
    return finding(rule, value, shown + " " + predicate).quoting(shown);
  }

  void report(Finding finding) {
    findings.accept(finding);
  }

  String pointer() {
    return Arrays.stream(path, 0, depth)
        .map(step -> Pointers.child("", step.toString()))
        .collect(joining());
  }
}

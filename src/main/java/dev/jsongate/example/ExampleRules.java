package dev.jsongate.example;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;
import java.util.List;

/** The ways in which an example or its marker is not what it claims. */
public final class ExampleRules {
  public static final Rule UNEXPECTEDLY_VALID =
      Rule.error(
              Family.EXAMPLE,
              "unexpectedly-valid",
              "An example marked `invalid`, or a document in a set with `expect=invalid`, that"
                  + " passes.")
          .withSample(
              "a.md",
              "<!-- jsongate: invalid -->\n```json\n[1]\n```",
              "<!-- jsongate: invalid -->\n```json\n[1,]\n```");
  public static final Rule INVALID_MARKER =
      Rule.error(
              Family.EXAMPLE,
              "invalid-marker",
              "A marker with a word that is misspelt, or that contradicts another.")
          .withSample(
              "a.md",
              "<!-- jsongate: parital -->\n```json\n[1]\n```",
              "<!-- jsongate: partial -->\n```json\n[1]\n```");
  public static final Rule UNUSED_MARKER =
      Rule.error(
              Family.EXAMPLE,
              "unused-marker",
              "A marker that no block follows, or one in a language that jsongate doesn't read.")
          .withSample(
              "a.md",
              "<!-- jsongate: skip -->\nSome text.",
              "<!-- jsongate: skip -->\n```json\n[1\n```");
  public static final Rule UNRESOLVED =
      Rule.error(
              Family.EXAMPLE,
              "unresolved-example",
              "An OpenAPI `$ref` or local `externalValue` on the way to an example that leads"
                  + " nowhere.")
          .withSample(
              "a.yaml",
              "openapi: 3.1.0\ncomponents:\n  parameters:\n    id: {$ref: '#/nowhere'}",
              "openapi: 3.1.0\ncomponents:\n  parameters:\n    id: {name: id, in: path}")
          .withTraits(Trait.CONFIGURABLE);

  private ExampleRules() {}

  public static List<Rule> all() {
    return List.of(UNEXPECTEDLY_VALID, INVALID_MARKER, UNUSED_MARKER, UNRESOLVED);
  }
}

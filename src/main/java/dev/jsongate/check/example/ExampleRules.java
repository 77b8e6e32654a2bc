package dev.jsongate.check.example;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;

/** The rules about examples and their markers. */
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
              "A marker that is not followed by a block in a language that jsongate reads.")
          .withSample(
              "a.md",
              "<!-- jsongate: skip -->\nSome text.",
              "<!-- jsongate: skip -->\n```json\n[1\n```");
  public static final Rule API_MISMATCH =
      Rule.warning(
          Family.EXAMPLE,
          "api-mismatch",
          "A request or response in a page that doesn't fit its operation in one of the"
              + " repository's API descriptions. If the page names the description, the `schema`"
              + " rules report this.");
  public static final Rule UNKNOWN_OPERATION =
      Rule.error(
          Family.EXAMPLE,
          "unknown-operation",
          "A request, a status or a marker's operation that is not in the API description which"
              + " the page or its file set names.");
  public static final Rule WRONG_TAG =
      Rule.error(Family.SYNTAX, "wrong-tag", "A code block that is not in the language of its tag.")
          .withSample("a.md", "```jsonl\n[\n  1\n]\n```", "```json\n[\n  1\n]\n```");

  private ExampleRules() {}
}

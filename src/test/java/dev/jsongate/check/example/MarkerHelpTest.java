package dev.jsongate.check.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said about a marker or a block that the author of a page has got wrong. */
class MarkerHelpTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <!-- jsongat: skip -->~@json~[~@                 | example/invalid-marker      | this marker is misspelt
          <!-- jsongate: -->~@json~[]~@                    | example/invalid-marker      | this marker is empty
          <!-- jsongate: schema -->~@json~[]~@             | example/invalid-marker      | write schema=PATH
          <!-- jsongate: partial=true -->~@json~[]~@       | example/invalid-marker      | partial takes no value
          <!-- jsongate: default-schema=s.json -->~<!-- jsongate: default-schema=t.json --> | example/invalid-marker      | this page already has a default schema
          <!-- jsongate: partial -->~Text.~@json~[]~@      | example/unused-marker       | no code block follows this marker
          <!-- jsongate: partial -->~@sh~ls~@              | example/unused-marker       | has no curl command
          <!-- jsongate: partial -->~@java~int a;~@        | example/unused-marker       | in a language that jsongate doesn't read
          <!-- jsongate: partial -->~@http~GET /a HTTP/1.1~@ | example/unused-marker       | put a blank line between the headers and the body
          @json~@                                          | syntax/empty-file           | fill the block, or remove it
          @json~<html></html>~@                            | syntax/html                 | tag the block html or xml
          @json~[1, ...]~@                                 | syntax/ellipsis             | put <!-- jsongate: partial --> on the line before
          @json~[1] // one~@                               | syntax/comment              | remove the comment, or tag the block jsonc
          @json~[1, // one~2] // two~@                     | syntax/comment              | tag the block jsonc, or remove its 2 comments
          @json~[{% if a %}1{% endif %}]~@                 | syntax/template-placeholder | put <!-- jsongate: skip --> on the line before
          @json~name: shop~port: 80~@                      | syntax/wrong-tag            | tag the block yaml
          @json~name = "shop"~port = 80~@                  | syntax/wrong-tag            | tag the block toml
          @json~HTTP/1.1 200 OK~~{}~@                      | syntax/wrong-tag            | tag the block http
          <!-- jsongate: partial -->~@json~{a: 'x', b: 'y'}~@ | syntax/wrong-tag            | is written as a JavaScript object
          """)
  void isOneFindingWithItsRemedy(String lines, String rule, String words) {
    Sandbox module =
        new Sandbox(directory)
            .file("s.json", "{}")
            .file("a.md", lines.replace("@", "```").replace('~', '\n') + "\n");

    RunResult run = module.check("includes=a.md");

    assertThat(Sandbox.rules(run)).containsExactly(rule);
    assertThat(run.findings().get(0).messageWithHelp()).contains(words);
  }
}

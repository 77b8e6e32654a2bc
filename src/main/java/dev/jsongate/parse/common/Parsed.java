package dev.jsongate.parse.common;

import dev.jsongate.finding.Finding;
import dev.jsongate.tree.Document;
import java.util.List;

/**
 * The result of parsing a text. A text with errors has no documents, so that no later finding is
 * based on a guess; only JSON Lines can have both, as its records are independent.
 */
public record Parsed(List<Document> documents, List<Finding> errors) {

  public static Parsed failed(Finding error) {
    return new Parsed(List.of(), List.of(error));
  }
}

package dev.jsongate.parse.common;

import dev.jsongate.finding.Finding;
import dev.jsongate.tree.Document;
import java.util.List;

/**
 * What reading a text gave. A text with errors has no documents, so that nothing follows on from a
 * guess; only JSON Lines can have both, as its records stand alone.
 */
public record Parsed(List<Document> documents, List<Finding> errors) {

  public static Parsed failed(Finding error) {
    return new Parsed(List.of(), List.of(error));
  }
}

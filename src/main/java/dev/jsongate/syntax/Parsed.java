package dev.jsongate.syntax;

import dev.jsongate.finding.Finding;
import java.util.List;

/**
 * What reading a text gave. A text with mistakes has no documents, so that nothing follows on from
 * a guess; only JSON Lines can have both, as its records stand alone.
 */
public record Parsed(List<Document> documents, List<Finding> mistakes) {

  public static Parsed failed(Finding mistake) {
    return new Parsed(List.of(), List.of(mistake));
  }
}

package dev.jsongate.document.parse.common;

import dev.jsongate.document.tree.Document;
import dev.jsongate.finding.Finding;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The result of parsing a text. A text with errors has no documents, so that no later finding is
 * based on a guess; only JSON Lines can have both, as its records are independent.
 *
 * @param asWritten the documents for formatting, which have their placeholders where {@code
 *     documents} have Maven's values; null if the text is well formed only after filtering
 */
public record Parsed(
    List<Document> documents, List<Finding> errors, @Nullable List<Document> asWritten) {
  public Parsed(List<Document> documents, List<Finding> errors) {
    this(documents, errors, documents);
  }

  /**
   * The documents to validate and count: all except the empty ones between those of a YAML stream.
   */
  public List<Document> withContent() {
    return documents.size() < 2
        ? documents
        : documents.stream().filter(document -> !document.yaml().isEmptyInStream()).toList();
  }

  public Parsed withErrors(UnaryOperator<Finding> change) {
    return errors.isEmpty() ? this : new Parsed(documents, errors.stream().map(change).toList());
  }

  /** For a text that is not ours to change. */
  public Parsed withoutFixes() {
    return withErrors(error -> error.withFix(null));
  }

  public static Parsed failed(Finding error) {
    return new Parsed(List.of(), List.of(error));
  }
}

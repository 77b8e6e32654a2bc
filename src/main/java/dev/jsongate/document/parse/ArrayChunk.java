package dev.jsongate.document.parse;

import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;

/**
 * Consecutive items of a large root array.
 *
 * @param text the items as written, with the comma or bracket on each side
 * @param parsed one document whose root is an array of these items, or their syntax errors
 * @param firstIndex the index of the first of these items in the whole array
 */
public record ArrayChunk(
    TextFile text, Parsed parsed, int firstIndex, boolean isFirst, boolean isLast) {
  /** The document of a chunk that has no syntax errors. */
  public Document items() {
    return parsed.documents().get(0);
  }
}

package dev.jsongate.example;

import dev.jsongate.source.Span;
import java.util.List;

/**
 * A stretch of a page that is shown as it is written, or not at all. No marker can stand inside
 * one.
 *
 * @param opener the line that opens it
 * @param language its tag in lower case, or nothing
 * @param lines its content, without the host's prefixes and without line endings
 */
record Block(Span opener, String language, List<Span> lines) {
  /** The language of what is never an example, such as indented code or a comment. */
  static final String OPAQUE = "(none)";

  boolean holds(int offset) {
    return !lines.isEmpty()
        && lines.get(0).start() <= offset
        && offset <= lines.get(lines.size() - 1).end();
  }
}

package dev.jsongate.finding;

import dev.jsongate.source.Edit;
import java.util.List;

/** A change with a single possible meaning. */
public sealed interface Fix {

  /** What the fix does, in the imperative. */
  String description();

  /** Changes parts of the text. */
  record Edits(String description, List<Edit> edits) implements Fix {}

  /** Stores the same text as UTF-8 without a byte-order mark. */
  record Recode(String description) implements Fix {}

  static Fix of(String description, Edit edit) {
    return new Edits(description, List.of(edit));
  }
}

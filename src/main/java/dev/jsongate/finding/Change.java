package dev.jsongate.finding;

import java.util.List;

/**
 * One entry of a changelog.
 *
 * @param places where it shows in documents, spelled as {@code acceptedBreaks} takes them
 */
public record Change(Kind kind, Impact impact, List<String> places, String message) {
  /** What was done to the schema. */
  public enum Kind {
    ADDED,
    REMOVED,
    TIGHTENED,
    LOOSENED,
    CHANGED,
    DEPRECATED
  }

  /** What it means for users, the most severe first. */
  public enum Impact {
    BREAKING,
    /** It breaks, and is listed in {@code acceptedBreaks}. */
    ACCEPTED,
    SAFE
  }
}

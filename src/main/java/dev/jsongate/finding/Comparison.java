package dev.jsongate.finding;

import dev.jsongate.source.FileName;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one pair of schemas in one direction.
 *
 * @param older the old schema: an absolute path, or a name such as {@code git:main:schemas/a.json}
 * @param family what the versions of one schema have in common, for the table
 * @param bump the version bump that the pair needs; null if a schema fails to load
 * @param part the definition or operation that the counterexample is for; null for the root
 * @param counterexample a document, as JSON, that shows a break
 * @param allowed why a break is no finding, if it is none
 */
public record Comparison(
    @FileName String older,
    @FileName String newer,
    @FileName String family,
    Direction direction,
    Verdict verdict,
    Changelog.@Nullable Bump bump,
    @Nullable String part,
    @Nullable String counterexample,
    @Nullable String allowed) {
  /** Whose documents the other schema must accept. */
  public enum Direction {
    /** The old schema's. */
    BACKWARD,
    FORWARD
  }

  /** What was shown. */
  public enum Verdict {
    COMPATIBLE,
    BREAKING,
    UNDECIDED
  }
}

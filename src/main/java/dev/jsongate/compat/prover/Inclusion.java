package dev.jsongate.compat.prover;

import dev.jsongate.finding.Comparison;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether one schema accepts every document of another.
 *
 * @param breaks the independent reasons why it doesn't, each with a confirmed counterexample
 * @param obstacle what kept the search from proving that there is no further one
 */
public record Inclusion(List<Break> breaks, @Nullable Obstacle obstacle) {
  /** A keyword that rejects a document which the other schema accepts. */
  public record Break(Blame blame, JsonValue counterexample) {}

  /** Why a search ended without a proof, and whether more steps might have helped. */
  public record Obstacle(String reason, boolean outOfSteps) {}

  public Comparison.Verdict verdict() {
    return !breaks.isEmpty()
        ? Comparison.Verdict.BREAKING
        : obstacle != null ? Comparison.Verdict.UNDECIDED : Comparison.Verdict.COMPATIBLE;
  }
}

package dev.jsongate.schema.link;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Outcome;
import java.util.List;
import java.util.function.Supplier;

/** A schema file or reference that can't be used, with the findings that say why. */
final class LoadFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Finding> findings;

  LoadFailure(List<Finding> findings) {
    super(null, null, false, false);
    this.findings = findings;
  }

  List<Finding> findings() {
    return findings;
  }

  /** Runs a step of loading, which may fail with findings. */
  static <T> Outcome<T> attempt(Supplier<T> step) {
    try {
      return Outcome.of(step.get());
    } catch (LoadFailure e) {
      return Outcome.failed(e.findings);
    } catch (FindingException e) {
      return Outcome.failed(List.of(e.finding()));
    }
  }
}

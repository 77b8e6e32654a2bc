package dev.jsongate.schema;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A schema file or reference that can't be used, with the findings that say why. */
final class LoadFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Finding> findings;

  LoadFailure(List<Finding> findings) {
    super(null, null, false, false);
    this.findings = findings;
  }

  /** Runs a step of loading; if it fails, passes on why and returns null. */
  static <T> @Nullable T attempt(Supplier<T> step, Consumer<Finding> problems) {
    try {
      return step.get();
    } catch (LoadFailure e) {
      e.findings.forEach(problems);
    } catch (FindingException e) {
      problems.accept(e.finding());
    }
    return null;
  }
}

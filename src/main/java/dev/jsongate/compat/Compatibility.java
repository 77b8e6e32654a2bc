package dev.jsongate.compat;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compares all of a module's pairs: versions side by side, and each schema with its older self. */
public record Compatibility(CompatOptions options, SchemaSources sources, Consumer<String> log) {

  private static final long NANOS_BETWEEN_NEWS = TimeUnit.SECONDS.toNanos(5);

  /** One comparison for each pair and direction, and the findings. */
  public record Result(List<Comparison> comparisons, List<Finding> findings) {}

  /**
   * The {@code previous} versions are those of {@code against}, if it is set and could be opened.
   */
  public Result compare(@Nullable PreviousVersions previous) {
    List<Finding> findings = new ArrayList<>();
    Acceptances acceptances = new Acceptances(options.accepted());
    List<SchemaPair> pairs = new ArrayList<>(new Families(options, sources).pairs());
    if (previous != null) {
      pairs.addAll(previous.pairs(findings));
      findings.removeIf(finding -> isAcceptedRemoval(finding, acceptances));
    }
    SchemaComparer judge = new SchemaComparer(options, sources, acceptances, findings);
    List<Comparison> comparisons = new ArrayList<>();
    long lastNews = System.nanoTime();
    for (int i = 0; i < pairs.size(); i++) {
      if (System.nanoTime() - lastNews > NANOS_BETWEEN_NEWS) {
        log.accept("compared " + i + " of " + Words.count(pairs.size(), "pair") + " so far");
        lastNews = System.nanoTime();
      }
      comparisons.addAll(judge.judge(pairs.get(i)));
    }
    if (!pairs.isEmpty()) {
      acceptances.reportUnused(sources.module(), findings);
    }
    return new Result(comparisons, findings);
  }

  private static boolean isAcceptedRemoval(Finding finding, Acceptances acceptances) {
    return finding.is(CompatRules.REMOVED)
        && acceptances.reasonFor(requireNonNull(finding.file()), "").isPresent();
  }
}

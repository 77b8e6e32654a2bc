package dev.jsongate.compat;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Compares all of a module's pairs: versions side by side, and each schema with its older self. */
public record Compatibility(
    CompatOptions options,
    SchemaSources sources,
    Consumer<Finding> findings,
    Consumer<String> log) {
  private static final long NANOS_BETWEEN_NEWS = TimeUnit.SECONDS.toNanos(5);

  /** One comparison for each pair and direction. */
  public List<Comparison> compare(boolean allowEmpty) {
    Acceptances acceptances = new Acceptances(options.accepted());
    List<Pair> pairs = new ArrayList<>(new Families(options, sources).pairs());
    if (options.against() != null) {
      pairs.addAll(
          new OlderSelves(
                  options.against(),
                  sources,
                  finding -> reportUnlessAccepted(finding, acceptances),
                  log)
              .pairs(allowEmpty));
    }
    PairJudge judge = new PairJudge(options, sources, acceptances, findings);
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
    return comparisons;
  }

  private void reportUnlessAccepted(Finding finding, Acceptances acceptances) {
    if (!finding.is(CompatRules.REMOVED)
        || acceptances.reasonFor(requireNonNull(finding.file()), "").isEmpty()) {
      findings.accept(finding);
    }
  }
}

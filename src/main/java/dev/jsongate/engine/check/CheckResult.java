package dev.jsongate.engine.check;

import dev.jsongate.finding.BaselineAlias;
import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Finding;
import dev.jsongate.report.Counts;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What a check returns. The check fills the collections.
 *
 * @param findings with their rules' default severities, and not masked
 * @param inputs what the result depends on, apart from the settings and the checked file
 * @param secretKeys keys whose values must be masked, which are worked out only if there are
 *     findings
 * @param secretValues further values that must be masked, which no key identifies
 * @param files the files that a module check has checked
 */
public record CheckResult(
    List<Finding> findings,
    Counts counts,
    List<CheckInput> inputs,
    List<Scope> scopes,
    List<SchemaUse> schemasUsed,
    List<Supplier<Set<String>>> secretKeys,
    List<Supplier<List<Span>>> secretValues,
    List<Path> files,
    List<Comparison> comparisons,
    List<Changelog> changelogs,
    List<BaselineAlias> aliases) {
  public CheckResult() {
    this(
        new ArrayList<>(),
        new Counts(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  public static CheckResult of(List<Finding> findings) {
    CheckResult result = new CheckResult();
    result.findings.addAll(findings);
    return result;
  }

  void count(Counts.Count count) {
    counts.add(count, 1);
  }
}

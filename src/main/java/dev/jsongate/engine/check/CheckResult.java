package dev.jsongate.engine.check;

import dev.jsongate.check.apispec.ExampleSecrets;
import dev.jsongate.finding.Finding;
import dev.jsongate.report.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a check returns. The check fills the collections.
 *
 * @param findings with their rules' default severities, and not masked
 * @param inputs what the result depends on, apart from the settings and the checked file
 * @param secrets what must be masked, which is worked out only if there are findings
 * @param notes what the option {@code listFiles} says about places in the file
 */
public record CheckResult(
    List<Finding> findings,
    Counts counts,
    List<CheckInput> inputs,
    List<Scope> scopes,
    List<SchemaUse> schemasUsed,
    List<Supplier<ExampleSecrets>> secrets,
    List<String> notes,
    List<ModuleWork> work) {
  public CheckResult() {
    this(
        new ArrayList<>(),
        new Counts(),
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

  /** The result of a check that has looked for this, and has found nothing so far. */
  static CheckResult of(Scope scope) {
    CheckResult result = new CheckResult();
    result.scopes.add(scope);
    return result;
  }

  void dependOn(CheckInput input) {
    if (!inputs.contains(input)) {
      inputs.add(input);
    }
  }

  void count(Counts.Count count) {
    counts.add(count, 1);
  }
}

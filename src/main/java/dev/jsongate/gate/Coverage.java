package dev.jsongate.gate;

import dev.jsongate.baseline.BaselineKey;
import dev.jsongate.config.Rules;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.report.Counts;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells whether a run would have made a finding of the baseline, had it still been there. */
final class Coverage implements Predicate<BaselineKey> {
  private final Job job;
  private final Map<Path, Target> files = new HashMap<>();

  /** A set from the command line may name a file without the schema that the POM gives it. */
  private final Set<Path> judged = new HashSet<>();

  private final Set<Path> schemas = new HashSet<>();
  private final Set<String> compared = new HashSet<>();
  private final Set<Path> incomplete = new HashSet<>();

  Coverage(Job job) {
    this.job = job;
  }

  void addFile(Target target, FileResult result) {
    files.put(target.file(), target);
    if (result.tally().of(Counts.Count.VALIDATED) + result.tally().of(Counts.Count.EXAMPLES) > 0) {
      judged.add(target.file());
    }
    if (!result.complete()) {
      exclude(target.file());
    }
  }

  void addSchemas(Set<Path> checked) {
    schemas.addAll(checked);
  }

  void addCompared(List<Comparison> comparisons) {
    comparisons.forEach(comparison -> compared.add(comparison.newer()));
  }

  void exclude(Path file) {
    incomplete.add(file);
  }

  @Override
  public boolean test(BaselineKey key) {
    Path file = resolve(key.path());
    if (file == null || incomplete.contains(file)) {
      return false;
    }
    Goal goal = job.invocation().goal();
    Target target = files.get(file);
    boolean gone = !Files.exists(file);
    RuleSettings rules = target == null ? job.settings().rules() : target.treatment().rules();
    if (Rules.configurable().stream()
        .anyMatch(rule -> rule.id().equals(key.rule()) && !rules.isOn(rule))) {
      // Another execution may have the rule on.
      return gone;
    }
    return switch (key.family()) {
      case "lint" -> goal.lints() && (gone || target != null);
      case "format" ->
          gone
              ? goal == Goal.CANONICALIZE || goal == Goal.CHECK
              : target != null && goal.formats(target.treatment());
      case "schema", "example" -> goal.validates() && (gone || judged.contains(file));
      case "schema-lint" -> goal.validates() && (gone || schemas.contains(file));
      case "compat" ->
          gone
              ? !compared.isEmpty() && job.settings().compatibility().against() != null
              : compared.contains(file.toString());
      default -> false;
    };
  }

  private @Nullable Path resolve(String path) {
    try {
      return job.project().directory().resolve(path).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }
}

package dev.jsongate.report;

import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The one line that ends a run. */
public final class Summary {
  private Summary() {}

  /** As in "1 error in 1 of 48 files". */
  public static String counts(RunResult run) {
    long errors = run.count(Severity.ERROR);
    long warnings = run.count(Severity.WARNING);
    String files = Words.count(run.files().size(), "file");
    if (errors + warnings == 0) {
      return run.isEmpty() ? "no file was checked" : "no findings in " + files;
    }
    String found =
        errors == 0
            ? Words.count(warnings, "warning")
            : Words.count(errors, "error")
                + (warnings == 0 ? "" : " and " + Words.count(warnings, "warning"));
    Set<String> affected = run.findingsByFile().keySet();
    return run.files().keySet().containsAll(affected)
        ? found + " in " + affected.size() + " of " + files
        : found + ", with " + files + " checked";
  }

  /** How thoroughly the documents were checked, after a semicolon. */
  public static String coverage(RunResult run) {
    Counts total = run.total();
    return total.of(Counts.Count.DOCUMENTS) == 0
        ? ""
        : "; "
            + Words.count(total.of(Counts.Count.VALIDATED), "document")
            + " validated against a schema, "
            + total.syntaxOnly()
            + " checked for syntax only";
  }

  /** The line about the files whose public schemas have not been fetched, if there are any. */
  public static Optional<String> awaitingFetch(RunResult run) {
    long files =
        run.files().values().stream()
            .filter(counts -> counts.of(Counts.Count.AWAITING_FETCH) > 0)
            .count();
    return files == 0
        ? Optional.empty()
        : Optional.of(
            Words.count(files, "file")
                + (files == 1 ? " waits" : " wait")
                + " for fetch-schemas. To validate well-known files, such as workflows and"
                + " Kubernetes manifests, run mvn jsongate:fetch-schemas and commit .jsongate/");
  }

  /** What else was counted, each part after a semicolon. */
  public static String details(RunResult run) {
    return details(run.total())
        + (run.comparisons().isEmpty() ? "" : comparisons(run.comparisons()));
  }

  /** The same for some counts alone. */
  public static String details(Counts total) {
    StringBuilder details = new StringBuilder();
    long unlisted = unlisted(total);
    if (unlisted > 0) {
      details.append("; ").append(unlisted).append(" of them not listed");
    }
    append(details, total.of(Counts.Count.BASELINED), "known finding", "in the baseline");
    append(
        details,
        total.of(Counts.Count.KNOWN_MALFORMED),
        "document",
        "not checked because of known syntax errors");
    long failed = total.of(Counts.Count.NOT_VALIDATED);
    append(
        details,
        failed,
        "document",
        failed == 1
            ? "was not validated because its schema failed to load"
            : "were not validated because their schemas failed to load");
    append(
        details,
        total.of(Counts.Count.UNKNOWN_KINDS),
        "resource",
        "of an unknown kind not validated");
    append(details, total.of(Counts.Count.TEMPLATES_SKIPPED), "template", "skipped");
    if (total.of(Counts.Count.EXAMPLES) + total.of(Counts.Count.EXAMPLES_SKIPPED) > 0) {
      details
          .append("; ")
          .append(Words.count(total.of(Counts.Count.EXAMPLES), "example"))
          .append(" checked, ")
          .append(total.of(Counts.Count.EXAMPLES_VALIDATED))
          .append(" validated against a schema, ")
          .append(total.of(Counts.Count.EXAMPLES_SKIPPED))
          .append(" skipped");
    }
    if (total.of(Counts.Count.API_REQUESTS) + total.of(Counts.Count.API_RESPONSES) > 0) {
      details
          .append("; ")
          .append(Words.count(total.of(Counts.Count.API_REQUESTS), "request"))
          .append(" and ")
          .append(Words.count(total.of(Counts.Count.API_RESPONSES), "response"))
          .append(" found an API operation");
    }
    return details.toString();
  }

  private static void append(StringBuilder details, long count, String noun, String rest) {
    if (count > 0) {
      details.append("; ").append(Words.count(count, noun)).append(' ').append(rest);
    }
  }

  private static long unlisted(Counts total) {
    return total.of(Counts.Count.UNLISTED_ERRORS) + total.of(Counts.Count.UNLISTED_WARNINGS);
  }

  private static String comparisons(List<Comparison> comparisons) {
    long allowed = comparisons.stream().filter(comparison -> comparison.allowed() != null).count();
    return "; "
        + Words.count(comparisons.size(), "comparison")
        + (allowed == 0 ? "" : ", " + allowed + " with an allowed break");
  }

  /** The skipped paths, counted by reason. It is empty if there are none. */
  public static String skipped(RunResult run) {
    Map<SkippedPath.Reason, Integer> counts = new EnumMap<>(SkippedPath.Reason.class);
    for (SkippedPath path : run.skipped()) {
      counts.merge(path.reason(), 1, Integer::sum);
    }
    List<String> parts = new ArrayList<>();
    counts.forEach((reason, count) -> parts.add(reason.count(count)));
    return String.join(", ", parts);
  }

  /** How often each rule was broken, the commonest first. */
  public static String byRule(RunResult run) {
    Map<String, Integer> counts = new TreeMap<>();
    for (ReportedFinding finding : run.findings()) {
      counts.merge(finding.rule(), 1, Integer::sum);
    }
    List<Map.Entry<String, Integer>> rules = new ArrayList<>(counts.entrySet());
    rules.sort((one, other) -> other.getValue() - one.getValue());
    StringBuilder lines = new StringBuilder();
    for (Map.Entry<String, Integer> rule : rules) {
      lines.append(String.format(Locale.ROOT, "\n%9d %s", rule.getValue(), rule.getKey()));
    }
    long unlisted = unlisted(run.total());
    return lines
        + (unlisted == 0
            ? ""
            : String.format(Locale.ROOT, "\n%9d more, past the cap of their file", unlisted));
  }
}

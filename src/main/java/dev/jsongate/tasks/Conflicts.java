package dev.jsongate.tasks;

import static java.util.Objects.requireNonNull;

import dev.jsongate.config.FileSet;
import dev.jsongate.finding.Finding;
import dev.jsongate.gate.Workbench;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.transform.TransformRules;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps an output from replacing what it must not. */
final class Conflicts {
  private final Workbench bench;
  private final Set<Path> sources;
  private final Ledger ledger;
  private final Execution execution;
  private @Nullable Set<Path> othersSources;

  Conflicts(Workbench bench, Set<Path> sources, Ledger ledger, Execution execution) {
    this.bench = bench;
    this.sources = sources;
    this.ledger = ledger;
    this.execution = execution;
  }

  /** Whether the conversion's output is its own to write. One that only repeats another is not. */
  boolean claim(Conversion conversion, Set<String> claimedHere) {
    Path output = Locations.real(conversion.output());
    if (sources.contains(output)) {
      report(
          conversion,
          output.equals(Locations.real(conversion.input())) ? "the file itself" : "an input",
          "choose another outputDirectory");
      return false;
    }
    // On Windows and macOS, names that differ only in case are one file.
    String key = output.toString().toLowerCase(Locale.ROOT);
    String origin =
        shown(conversion.input())
            + " through "
            + shown(requireNonNull(conversion.set().pipeline()).value());
    String first = execution.claims().putIfAbsent(key, bench.project().directory() + "\0" + origin);
    if (first != null && !first.equals(bench.project().directory() + "\0" + origin)) {
      report(
          conversion,
          "the output of " + first.substring(first.indexOf('\0') + 1),
          "exclude or rename one, or use an execution with another outputDirectory");
      return false;
    }
    return claimedHere.add(key);
  }

  /** What another execution reads may be replaced only if it is an output of ours. */
  void checkOwner(Path input, Ledger.Entry entry) {
    Path output = entry.file();
    if (!Files.exists(output, LinkOption.NOFOLLOW_LINKS)
        || ledger.holds(output)
        || entry.isOnDisk()) {
      return;
    }
    if (othersSources().contains(Locations.real(output))) {
      bench.accept(
          finding(
              input,
              output,
              "an input of another execution",
              "choose another outputDirectory; or, if that file is an old output, delete it"));
    } else if (!bench.settings().tasks().overwrite() && !bench.project().isBuilt(output)) {
      bench.accept(
          finding(
              input,
              output,
              "a file that is not recorded as ours",
              "move that file; or, if it is an output whose record mvn clean has removed, set"
                  + " overwrite"));
    }
  }

  /** Their sets may still be empty, if a later phase fills them. */
  private Set<Path> othersSources() {
    if (othersSources == null) {
      othersSources = new HashSet<>();
      for (FileSet set : execution.otherSets().get()) {
        othersSources.add(Locations.real(requireNonNull(set.pipeline()).value()));
        bench.pathsOf(set.allowingEmpty()).stream()
            .map(Locations::real)
            .forEach(othersSources::add);
      }
    }
    return othersSources;
  }

  private void report(Conversion conversion, String victim, String help) {
    bench.accept(finding(conversion.input(), conversion.output(), victim, help));
  }

  private Finding finding(Path input, Path output, String victim, String help) {
    return TransformRules.OUTPUT_CONFLICT
        .at(Span.wholeFile(input), "its output " + shown(output) + " would replace " + victim)
        .withHelp(help);
  }

  private String shown(Path file) {
    return Locations.relative(bench.project().directory(), file);
  }
}

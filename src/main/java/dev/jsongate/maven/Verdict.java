package dev.jsongate.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.jsongate.config.FailOn;
import dev.jsongate.config.Settings;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.gate.Watch;
import dev.jsongate.report.Printable;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.report.render.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** Logs and records the runs of one execution, and fails the build once, at the end. */
final class Verdict {
  private static final int MOST_LOGGED = 100;
  private static final int MOST_IN_FAILURE = 5;

  private final BuildReport report;
  private final Markers markers;
  private final Log log;
  private final List<RunResult> failed = new ArrayList<>();

  Verdict(BuildReport report, Markers markers, Log log) {
    this.markers = markers;
    this.report = report;
    this.log = log;
  }

  void skipped(ModuleBuild module, Settings settings) {
    report.add(RunResult.of(List.of(), settings.reports()));
    module.info("skipped");
  }

  void add(ModuleBuild module, RunResult run, FailOn failOn, String fixCommand, long startNanos) {
    RunResult fresh = report.add(run);
    if (!run.findings().isEmpty()) {
      logFindings(run, fixCommand);
    }
    if (run.formats().contains(ReportFormat.GITHUB)) {
      printRaw(report.files().render(ReportFormat.GITHUB, fresh), module);
    }
    boolean fails = failOn.fails(run.count(Severity.ERROR), run.count(Severity.WARNING));
    logSummary(module, run, fails, startNanos);
    if (markers.areShown()) {
      // A failure would be one more marker, on the POM.
      markers.show(run, module.maven().getFile());
    } else if (fails) {
      failed.add(run);
    }
  }

  /**
   * The log would put its level before each line, and Maven 4 does that to {@code System.out} too.
   */
  private static void printRaw(String text, ModuleBuild module) {
    System.out.flush();
    boolean intercepted =
        !module.session().getSystemProperties().getProperty("maven.version", "3").startsWith("3");
    PrintStream out =
        intercepted
            ? new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8)
            : System.out;
    out.print(text);
    out.flush();
  }

  /** For {@code watch}, where each run replaces the last, and none fails the build. */
  Watch.Listener following(ModuleBuild module, String fixCommand) {
    AtomicReference<@Nullable RunResult> last = new AtomicReference<>();
    return (run, news, startNanos) -> {
      logFindings(run.with(news), fixCommand);
      logSummary(module, run, run.count(Severity.ERROR) > 0, startNanos);
      report.replace(last.getAndSet(run), run);
    };
  }

  private void logSummary(ModuleBuild module, RunResult run, boolean fails, long startNanos) {
    long tenths = (System.nanoTime() - startNanos + 50_000_000) / 100_000_000;
    String summary =
        "jsongate: "
            + module.label()
            + Summary.counts(run)
            + " ("
            + tenths / 10
            + "."
            + tenths % 10
            + " s)"
            + Summary.details(run);
    if (fails) {
      log.error(summary);
    } else if (run.findings().isEmpty()) {
      log.info(summary);
    } else {
      log.warn(summary);
    }
  }

  private void logFindings(RunResult run, String fixCommand) {
    Console console = console(Colours.areOn() ? Console.Palette.COLOURED : Console.Palette.PLAIN);
    for (ReportedFinding finding : ReportedFinding.sorted(weightiest(run, MOST_LOGGED))) {
      if (finding.isError()) {
        log.error(console.render(finding));
      } else {
        log.warn(console.render(finding));
      }
    }
    if (run.findings().size() > MOST_LOGGED) {
      log.warn(
          "jsongate: these are the first "
              + MOST_LOGGED
              + " findings; the rest are in "
              + Printable.of(report.files().json().toString())
              + Summary.byRule(run));
    }
    long fixable = run.findings().stream().filter(ReportedFinding::fixable).count();
    if (run.findings().stream()
        .anyMatch(finding -> finding.fixable() && !finding.rule().startsWith("format/"))) {
      log.warn(
          "jsongate: "
              + Words.count(fixable, "finding")
              + " can be fixed with "
              + Printable.of(fixCommand));
    }
  }

  /** Warnings never crowd out an error. */
  private static List<ReportedFinding> weightiest(RunResult run, int most) {
    return run.findings().stream()
        .sorted(Comparator.comparing(ReportedFinding::severity))
        .limit(most)
        .toList();
  }

  private Console console(Console.Palette palette) {
    return new Console(report.files().roots().top(), palette, true);
  }

  /** The failure repeats enough for {@code mvn -q}, and for the last lines of a log. */
  void failIfDue() throws MojoFailureException {
    if (!failed.isEmpty()) {
      RunResult all = RunResult.merge(failed);
      String first =
          weightiest(all, MOST_IN_FAILURE).stream()
              .map(finding -> "\n  " + console(Console.Palette.PLAIN).headline(finding))
              .collect(joining());
      String more =
          all.findings().size() > MOST_IN_FAILURE
              ? "\n  and more, in " + Printable.of(report.files().json().toString())
              : "";
      throw new MojoFailureException("jsongate: " + Summary.counts(all) + first + more + "\n");
    }
  }
}

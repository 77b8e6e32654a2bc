package dev.jsongate.gate;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.config.Settings;
import dev.jsongate.fetch.Downloader;
import dev.jsongate.fetch.Downloads;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.parse.LineChunks;
import dev.jsongate.parse.TextFile;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.mask.FindingMasker;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.Subschema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The job of {@code fetch-schemas}: it loads every schema that a check would, with a store that
 * downloads.
 */
public record Fetch(Invocation invocation, Project project, Downloader downloader) {
  /** Fetches for all the configurations of a module. If anything fails, it writes nothing. */
  public RunResult run(List<Settings> configurations, List<Finding> mistakes) {
    Settings first = configurations.get(0);
    Downloads downloads = new Downloads(downloader, first.limits(), invocation.log());
    List<Finding> findings = new ArrayList<>(mistakes);
    for (Settings settings : configurations) {
      findings.addAll(new Workers(settings.limits(), 1).call(() -> load(settings, downloads)));
    }
    if (findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
      commit(downloads, findings);
    } else {
      invocation.log().accept("nothing in .jsongate/ was changed");
    }
    FindingMasker reporter = new FindingMasker(Set.of(), invocation.fixCommand());
    return RunResult.of(
        ReportedFinding.sorted(findings.stream().map(reporter::report).toList()), first.reports());
  }

  private void commit(Downloads downloads, List<Finding> findings) {
    Path directory = project.directory().resolve(".jsongate");
    try {
      downloads.commit(project.directory());
      invocation
          .log()
          .accept(
              downloads.count() == 0
                  ? "no remote schema is in use"
                  : "fetched "
                      + Words.count(downloads.count(), "schema")
                      + " into "
                      + directory
                      + "; commit that directory");
    } catch (IOException e) {
      findings.add(ConfigRules.unwritable(directory, e));
    } catch (FindingException e) {
      findings.add(e.finding());
    }
  }

  private List<Finding> load(Settings settings, Downloads downloads) {
    List<Finding> found = new ArrayList<>();
    Selection selection = new Selection(settings, project, found::add);
    selection.selectSets();
    Job job =
        new Job(
            invocation,
            settings,
            project,
            new Schemas(settings, project, selection.schemas(), downloads));
    Consumer<Finding> failures =
        finding -> {
          if (finding.is(ConfigRules.FETCH_FAILED)) {
            job.shared().accept(finding);
          }
        };
    for (Target target : selection.targets()) {
      Guard.run(
          target.file(),
          job.limits(),
          failures,
          () ->
              read(
                  target,
                  job,
                  new FileCheck(
                      job,
                      target,
                      Checks.of(target, false, true, null),
                      new FileOutcome(failures))));
    }
    job.preloadSchemas(selection);
    new SchemaCheck(job).run();
    followUnusedReferences(job, failures);
    job.shared().toList().stream()
        .filter(finding -> finding.isIn(Family.CONFIG))
        .forEach(found::add);
    return found;
  }

  private static void read(Target target, Job job, FileCheck check) {
    if (target.hasRecords()) {
      LineChunks.read(target.file(), job.limits(), check::run, tooLong -> {});
    } else {
      check.run(TextFile.read(target.file(), job.limits()));
    }
  }

  /**
   * A dead link in a part of a remote schema that nothing uses is a warning, so that it doesn't
   * block the rest.
   */
  private static void followUnusedReferences(Job job, Consumer<Finding> failures) {
    Set<SchemaFile> seen = new HashSet<>();
    Deque<SchemaFile> files = new ArrayDeque<>(job.schemas().filesInUse());
    while (!files.isEmpty()) {
      SchemaFile file = files.remove();
      if (seen.add(file)) {
        var all = job.schemas().loader().subschemas(file);
        all.findings().forEach(problem -> failures.accept(problem.withSeverity(Severity.WARNING)));
        for (Subschema schema : requireNonNullElse(all.value(), List.<Subschema>of())) {
          schema
              .clauses()
              .forEach(
                  clause -> clause.schemas().forEach(next -> files.add(next.resource().file())));
        }
      }
    }
  }
}

package dev.jsongate.tasks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Words;
import dev.jsongate.gate.Project;
import dev.jsongate.gate.Workbench;
import dev.jsongate.source.Locations;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The job of {@code transform}. It writes all its outputs or none, and takes back those that it no
 * longer makes.
 */
public final class Transform {
  private final Workbench bench;
  private final Execution execution;
  private final Path directory;
  private final Ledger ledger;
  private final Plan plan;
  private final Conflicts conflicts;

  /** What this run has put in place, or was about to. */
  private final List<Ledger.Entry> made = new ArrayList<>();

  public Transform(Workbench bench, Execution execution) {
    this.bench = bench;
    this.execution = execution;
    this.directory = directoryOf(bench.settings(), bench.project());
    this.ledger = new Ledger(bench.project());
    this.plan = new Plan(bench, directory, ledger);
    this.conflicts = new Conflicts(bench, plan.sources(), ledger, execution);
  }

  public static Path directoryOf(Settings settings, Project project) {
    return requireNonNullElse(
        settings.tasks().outputDirectory(),
        project.buildDirectory().resolve("jsongate/transformed"));
  }

  public static List<FileSet> setsOf(Settings settings) {
    return settings.fileSets().stream().filter(set -> set.pipeline() != null).toList();
  }

  public void run() {
    List<Conversion> conversions = plan();
    try (Drafts drafts = new Drafts(bench.project().buildDirectory(), conversions)) {
      convert(conversions, drafts);
      if (!bench.hasFailed()) {
        plan.unmatched().forEach(bench);
        publish(conversions, drafts);
      }
    } catch (IOException e) {
      bench.accept(ConfigRules.unwritable(directory, e));
    } finally {
      settle();
    }
    bench.log(
        bench.hasFailed()
            ? "nothing was written"
            : "wrote " + Words.count(made.size(), "file") + " into " + directory);
  }

  private List<Conversion> plan() {
    List<FileSet> sets = setsOf(bench.settings());
    plan.addSets(sets);
    boolean mayBeEmpty =
        sets.isEmpty()
            ? bench.settings().switches().allowEmpty()
            : sets.stream().allMatch(FileSet::allowEmpty);
    if (plan.conversions().isEmpty() && !mayBeEmpty) {
      bench.reportNothingToDo(
          sets.isEmpty() ? "transform has no pipeline" : "transform has no file to work on",
          "give a file set <includes> and a <pipeline>, or use -Djsongate.includes and"
              + " -Djsongate.pipeline");
    }
    Set<String> claimed = new HashSet<>();
    return plan.conversions().stream()
        .filter(conversion -> conflicts.claim(conversion, claimed))
        .toList();
  }

  private void convert(List<Conversion> conversions, Drafts drafts) {
    Map<Path, List<Conversion>> byInput =
        conversions.stream().collect(Collectors.groupingBy(Conversion::input));
    bench.forEach(
        byInput.keySet(),
        file ->
            requireNonNull(byInput.get(file.path()))
                .forEach(
                    conversion ->
                        conversion.run(
                            file, drafts.of(conversion.output()), bench.settings().limits())));
  }

  private void publish(List<Conversion> conversions, Drafts drafts) throws IOException {
    List<Ledger.Entry> entries = new ArrayList<>();
    for (Conversion conversion : conversions) {
      entries.add(
          new Ledger.Entry(
              conversion.output(), Sha256.ofFile(drafts.of(conversion.output())), execution.id()));
      conflicts.checkOwner(conversion.input(), entries.get(entries.size() - 1));
    }
    if (bench.hasFailed()) {
      return;
    }
    // They are recorded first, so that a run that is killed leaves no file unknown.
    ledger.write(Stream.concat(ledger.entries().stream(), entries.stream()).toList());
    for (Ledger.Entry entry : entries) {
      made.add(entry);
      // A file that stays as it is keeps its time, which spares the steps of the build that follow.
      if (!entry.isOnDisk()) {
        SafeFiles.move(drafts.of(entry.file()), entry.file());
      }
    }
  }

  /** Removes every output of ours that doesn't stand for this run's result. */
  private void settle() {
    Set<Ledger.Entry> kept = new HashSet<>(bench.hasFailed() ? List.of() : made);
    ledger.entries().stream()
        .filter(entry -> execution.others().contains(entry.execution()))
        .forEach(kept::add);
    Set<Path> inUse = new HashSet<>(plan.sources());
    kept.forEach(entry -> inUse.add(Locations.real(entry.file())));
    for (Ledger.Entry entry : Stream.concat(ledger.entries().stream(), made.stream()).toList()) {
      try {
        if (!inUse.contains(Locations.real(entry.file())) && entry.isOnDisk()) {
          Files.delete(entry.file());
        }
      } catch (IOException e) {
        kept.add(entry);
        bench.accept(ConfigRules.unwritable(entry.file(), e));
      }
    }
    try {
      ledger.write(kept);
    } catch (IOException e) {
      bench.accept(ConfigRules.unwritable(ledger.file(), e));
    }
  }
}

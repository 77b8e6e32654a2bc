package dev.jsongate.tool.transform;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.source.Locations;
import dev.jsongate.source.TemporaryFiles;
import dev.jsongate.tool.transform.OutputManifest.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Moves finished outputs into place, removes stale ones, and keeps the manifest current. */
record OutputPublisher(
    OutputManifest manifest, TransformExecution execution, StagingDirectory staging) {
  /**
   * Makes these the execution's outputs. None of the {@code sources} is removed.
   *
   * @return a finding for each file that couldn't be brought up to date afterwards
   * @throws IOException if an output can't be written; the others are then as they were
   */
  List<Finding> publish(List<Output> outputs, Set<Path> sources) throws IOException {
    // They are recorded first, so that a run that is killed leaves no unrecorded file.
    manifest.write(Stream.concat(manifest.entries().stream(), outputs.stream()).toList());
    outputs.stream()
        .flatMap(output -> Stream.ofNullable(output.file().getParent()))
        .distinct()
        .forEach(TemporaryFiles::removeAbandoned);
    replaceAllOrNone(outputs);
    return removeStale(outputs, sources);
  }

  private void replaceAllOrNone(List<Output> outputs) throws IOException {
    List<Path> replaced = new ArrayList<>();
    try {
      for (Output output : outputs) {
        // An unchanged file keeps its modification time, so later plugins can skip it.
        if (!output.isOnDisk()) {
          staging.replace(output.file());
          replaced.add(output.file());
        }
      }
    } catch (IOException e) {
      for (Path file : replaced) {
        staging.restore(file);
      }
      throw e;
    }
  }

  private List<Finding> removeStale(List<Output> current, Set<Path> sources) {
    List<Finding> findings = new ArrayList<>();
    List<Output> kept = new ArrayList<>(current);
    manifest.entries().stream()
        .filter(output -> execution.others().contains(output.execution()))
        .forEach(kept::add);
    Set<Path> inUse = new HashSet<>(sources);
    kept.forEach(output -> inUse.add(Locations.real(output.file())));
    for (Output output : manifest.entries()) {
      try {
        if (!inUse.contains(Locations.real(output.file())) && output.isOnDisk()) {
          Files.delete(output.file());
        }
      } catch (IOException e) {
        kept.add(output);
        findings.add(ConfigRules.unwritable(output.file(), e));
      }
    }
    try {
      manifest.write(kept);
    } catch (IOException e) {
      findings.add(ConfigRules.unwritable(manifest.file(), e));
    }
    return findings;
  }
}

package dev.jsongate.tool;

import dev.jsongate.engine.Stages;
import dev.jsongate.engine.work.CrashBarrier;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Severity;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A file under {@code schemas}, linked for a task.
 *
 * @param root it may still be unable to validate, as when a reference is not resolved
 * @param subschemas every subschema that is written in the file
 */
record DeclaredSchema(Path file, Subschema root, List<Subschema> subschemas) {
  /**
   * The declared files that are valid under their metaschemas. What keeps a root from validating is
   * reported as an error, and an error elsewhere in the file as a warning.
   */
  static List<DeclaredSchema> loadAll(Stages top) {
    List<DeclaredSchema> schemas = new ArrayList<>();
    ownersOf(top)
        .forEach(
            (file, owner) -> {
              List<Finding> findings = new ArrayList<>();
              CrashBarrier.run(
                      file,
                      owner.settings().limits(),
                      () -> load(file, owner.schemas().loader(), schemas, findings))
                  .ifPresent(findings::add);
              owner.collector().addAll(findings);
            });
    return schemas;
  }

  /** The declared files of all modules of a run, in order. */
  static List<Path> filesOf(Stages top) {
    return List.copyOf(ownersOf(top).keySet());
  }

  /** Reports that a goal has no declared file, unless that is allowed. */
  static void reportNone(Stages top, String message) {
    if (!top.settings().switches().allowEmpty()) {
      top.reportNothingToDo(
          message,
          "list the schemas in <schemas>, or name them as in -Djsongate.schemas='schemas/*.json'");
    }
  }

  private static SortedMap<Path, Stages> ownersOf(Stages top) {
    SortedMap<Path, Stages> owners = new TreeMap<>();
    for (Stages module : top.modules()) {
      module.selection().schemas().forEach(file -> owners.putIfAbsent(file, module));
    }
    return owners;
  }

  private static void load(
      Path file, SchemaLoader loader, List<DeclaredSchema> schemas, List<Finding> findings) {
    Subschema root = loader.link(Uris.of(file), "", Span.wholeFile(file)).reportTo(findings);
    if (root == null) {
      return;
    }
    findings.addAll(loader.checked(root).findings());
    Outcome<List<Subschema>> written = loader.subschemas(root.resource().file());
    // The collector keeps the error of a finding that is reported with both severities.
    written.findings().forEach(finding -> findings.add(finding.withSeverity(Severity.WARNING)));
    if (written.value() != null) {
      schemas.add(new DeclaredSchema(file, root, written.value()));
    }
  }
}

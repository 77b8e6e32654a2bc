package dev.jsongate.gate;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Severity;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.lint.SchemaLinter;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Checks the schemas themselves: those under {@code schemas}, and those in use that live in the
 * module.
 */
record SchemaCheck(Job job) {
  /** Returns the files that were checked. */
  Set<Path> run() {
    Consumer<Finding> findings = job.settings().rules().applyingTo(job.shared());
    Map<Path, List<Subschema>> checked = new LinkedHashMap<>();
    for (Path file : job.schemas().declared()) {
      Guard.run(file, job.limits(), findings, () -> checked.put(file, declared(file, findings)));
    }
    for (SchemaFile file : job.schemas().filesInUse()) {
      Path path = file.document().source().file();
      if (path != null
          && !checked.containsKey(path)
          && job.project().owns(path)
          && file.root().dialect().flavour() == Dialect.Flavour.STANDARD) {
        // What is wrong in a part that nothing uses keeps no document from being judged.
        Guard.run(
            path,
            job.limits(),
            findings,
            () ->
                checked.put(
                    path,
                    subschemas(
                        file, problem -> findings.accept(problem.withSeverity(Severity.WARNING)))));
      }
    }
    // A schema's default for a password is a secret too.
    checked.forEach(
        (file, subschemas) ->
            subschemas.stream()
                .findFirst()
                .ifPresent(root -> job.shared().keepSecret(file, SecretProperties.of(root))));
    if (!checked.isEmpty()) {
      List<Subschema> all = checked.values().stream().flatMap(List::stream).toList();
      Guard.run(
          checked.keySet().iterator().next(),
          job.limits(),
          findings,
          () ->
              SchemaLinter.check(
                      all,
                      job.schemas().loader(),
                      job.schemas().validator(),
                      job.settings().rules()::isOn,
                      job.limits())
                  .forEach(findings));
    }
    return checked.keySet();
  }

  private List<Subschema> declared(Path file, Consumer<Finding> findings) {
    SchemaLoader loader = job.schemas().loader();
    var linked = loader.link(Uris.of(file), "", Span.wholeFile(file));
    linked.findings().forEach(findings);
    Subschema root = linked.value();
    if (root == null) {
      return List.of();
    }
    loader.checked(root).findings().forEach(findings);
    return subschemas(root.resource().file(), findings);
  }

  private List<Subschema> subschemas(SchemaFile file, Consumer<Finding> findings) {
    var all = job.schemas().loader().subschemas(file);
    all.findings().forEach(findings);
    return requireNonNullElse(all.value(), List.of());
  }
}

package dev.jsongate.engine.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.engine.schemas.SchemaName;
import dev.jsongate.engine.select.FileGroup;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.engine.work.CrashBarrier;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.lint.SchemaLinter;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** One run of {@link SchemaCheck}. */
final class SchemaFileCheck implements ModuleCheck.Prepared {
  private final SchemaCheck check;
  private final Settings settings;
  private final SortedMap<SchemaUse, List<SelectedFile>> uses;
  private final CheckResult result;

  /** The files that the schemas in use reach, each with the file sets that use it. */
  private final SortedMap<Path, Set<FileSet>> users = new TreeMap<>();

  /** The subschema at which each of those files is first reached. */
  private final Map<Path, Subschema> entries = new HashMap<>();

  private final Map<Path, List<Subschema>> toLint = new LinkedHashMap<>();

  SchemaFileCheck(
      SchemaCheck check, SortedMap<SchemaUse, List<SelectedFile>> uses, List<Finding> configured) {
    this.check = check;
    this.settings = check.settings();
    this.uses = uses;
    this.result = CheckResult.of(configured);
  }

  @Override
  public String fingerprint() {
    StringBuilder text = new StringBuilder("schemas");
    result.findings().forEach(finding -> text.append(finding.identity()));
    uses.forEach(
        (use, files) ->
            text.append('\n')
                .append(use.uri())
                .append(use.chosenBy())
                .append(groupsOf(files).keySet())
                .append(
                    use.chosenBy() == SchemaUse.CATALOG
                        ? files.get(0).path() + " " + files.size()
                        : ""));
    return text.toString();
  }

  private static SortedMap<String, FileGroup> groupsOf(List<SelectedFile> files) {
    SortedMap<String, FileGroup> groups = new TreeMap<>();
    for (SelectedFile file : files) {
      groups.put(file.group().id(), file.group());
    }
    return groups;
  }

  @Override
  public List<FileSet> setsUsing(Path file) {
    return List.copyOf(users.getOrDefault(file, Set.of()));
  }

  @Override
  public List<Scope> scopesOfDeletedFiles() {
    return List.of(Scope.SCHEMA_LINT);
  }

  @Override
  public boolean checksSchemas() {
    return true;
  }

  @Override
  public CheckResult run() {
    result.inputs().add(CheckInput.ALL_SCHEMAS);
    result.scopes().add(Scope.SCHEMA_LINT);
    uses.forEach(
        (use, files) ->
            guarded(
                files.isEmpty() ? check.project().pom() : files.get(0).path(),
                () -> load(use, files)));
    check.registry().declared().forEach(file -> guarded(file, () -> addDeclared(file)));
    for (Path file : users.keySet()) {
      Subschema entry = entries.get(file);
      if (entry != null
          && !toLint.containsKey(file)
          && check.project().owns(file)
          && entry.resource().file().root().dialect().flavour() == Dialect.Flavour.STANDARD) {
        guarded(file, () -> addInUse(file, entry));
      }
    }
    if (!toLint.isEmpty()) {
      guarded(toLint.keySet().iterator().next(), this::lint);
    }
    result.files().addAll(toLint.keySet());
    return result;
  }

  private void guarded(Path file, Runnable work) {
    CrashBarrier.run(file, settings.limits(), work).ifPresent(result.findings()::add);
  }

  private void load(SchemaUse use, List<SelectedFile> files) {
    List<FileSet> sets =
        use.chosenBy() >= 0
            ? List.of(settings.fileSets().get(use.chosenBy()))
            : groupsOf(files).values().stream().flatMap(group -> group.sets().stream()).toList();
    SchemaName name =
        use.chosenBy() == SchemaUse.CATALOG
            ? requireNonNull(check.chooser().fromCatalog(files.get(0).path())).name()
            : SchemaName.of(use.uri());
    for (Finding finding : check.registry().load(name).findings()) {
      if (!name.isPlaceOf(finding)) {
        result.findings().add(finding);
      } else if (use.chosenBy() == SchemaUse.CATALOG) {
        result.findings().add(ofCatalogEntry(finding, files));
      } else if (use.chosenBy() != SchemaUse.DOCUMENT) {
        result
            .findings()
            .add(requireNonNull(check.chooser().schemaOf(sets.get(0))).located(finding));
      }
      Optional.ofNullable(finding.file()).ifPresent(file -> addUsers(file, sets));
    }
    Subschema root = check.registry().loader().link(name.uri(), name.uri(), name.at()).value();
    Set<SchemaFile> seen = new HashSet<>();
    for (Subschema schema : root == null ? List.<Subschema>of() : root.reach(keyword -> true)) {
      Path file =
          seen.add(schema.resource().file())
              ? schema.resource().file().document().source().file()
              : null;
      if (file != null) {
        addUsers(file, sets);
        entries.putIfAbsent(file, schema);
      }
    }
  }

  private void addUsers(Path file, List<FileSet> sets) {
    users
        .computeIfAbsent(file, key -> Collections.newSetFromMap(new IdentityHashMap<>()))
        .addAll(sets);
  }

  private Finding ofCatalogEntry(Finding finding, List<SelectedFile> files) {
    Finding shown =
        files.stream().allMatch(file -> file.group().isDefault())
            ? UnavailableSchemas.lowered(finding, check.project())
            : finding;
    String first = Locations.relative(check.project().directory(), files.get(0).path());
    return shown.withMessage(
        shown.message()
            + "; the catalog chose it for "
            + first
            + (files.size() > 1 ? " and " + Words.count(files.size() - 1, "other file") : ""));
  }

  private void addDeclared(Path file) {
    SchemaLoader loader = check.registry().loader();
    List<Finding> found = new ArrayList<>();
    toLint.put(file, List.of());
    Subschema root = loader.link(Uris.of(file), "", Span.wholeFile(file)).reportTo(found);
    if (root != null) {
      loader.checked(root).reportTo(found);
      toLint.put(
          file,
          requireNonNullElse(loader.subschemas(root.resource().file()).reportTo(found), List.of()));
    }
    for (Finding finding : found) {
      Path place = finding.file();
      result
          .findings()
          .add(place != null && users.containsKey(place) ? finding : ofUnusedDeclared(finding));
    }
  }

  private static Finding ofUnusedDeclared(Finding finding) {
    String advice = "to stop checking this schema, add it to <schemaExcludes>";
    return SchemaCheck.ofUnusedSchema(
        finding.isIn(Family.SCHEMA_LINT)
            ? finding.withHelp(finding.help() == null ? advice : finding.help() + "; " + advice)
            : finding);
  }

  /** An error in a part that nothing uses keeps no document from being validated. */
  private void addInUse(Path file, Subschema entry) {
    Outcome<List<Subschema>> subschemas =
        check.registry().loader().subschemas(entry.resource().file());
    subschemas
        .findings()
        .forEach(
            finding ->
                result
                    .findings()
                    .add(SchemaCheck.ofUnusedSchema(finding).withSeverity(Severity.WARNING)));
    toLint.put(file, requireNonNullElse(subschemas.value(), List.of()));
  }

  /** A rule runs if it is on for any file. The collector drops its findings in the other files. */
  private void lint() {
    List<RuleSettings> layers = new ArrayList<>(List.of(settings.optionsOf(List.of()).rules()));
    settings.fileSets().forEach(set -> layers.add(settings.optionsOf(List.of(set)).rules()));
    List<Subschema> all = toLint.values().stream().flatMap(List::stream).toList();
    result
        .findings()
        .addAll(
            SchemaLinter.check(
                all,
                check.registry().loader(),
                check.registry().validator(),
                rule -> layers.stream().anyMatch(rules -> rules.isOn(rule)),
                settings.limits()));
  }
}

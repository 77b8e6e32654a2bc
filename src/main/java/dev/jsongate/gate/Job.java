package dev.jsongate.gate;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.fetch.FetchedSchemas;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Located;
import dev.jsongate.format.EditorConfigs;
import dev.jsongate.format.FormatOptions;
import dev.jsongate.format.ResolvedFormat;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What all the files of one run share. It may be used from many threads. */
final class Job {
  private final Invocation invocation;
  private final Settings settings;
  private final Project project;
  private final Schemas schemas;
  private final SharedFindings shared = new SharedFindings();
  private final EditorConfigs editorConfigs = new EditorConfigs();
  private final IdentityHashMap<FileSet, SetSchema> setSchemas = new IdentityHashMap<>();
  private final Map<String, Checks> unformatted = new ConcurrentHashMap<>();
  private final Map<String, Checks> plainlyFormatted = new ConcurrentHashMap<>();
  private final Catalog catalog;
  private final Receipts receipts;

  Job(Invocation invocation, Settings settings, Project project, Schemas schemas) {
    this.invocation = invocation;
    this.settings = settings;
    this.project = project;
    this.schemas = schemas;
    this.receipts = new Receipts(schemas);
    // A goal that doesn't validate looks at schemas only to learn what they keep secret.
    Consumer<Finding> problems =
        invocation.goal().validates() ? settings.rules().applyingTo(shared) : finding -> {};
    for (FileSet set : settings.fileSets()) {
      if (set.schema() != null) {
        setSchemas.put(
            set,
            new SetSchema(new NamedSchema(set.schema(), project.directory()), schemas, problems));
      }
    }
    Located<String> named = settings.schemas().catalog();
    this.catalog =
        named == null
            ? Catalog.NONE
            : Catalog.read(
                new NamedSchema(named, project.directory()),
                schemas.store(),
                settings.limits(),
                problems);
  }

  /** A job whose remote schemas are those that were fetched. */
  static Job of(Invocation invocation, Settings settings, Project project, Selection selection) {
    SchemaStore fetched =
        new FetchedSchemas(project.directory(), project.roots().repository(), settings.limits());
    return new Job(
        invocation,
        settings,
        project,
        new Schemas(settings, project, selection.schemas(), fetched));
  }

  Invocation invocation() {
    return invocation;
  }

  Settings settings() {
    return settings;
  }

  Limits limits() {
    return settings.limits();
  }

  Project project() {
    return project;
  }

  Schemas schemas() {
    return schemas;
  }

  SharedFindings shared() {
    return shared;
  }

  Receipts receipts() {
    return receipts;
  }

  Catalog catalog() {
    return catalog;
  }

  @Nullable SetSchema schemaOf(FileSet set) {
    return setSchemas.get(set);
  }

  /**
   * Reads the sets' schemas ahead of need. It reports nothing, as a set may turn out to be empty.
   */
  void readSchemasAhead() {
    for (SetSchema schema : setSchemas.values()) {
      schema.readAhead();
    }
  }

  /**
   * Reports the sets' schemas that are missing or broken, also if no document got as far as needing
   * them.
   */
  void preloadSchemas(Selection selection) {
    for (FileSet set : settings.fileSets()) {
      SetSchema schema = schemaOf(set);
      if (schema != null && !selection.emptySets().contains(set)) {
        schema.preload();
      }
    }
  }

  /** What the goal asks of a file. */
  Checks checksOf(Target target) {
    Goal goal = invocation.goal();
    if (!goal.formats(target.treatment())
        || target.sets().isEmpty()
        || target.isNegativeTest()
        || (target.host() == null && !target.syntax().isJsonFamily())) {
      return checksOf(target, null, unformatted);
    }
    FormatOptions local = editorConfigOf(target);
    return checksOf(target, local, local.isEmpty() ? plainlyFormatted : new HashMap<>());
  }

  private Checks checksOf(
      Target target, @Nullable FormatOptions local, Map<String, Checks> byGroup) {
    Checks checks = byGroup.get(target.group().id());
    if (checks == null) {
      ResolvedFormat form = local == null ? null : target.treatment().format().or(local).form();
      checks = Checks.of(target, invocation.goal().lints(), invocation.goal().validates(), form);
      byGroup.put(target.group().id(), checks);
    }
    return checks;
  }

  private FormatOptions editorConfigOf(Target target) {
    try {
      // What .editorconfig says of a page is about its prose; its examples look like the JSON
      // beside it.
      Path file =
          target.host() == null ? target.file() : target.file().resolveSibling("example.json");
      return editorConfigs.of(file);
    } catch (IOException e) {
      throw new FindingException(
          ConfigRules.UNREADABLE.at(
              Span.wholeFile(target.file()),
              "an .editorconfig for this file can't be read: " + SafeFiles.reason(e)));
    }
  }
}

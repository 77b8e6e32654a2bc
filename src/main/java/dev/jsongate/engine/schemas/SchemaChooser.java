package dev.jsongate.engine.schemas;

import dev.jsongate.check.kubernetes.ChartValues;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Preset;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.select.Project;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.schema.model.Uris;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows which schemas the configuration gives a file: those of its file sets, of a catalog, of a
 * chart, and of Kubernetes. It may be used from many threads.
 */
public final class SchemaChooser {
  private final Settings settings;
  private final Project project;
  private final SchemaRegistry registry;
  private @Nullable Choices choices;
  private @Nullable KubernetesSchemas kubernetes;

  private record Choices(IdentityHashMap<FileSet, SetSchema> bySet, Catalog own, Catalog builtIn) {}

  /** What chose a schema by the name of a file. */
  public enum Origin {
    OWN_CATALOG,
    CHART,
    BUILT_IN_CATALOG
  }

  /** A schema that was chosen by name. With a {@code rootKey}, only such documents get it. */
  public record CatalogChoice(
      SchemaName name, Origin origin, @Nullable String rootKey, List<Tolerance> tolerances) {
    CatalogChoice(SchemaName name, Origin origin) {
      this(name, origin, null, List.of());
    }

    public boolean appliesTo(Document document) {
      return rootKey == null || Pointers.step(document.root(), rootKey) != null;
    }

    public boolean tolerates(Finding error, Document document) {
      return tolerances.stream().anyMatch(tolerance -> tolerance.covers(error, document));
    }
  }

  public SchemaChooser(Settings settings, Project project, SchemaRegistry registry) {
    this.settings = settings;
    this.project = project;
    this.registry = registry;
  }

  /** Nothing is read before it is needed, since {@code fix} may still change it. */
  private synchronized Choices choices() {
    if (choices == null) {
      IdentityHashMap<FileSet, SetSchema> bySet = new IdentityHashMap<>();
      for (int i = 0; i < settings.fileSets().size(); i++) {
        FileSet set = settings.fileSets().get(i);
        if (set.schema() != null) {
          bySet.put(set, new SetSchema(i, new ConfiguredSchema(set.schema(), project.directory())));
        }
      }
      Located<String> catalog = settings.schemas().catalog();
      choices =
          new Choices(
              bySet,
              catalog == null
                  ? new Catalog(project)
                  : Catalog.read(
                      new ConfiguredSchema(catalog, project.directory()),
                      registry.store(),
                      project,
                      settings.limits()),
              settings.preset() == Preset.RECOMMENDED
                  ? Catalog.builtIn(project)
                  : new Catalog(project));
    }
    return choices;
  }

  public @Nullable SetSchema schemaOf(FileSet set) {
    return choices().bySet().get(set);
  }

  public Stream<SetSchema> schemasOf(List<FileSet> sets) {
    return sets.stream().map(this::schemaOf).filter(Objects::nonNull);
  }

  /** The schema of the user's catalog, else that of the file's chart, else a public one. */
  public @Nullable CatalogChoice fromCatalog(Path file) {
    Catalog.Entry own = choices().own().entryOf(file);
    if (own != null) {
      return new CatalogChoice(own.schema(), Origin.OWN_CATALOG);
    }
    Path ofChart = settings.preset() == Preset.NONE ? null : ChartValues.schemaOf(file);
    if (ofChart != null) {
      return new CatalogChoice(SchemaName.of(Uris.of(ofChart)), Origin.CHART);
    }
    Catalog.Entry known = choices().builtIn().entryOf(file);
    return known == null
        ? null
        : new CatalogChoice(
            availableName(known), Origin.BUILT_IN_CATALOG, known.rootKey(), known.tolerances());
  }

  /** A copy that was fetched under the former URL serves until {@code fetch-schemas} runs again. */
  private SchemaName availableName(Catalog.Entry entry) {
    String former = entry.formerUrl();
    return former != null && !isAvailable(entry.schema().uri()) && isAvailable(former)
        ? new SchemaName(former, former, entry.schema().at())
        : entry.schema();
  }

  /** Whether the schema at a URL has been fetched or mapped. If it is damaged, loading says so. */
  public boolean isAvailable(String url) {
    return !registry.store().isMissing(url);
  }

  public boolean validatesManifests() {
    return settings.preset() != Preset.NONE || settings.schemas().kubernetes() != null;
  }

  public synchronized KubernetesSchemas kubernetes() {
    if (kubernetes == null) {
      kubernetes = new KubernetesSchemas(settings.schemas().kubernetes(), project, registry);
    }
    return kubernetes;
  }

  public List<Finding> catalogFindings() {
    return choices().own().findings();
  }

  /** What it has read from the disk. */
  public List<Object> inputs() {
    return List.of(choices().own().text(), Set.copyOf(choices().bySet().values()));
  }

  /** The schemas that the file sets always use. */
  public List<SchemaName> fixedSchemas() {
    Map<String, SchemaName> names = new LinkedHashMap<>();
    for (FileSet set : settings.fileSets()) {
      SetSchema schema = schemaOf(set);
      SchemaName fixed = schema == null ? null : schema.fixed();
      if (fixed != null) {
        names.putIfAbsent(fixed.uri(), fixed);
      }
    }
    return List.copyOf(names.values());
  }
}

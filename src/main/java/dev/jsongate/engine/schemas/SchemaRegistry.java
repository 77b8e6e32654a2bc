package dev.jsongate.engine.schemas;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.files.RepositoryIndex;
import dev.jsongate.document.parse.TextFile;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.select.Project;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Outcome;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.link.LocalSchemas;
import dev.jsongate.schema.link.SchemaMapping;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.schema.remote.ArtifactSchemas;
import dev.jsongate.source.Fingerprint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads a module's schemas, each once. It reads nothing, and loads no library, before a schema is
 * asked for. It is thread-safe.
 */
public final class SchemaRegistry implements Fingerprint.Service {
  private final Settings settings;
  private final Project project;
  private final List<Path> declared;
  private final SchemaStore remote;
  private final @Nullable SharedSchemas shared;
  private final RepositoryIndex index;
  private final Map<String, LoadedSchema> loaded = new ConcurrentHashMap<>();

  /** Thousands of files may name one schema, and linking it is slow if it is missing. */
  private final Map<String, Optional<Subschema>> linked = new ConcurrentHashMap<>();

  private @Nullable Validator validator;
  private @Nullable SchemaLoader loader;
  private @Nullable SchemaLookups lookups;

  /** Remote schemas come from {@code remote}, unless they are mapped. */
  public SchemaRegistry(
      Settings settings,
      Project project,
      List<Path> declared,
      SchemaStore remote,
      @Nullable SharedSchemas shared,
      RepositoryIndex index) {
    this.settings = settings;
    this.project = project;
    this.declared = declared;
    this.remote = remote;
    this.shared = shared;
    this.index = index;
  }

  /** Finds the definitions that the repository has, and that no configuration names. */
  public RepositoryIndex index() {
    return index;
  }

  @Nullable SharedSchemas shared() {
    return shared;
  }

  /** The files under {@code schemas}. */
  public List<Path> declared() {
    return declared;
  }

  public SchemaOptions options() {
    return settings.schemas().options();
  }

  public Limits limits() {
    return settings.limits();
  }

  public synchronized Validator validator() {
    if (validator == null) {
      validator = new Validator(settings.limits());
    }
    return validator;
  }

  public synchronized SchemaLoader loader() {
    if (loader == null) {
      loader = loaderOf(store(), declared);
    }
    return loader;
  }

  public synchronized boolean hasLoaded() {
    return loader != null;
  }

  /** The store of the current files. */
  public synchronized SchemaLookups store() {
    if (lookups == null) {
      lookups = storeOf(LocalSchemas.Tree.disk(settings.limits()));
    }
    return lookups;
  }

  /** What has been looked up in {@link #store} so far. */
  public synchronized Map<String, String> answers() {
    return lookups == null ? Map.of() : lookups.answers();
  }

  /** Whether each of these look-ups has the same answer in {@link #store}. */
  public boolean answersAre(Map<String, String> expected) {
    for (Map.Entry<String, String> lookup : expected.entrySet()) {
      if (!store().answerTo(lookup.getKey()).equals(lookup.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** A separate loader, for another state of the files. */
  public SchemaLoader loaderOf(SchemaStore store, List<Path> files) {
    return new SchemaLoader(
        store, files, settings.schemas().options(), validator(), settings.limits());
  }

  /** A store of these files. An old version of a filtered resource gets today's values. */
  public SchemaLookups storeOf(LocalSchemas.Tree files) {
    LocalSchemas.Tree tree =
        file -> {
          TextFile text = files.read(file);
          return text == null ? null : text.filteredBy(project.filtering().of(file));
        };
    return new SchemaLookups(
        new LocalSchemas(tree, allowedRoots(), settings.schemas().mappings())
            .or(new ArtifactSchemas(project.artifacts(), settings.limits(), resourceRoots(), tree))
            .or(remote),
        project);
  }

  private List<SchemaMapping> resourceRoots() {
    return project.resources().stream()
        .map(root -> ArtifactSchemas.mappingOf(root.directory(), root.targetPath()))
        .toList();
  }

  /** The POM may name schemas outside the repository, and references may then lead there too. */
  private List<Path> allowedRoots() {
    List<Path> named = new ArrayList<>();
    for (Located<FileSet.Include> pattern : settings.schemas().declared()) {
      named.addAll(pattern.value().glob().starts());
    }
    for (FileSet set : settings.fileSets()) {
      named.addAll(directoryOf(set.schema()));
    }
    named.addAll(directoryOf(settings.schemas().catalog()));
    named.addAll(directoryOf(settings.schemas().kubernetes()));
    List<Path> roots = new ArrayList<>(List.of(project.roots().repository(), project.directory()));
    for (Path path : new LinkedHashSet<>(named)) {
      roots.add(Files.isDirectory(path) || path.getParent() == null ? path : path.getParent());
    }
    return roots;
  }

  private List<Path> directoryOf(@Nullable Located<String> schema) {
    Path directory =
        schema == null ? null : new ConfiguredSchema(schema, project.directory()).directory();
    return directory == null ? List.of() : List.of(directory);
  }

  /** The schema, or why it can't be used. */
  public Outcome<LoadedSchema> load(SchemaName name) {
    String uri = name.uri();
    LoadedSchema known = loaded.get(uri);
    if (known != null) {
      return Outcome.of(known);
    }
    // A module's own schemas are linted with its own loader, and other modules rarely use them.
    Path file = Uris.toPath(Uris.withoutFragment(uri));
    boolean isOwn = file != null && project.owns(file);
    SharedSchemas others = isOwn ? null : shared;
    LoadedSchema schema = others == null ? null : others.find(uri, this);
    if (schema == null) {
      Outcome<Subschema> outcome = loader().load(uri, uri, name.at());
      if (outcome.value() == null) {
        return Outcome.failed(outcome.findings());
      }
      schema = new LoadedSchema(outcome.value(), uri);
      if (others != null) {
        others.add(schema, this);
      }
    }
    return Outcome.of(requireNonNullElse(loaded.putIfAbsent(uri, schema), schema));
  }

  /**
   * The schema whether or not it can validate, if its file can be read. {@link #load} has the
   * findings.
   */
  public Optional<Subschema> link(SchemaName name) {
    String uri = name.uri();
    LoadedSchema known = loaded.get(uri);
    if (known != null) {
      return Optional.of(known.root());
    }
    return linked.computeIfAbsent(
        uri, unused -> Optional.ofNullable(loader().link(uri, uri, name.at()).value()));
  }
}

package dev.jsongate.engine.schemas;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.engine.select.Project;
import dev.jsongate.fetch.ArtifactSchemas;
import dev.jsongate.finding.Outcome;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.link.LocalSchemas;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Subschema;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads a module's schemas, each once. It reads nothing, and loads no library, before a schema is
 * asked for. It may be used from many threads.
 */
public final class SchemaRegistry {
  private final Settings settings;
  private final Project project;
  private final List<Path> declared;
  private final SchemaStore remote;
  private final Map<String, LoadedSchema> loaded = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> secretKeys = new ConcurrentHashMap<>();
  private @Nullable Validator validator;
  private @Nullable SchemaLoader loader;
  private @Nullable SchemaLookups lookups;

  /** Remote schemas come from {@code remote}, unless they are mapped. */
  public SchemaRegistry(
      Settings settings, Project project, List<Path> declared, SchemaStore remote) {
    this.settings = settings;
    this.project = project;
    this.declared = declared;
    this.remote = remote;
  }

  /** The files under {@code schemas}. */
  public List<Path> declared() {
    return declared;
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

  /** The store of today's files. */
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

  /** A separate loader, for another state of the files. */
  public SchemaLoader loaderOf(SchemaStore store, List<Path> files) {
    return new SchemaLoader(
        store, files, settings.schemas().options(), validator(), settings.limits());
  }

  public SchemaLookups storeOf(LocalSchemas.Tree tree) {
    return new SchemaLookups(
        new LocalSchemas(tree, allowedRoots(), settings.schemas().mappings())
            .or(new ArtifactSchemas(project.artifacts(), settings.limits(), resourceRoots(), tree))
            .or(remote),
        project);
  }

  private Map<Path, String> resourceRoots() {
    Map<Path, String> roots = new LinkedHashMap<>();
    project.resources().forEach(root -> roots.putIfAbsent(root.directory(), root.targetPath()));
    return roots;
  }

  /** The POM may name schemas outside the repository, and references may then lead there too. */
  private List<Path> allowedRoots() {
    List<Path> named = new ArrayList<>();
    settings.schemas().declared().forEach(pattern -> named.addAll(pattern.value().glob().starts()));
    Stream.concat(
            settings.fileSets().stream().map(FileSet::schema),
            Stream.of(settings.schemas().catalog()))
        .filter(Objects::nonNull)
        .forEach(
            text ->
                Optional.ofNullable(new ConfiguredSchema(text, project.directory()).directory())
                    .ifPresent(named::add));
    List<Path> roots = new ArrayList<>(List.of(project.roots().repository(), project.directory()));
    named.forEach(
        path ->
            roots.add(
                Files.isDirectory(path) || path.getParent() == null ? path : path.getParent()));
    return roots;
  }

  /** The schema, or why it can't be used. */
  public Outcome<LoadedSchema> load(SchemaName name) {
    String uri = name.uri();
    LoadedSchema known = loaded.get(uri);
    if (known != null) {
      return Outcome.of(known);
    }
    Outcome<Subschema> outcome = loader().load(uri, uri, name.at());
    Subschema root = outcome.value();
    return root == null
        ? Outcome.failed(outcome.findings())
        : Outcome.of(loaded.computeIfAbsent(uri, key -> new LoadedSchema(root, uri)));
  }

  /** The keys that a schema marks as secret, whether or not it can validate. */
  public Set<String> secretKeysOf(SchemaName name) {
    return secretKeys.computeIfAbsent(
        name.uri(),
        uri -> {
          Subschema schema = loader().link(uri, uri, name.at()).value();
          return schema == null ? Set.of() : SecretProperties.of(schema);
        });
  }
}

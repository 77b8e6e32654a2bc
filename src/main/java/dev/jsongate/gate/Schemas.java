package dev.jsongate.gate;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.fetch.ArtifactSchemas;
import dev.jsongate.finding.Finding;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.link.LocalSchemas;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads a module's schemas, each once, and no library before a schema is asked for. It may be used
 * from many threads.
 */
final class Schemas {
  private final Settings settings;
  private final Project project;
  private final List<Path> declared;
  private final SchemaStore remote;
  private final Map<String, Usable> usable = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> secretKeys = new ConcurrentHashMap<>();
  private @Nullable Validator validator;
  private @Nullable SchemaLoader loader;
  private @Nullable SchemaTrail trail;

  /**
   * A schema that is fit to judge.
   *
   * @param label its path, or its URI, as reports name it
   */
  record Usable(Subschema schema, String uri, String label, Validator validator) {}

  /** Remote schemas come from {@code remote}, unless they are mapped. */
  Schemas(Settings settings, Project project, List<Path> declared, SchemaStore remote) {
    this.settings = settings;
    this.project = project;
    this.declared = declared;
    this.remote = remote;
  }

  List<Path> declared() {
    return declared;
  }

  synchronized Validator validator() {
    if (validator == null) {
      validator = new Validator(settings.limits());
    }
    return validator;
  }

  synchronized SchemaLoader loader() {
    if (loader == null) {
      trail = new SchemaTrail(store());
      loader = loaderOf(trail, declared);
    }
    return loader;
  }

  /** What the loader has read so far. */
  synchronized String trail() {
    return trail == null ? "" : trail.text();
  }

  /** A loader of its own for another state of the files. */
  SchemaLoader loaderOf(LocalSchemas.Tree tree, List<Path> files) {
    return loaderOf(storeOf(tree), files);
  }

  private SchemaLoader loaderOf(SchemaStore store, List<Path> files) {
    return new SchemaLoader(
        store, files, settings.schemas().options(), validator(), settings.limits());
  }

  SchemaStore store() {
    return storeOf(LocalSchemas.Tree.disk(settings.limits()));
  }

  /** The POM may name schemas outside the repository, and references may then go where it went. */
  private SchemaStore storeOf(LocalSchemas.Tree tree) {
    List<Path> roots = new ArrayList<>(List.of(project.roots().repository(), project.directory()));
    List<Path> named = new ArrayList<>();
    settings.schemas().declared().forEach(pattern -> named.addAll(pattern.value().glob().starts()));
    Stream.concat(
            settings.fileSets().stream().map(FileSet::schema),
            Stream.of(settings.schemas().catalog()))
        .filter(Objects::nonNull)
        .forEach(
            text ->
                Optional.ofNullable(new NamedSchema(text, project.directory()).directory())
                    .ifPresent(named::add));
    named.forEach(
        path ->
            roots.add(
                Files.isDirectory(path) || path.getParent() == null ? path : path.getParent()));
    return new LocalSchemas(tree, roots, settings.schemas().mappings())
        .or(new ArtifactSchemas(project.artifacts(), settings.limits()))
        .or(remote);
  }

  /** The schema, or null if it can't be used; the reasons are passed on. */
  @Nullable Usable load(SchemaName name, Consumer<Finding> problems) {
    String uri = name.uri();
    Usable known = usable.get(uri);
    if (known != null) {
      return known;
    }
    var result = loader().load(uri, uri, name.at());
    result.findings().forEach(problems);
    Subschema schema = result.value();
    if (schema == null) {
      return null;
    }
    Usable loaded = new Usable(schema, uri, labelOf(uri), validator());
    usable.put(uri, loaded);
    return loaded;
  }

  static String labelOf(String uri) {
    Path file = Uris.toPath(Uris.withoutFragment(uri));
    String fragment = Uris.fragment(uri);
    return (file == null ? Uris.withoutFragment(uri) : file.toString())
        + (fragment.isEmpty() ? "" : "#" + fragment);
  }

  /** Does the work of {@link #load} without putting the schema to use. */
  void readAhead(SchemaName name) {
    Subschema schema = loader().link(name.uri(), name.uri(), name.at()).value();
    if (schema != null) {
      loader().isUsable(schema);
    }
  }

  /** The keys that a schema keeps secret, whether or not it is fit to judge. */
  Set<String> secretKeysOf(SchemaName name) {
    return secretKeys.computeIfAbsent(
        name.uri(),
        uri -> {
          Subschema schema = loader().link(uri, uri, name.at()).value();
          return schema == null ? Set.of() : SecretProperties.of(schema);
        });
  }

  synchronized List<SchemaFile> filesInUse() {
    return loader == null ? List.of() : loader.filesInUse();
  }
}

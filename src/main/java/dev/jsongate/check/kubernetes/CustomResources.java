package dev.jsongate.check.kubernetes;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.files.RepositoryIndex;
import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Spelling;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The CustomResourceDefinitions of the repository. A file is parsed only if it names a group that a
 * manifest uses. It is thread-safe.
 */
final class CustomResources {
  static final RepositoryIndex.Kind FILES =
      new RepositoryIndex.Kind("*.{yaml,yml,json}", "CustomResourceDefinition");

  private static final ResourceType TYPE =
      new ResourceType("apiextensions.k8s.io/v1", "CustomResourceDefinition");

  private static final String SCHEMA = "/schema/openAPIV3Schema";

  private final Map<Path, TextFile> texts = new HashMap<>();
  private final List<Path> files;
  private final Limits limits;
  private final SchemaLoader loader;

  /** By group, and then by kind. */
  private final Map<String, Map<String, List<Crd>>> known = new HashMap<>();

  CustomResources(RepositoryIndex index, Validator validator, Limits limits) {
    this.files = index.files(FILES);
    this.limits = limits;
    this.loader = StrictSchemas.loader(validator, limits);
  }

  /**
   * The definitions for a manifest. Repositories keep copies, such as one for each release, so only
   * those count that are nearest to the manifest.
   */
  synchronized List<Definition> definitionsOf(ResourceType type, Document manifest, Path file) {
    Map<String, List<Crd>> byKind = known.computeIfAbsent(type.group(), this::read);
    List<Crd> all = byKind.getOrDefault(type.kind(), List.of());
    if (all.isEmpty()) {
      return misspelt(type, manifest, byKind);
    }
    List<Crd> serving =
        all.stream().filter(crd -> crd.served.containsKey(type.apiVersion())).toList();
    if (serving.isEmpty()) {
      return List.of(nearest(all, file).get(0).refuse(type, manifest));
    }
    return nearest(serving, file).stream().map(crd -> crd.definitionOf(type)).toList();
  }

  /** The repository may define only some kinds of a group, so only a single slip is an error. */
  private static List<Definition> misspelt(
      ResourceType type, Document manifest, Map<String, List<Crd>> byKind) {
    return Spelling.closest(type.kind(), new TreeSet<>(byKind.keySet()), 1).stream()
        .map(
            meant ->
                Definition.refusing(
                    requireNonNull(byKind.get(meant)).get(0).uri(),
                    NotServed.at(manifest, "kind", "the API group", type)
                        .withHelp(Spelling.didYouMean(meant))))
        .toList();
  }

  private static List<Crd> nearest(List<Crd> candidates, Path file) {
    for (Path around = file; around != null; around = around.getParent()) {
      Path directory = around;
      List<Crd> inside = candidates.stream().filter(crd -> crd.file.startsWith(directory)).toList();
      if (!inside.isEmpty()) {
        return inside;
      }
    }
    return candidates;
  }

  private Map<String, List<Crd>> read(String group) {
    Map<String, List<Crd>> byKind = new HashMap<>();
    for (Path file : group.contains(".") ? files : List.<Path>of()) {
      for (Document document : documentsNaming(group, file)) {
        for (JsonValue resource : Manifests.resourcesIn(document.root())) {
          if (isDefinition(resource) && group.equals(textAt(resource, "/spec/group"))) {
            byKind
                .computeIfAbsent(textAt(resource, "/spec/names/kind"), kind -> new ArrayList<>())
                .add(new Crd(file, document.withRoot(resource), group));
          }
        }
      }
    }
    return byKind;
  }

  /** One without a schema is a patch or a stub, and would accept anything. */
  private static boolean isDefinition(JsonValue resource) {
    return TYPE.equals(ResourceType.of(resource))
        && Pointers.find(resource, "/spec/versions") instanceof JsonArray versions
        && versions.items().stream().anyMatch(version -> Pointers.find(version, SCHEMA) != null);
  }

  /** A template or a broken file defines nothing, so its resources count as not validated. */
  private List<Document> documentsNaming(String group, Path file) {
    try {
      TextFile text = texts.computeIfAbsent(file, unused -> TextFile.read(file, limits));
      return text.source().text().contains(group)
          ? text.parse(Syntax.of(file), limits).documents()
          : List.of();
    } catch (FindingException e) {
      return List.of();
    }
  }

  private static String textAt(JsonValue root, String pointer) {
    JsonValue value = Pointers.find(root, pointer);
    return value == null ? "" : Values.text(value);
  }

  /** One CustomResourceDefinition. */
  private final class Crd {
    final Path file;

    /** The position of each served version in the list of all, by its apiVersion. */
    final Map<String, Integer> served = new HashMap<>();

    private final Document document;
    private final Map<String, Definition> definitions = new HashMap<>();
    private @Nullable Document strict;

    Crd(Path file, Document written, String group) {
      this.file = file;
      this.document = written.withRoot(ClusterReading.withoutSchema(written));
      List<JsonValue> versions = Values.children(versions());
      for (int i = 0; i < versions.size(); i++) {
        if (versions.get(i) instanceof JsonObject version && version.isTrue("served")) {
          served.put(group + "/" + version.string("name"), i);
        }
      }
    }

    private JsonValue versions() {
      return requireNonNull(Pointers.find(document.root(), "/spec/versions"));
    }

    String uri() {
      return Uris.of(file);
    }

    Definition refuse(ResourceType type, Document manifest) {
      Set<String> versions = new TreeSet<>(served.keySet());
      return Definition.refusing(
          uri(),
          NotServed.at(manifest, "apiVersion", "the CustomResourceDefinition", type)
              .withHelp(
                  versions.isEmpty()
                      ? "set served: true for this version in the definition"
                      : NotServed.useOneOf(versions))
              .withRelated(document.span(versions()), "these are its versions"));
    }

    Definition definitionOf(ResourceType type) {
      return definitions.computeIfAbsent(
          type.apiVersion(), version -> new Definition(uri(), link(version), true, null));
    }

    private Outcome<Subschema> link(String apiVersion) {
      if (strict == null) {
        JsonObject root = (JsonObject) document.root();
        JsonValue versions = Values.mapChildren(versions(), Crd::withStrictSchema);
        JsonObject spec = Trees.object(root, List.of(Trees.member("versions", versions)));
        strict = document.withRoot(Trees.with(root, "spec", spec));
      }
      String pointer = "#/spec/versions/" + served.get(apiVersion) + SCHEMA;
      return Definition.load(loader, strict, uri(), pointer);
    }

    private static JsonValue withStrictSchema(JsonValue version) {
      JsonValue strict =
          Pointers.find(version, SCHEMA) instanceof JsonObject schema
              ? StrictSchemas.ofCustomResource(schema)
              : Trees.object(version, List.of());
      JsonObject holder = Trees.object(version, List.of(Trees.member("openAPIV3Schema", strict)));
      return Trees.object(version, List.of(Trees.member("schema", holder)));
    }
  }
}

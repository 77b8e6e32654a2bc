package dev.jsongate.schema;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.schema.link.HostDocuments;
import dev.jsongate.schema.link.SchemaGraph;
import dev.jsongate.schema.model.Reach;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files, and the parts of them, that some schemas reach. */
public final class SchemaUsage {
  private final SchemaGraph graph;

  /** The subschemas of each file that were loaded, or that a reference leads to. */
  private final Map<SchemaFile, Set<Subschema>> entryPoints = new HashMap<>();

  private final Set<Subschema> withPatterns = new LinkedHashSet<>();

  SchemaUsage(SchemaGraph graph, Collection<Subschema> roots) {
    this.graph = graph;
    roots.forEach(this::addEntryPoint);
    Reach.all(roots).forEach(this::addReached);
  }

  /** Adds all that another usage reaches. */
  public void add(SchemaUsage other) {
    withPatterns.addAll(other.withPatterns());
    other.entryPoints.forEach((file, entries) -> entriesOf(file).addAll(entries));
  }

  public List<SchemaFile> files() {
    List<SchemaFile> files = new ArrayList<>(entryPoints.keySet());
    files.sort(SchemaUsage::compare);
    return files;
  }

  private static int compare(SchemaFile one, SchemaFile other) {
    return one.uri().equals(other.uri())
        ? one.root().dialect().flavour().compareTo(other.root().dialect().flavour())
        : one.uri().compareTo(other.uri());
  }

  /** The reached subschemas that have a pattern. */
  public List<Subschema> withPatterns() {
    return List.copyOf(withPatterns);
  }

  /**
   * The schemas to lint in one of the {@link #files}: the root of a schema file, or the named parts
   * of another document. An API description has none.
   */
  public List<Subschema> partsOf(SchemaFile file) {
    boolean isApi =
        file.root().dialect().isApi()
            && !HostDocuments.isCustomResourceDefinition(file.root().root());
    return isApi ? List.of() : partsOf(file, requireNonNull(entryPoints.get(file)));
  }

  private List<Subschema> partsOf(SchemaFile file, Set<Subschema> entries) {
    Set<JsonValue> inRoot =
        Collections.newSetFromMap(new IdentityHashMap<>(file.subschemas().size()));
    file.subschemas().forEach(schema -> inRoot.add(schema.node()));
    List<Subschema> outside = new ArrayList<>(entries);
    outside.removeIf(entry -> entry.isFileRoot() || inRoot.contains(entry.node()));
    boolean rootIsSchema =
        entries.stream().anyMatch(Subschema::isFileRoot)
            || (outside.size() < entries.size()
                && HostDocuments.looksLikeSchema(file.root().root()));
    if (!rootIsSchema) {
      return outermost(entries);
    }
    List<Subschema> parts = new ArrayList<>(List.of(graph.linkRoot(file)));
    parts.addAll(outermost(outside));
    return parts;
  }

  private static List<Subschema> outermost(Collection<Subschema> schemas) {
    List<Subschema> sorted = new ArrayList<>(schemas);
    sorted.sort((one, other) -> one.node().start() - other.node().start());
    List<Subschema> outermost = new ArrayList<>();
    int end = 0;
    for (Subschema schema : sorted) {
      if (schema.node().start() >= end) {
        outermost.add(schema);
        end = schema.node().end();
      }
    }
    return outermost;
  }

  private void addReached(Subschema schema) {
    if (schema.hasPatterns()) {
      withPatterns.add(schema);
    }
    List<Subschema> targets = schema.referenced();
    for (int i = 0; i < targets.size(); i++) {
      addEntryPoint(targets.get(i));
    }
  }

  private void addEntryPoint(Subschema schema) {
    entriesOf(schema.resource().file()).add(schema);
  }

  private Set<Subschema> entriesOf(SchemaFile file) {
    return entryPoints.computeIfAbsent(file, unused -> new HashSet<>());
  }
}

package dev.jsongate.schema;

import static java.util.Objects.requireNonNull;

import dev.jsongate.schema.link.HostDocuments;
import dev.jsongate.schema.link.SchemaGraph;
import dev.jsongate.schema.model.Reach;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Records which files, and which parts of them, some schemas reach. It is thread-safe. */
public final class SchemaUsage {
  private final SchemaGraph graph;
  private final Set<Subschema> roots = new LinkedHashSet<>();

  /** The subschemas of each file that were loaded, or that a reference leads to. */
  private final Map<SchemaFile, Set<Subschema>> entryPoints = new HashMap<>();

  private List<Subschema> reached = List.of();
  private boolean hasNewRoots;

  SchemaUsage(SchemaGraph graph) {
    this.graph = graph;
  }

  synchronized void add(Subschema root) {
    hasNewRoots |= roots.add(root);
    addEntryPoint(root);
  }

  public synchronized List<SchemaFile> files() {
    followReferences();
    List<SchemaFile> files = new ArrayList<>(entryPoints.keySet());
    files.sort(
        Comparator.comparing(SchemaFile::uri)
            .thenComparing(file -> file.root().dialect().flavour()));
    return files;
  }

  /** The reached subschemas that have a pattern. */
  public synchronized List<Subschema> withPatterns() {
    followReferences();
    return reached.stream().filter(Subschema::hasPatterns).toList();
  }

  /**
   * The schemas to lint in one of the {@link #files}: the root of a schema file, or the named parts
   * of another document. An API description has none.
   */
  public synchronized List<Subschema> partsOf(SchemaFile file) {
    followReferences();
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
    sorted.sort(Comparator.comparingInt(schema -> schema.node().start()));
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

  private void followReferences() {
    if (hasNewRoots) {
      hasNewRoots = false;
      reached = Reach.all(roots);
      for (Subschema schema : reached) {
        addTargetsOf(schema);
      }
    }
  }

  private void addTargetsOf(Subschema schema) {
    List<Subschema> targets = schema.referenced();
    for (int i = 0; i < targets.size(); i++) {
      addEntryPoint(targets.get(i));
    }
  }

  private void addEntryPoint(Subschema schema) {
    entryPoints.computeIfAbsent(schema.resource().file(), file -> new HashSet<>()).add(schema);
  }
}

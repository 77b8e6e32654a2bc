package dev.jsongate.schema;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.schema.evaluate.Loops;
import dev.jsongate.schema.link.SchemaGraph;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives out schemas that are fit to judge documents: linked, without loops, and valid under their
 * metaschemas. What stands in the way is reported at its own line. It may be used from many
 * threads.
 */
public final class SchemaLoader {
  private final SchemaGraph graph;
  private final MetaschemaCheck metaschemas;
  private final Loops loops = new Loops();
  private final Map<Subschema, List<Finding>> problems = new HashMap<>();
  private final Set<Subschema> roots = new HashSet<>();
  private final Set<SchemaFile> inUse = new LinkedHashSet<>();

  public SchemaLoader(
      SchemaStore store,
      List<Path> declared,
      SchemaOptions options,
      Validator validator,
      Limits limits) {
    this.graph = new SchemaGraph(store, declared, options, limits);
    this.metaschemas = new MetaschemaCheck(this, options.draft(), validator, limits);
  }

  /** The schema that a reference names, or null if it can't be used; the reasons are passed on. */
  public synchronized Outcome<Subschema> load(String base, String reference, Span at) {
    Outcome<Subschema> linked = graph.link(base, reference, at);
    return linked.value() == null ? linked : checked(linked.value());
  }

  /** What a reference names, not yet {@link #checked}. */
  public synchronized Outcome<Subschema> link(String base, String reference, Span at) {
    return graph.link(base, reference, at);
  }

  /**
   * The same for a schema inside a document that was read elsewhere, such as an OpenAPI
   * description.
   */
  public synchronized Outcome<Subschema> link(
      Document holder, String uri, String reference, Span at) {
    return graph.link(holder, uri, reference, at);
  }

  /** Holds a document that is a schema to its metaschema, without following its references. */
  public synchronized List<Finding> checkAlone(Document schema, Draft draft) {
    return metaschemas.problemsOf(schema, draft);
  }

  /** The files of the schemas that were loaded, and of all that they refer to. */
  public synchronized List<SchemaFile> filesInUse() {
    return inUse.stream().sorted(Comparator.comparing(SchemaFile::uri)).toList();
  }

  /**
   * The subschemas written in a file that can be used, with the reasons passed on for the others.
   */
  public synchronized Outcome<List<Subschema>> subschemas(SchemaFile file) {
    List<Subschema> all = graph.linkAll(file);
    List<Finding> found = new ArrayList<>();
    if (!all.isEmpty() && Dialect.ofOpenApi(file.document().root()) == null) {
      found.addAll(metaschemas.problemsOf(all.get(0)));
    }
    boolean wellFormed = found.stream().allMatch(MetaschemaCheck::isAboutProse);
    all.forEach(schema -> found.addAll(ownProblems(schema)));
    return new Outcome<>(wellFormed ? all : null, found);
  }

  /** Whether a subschema that wasn't loaded for itself is fit to judge a value. */
  public synchronized boolean isUsable(Subschema schema) {
    return problems(schema).isEmpty();
  }

  /** The schema if it is fit to judge, else null; the reasons are passed on. */
  public synchronized Outcome<Subschema> checked(Subschema root) {
    if (roots.add(root)) {
      root.reach(keyword -> true).forEach(schema -> inUse.add(schema.resource().file()));
    }
    List<Finding> found = problems(root);
    return found.isEmpty() ? Outcome.of(root) : Outcome.failed(found);
  }

  private List<Finding> problems(Subschema root) {
    List<Finding> known = problems.get(root);
    if (known != null) {
      return known;
    }
    // A metaschema may be its own metaschema.
    problems.put(root, List.of());
    List<Finding> found = new ArrayList<>();
    List<Subschema> reached = root.reach(keyword -> true);
    reached.forEach(schema -> found.addAll(SchemaGraph.problemsOf(schema)));
    // A loop further in stops only the documents that get there.
    loops.from(root).ifPresent(found::add);
    entryPoints(root, reached)
        .forEach(
            entry ->
                metaschemas.problemsOf(entry).stream()
                    .filter(problem -> !MetaschemaCheck.isAboutProse(problem))
                    .forEach(found::add));
    problems.put(root, found);
    return found;
  }

  private List<Finding> ownProblems(Subschema schema) {
    List<Finding> own = SchemaGraph.problemsOf(schema);
    return own.isEmpty() ? loops.from(schema).stream().toList() : own;
  }

  /**
   * The schemas whose check covers all that were reached. A file that is only pointed into need not
   * be a schema as a whole.
   */
  private static Set<Subschema> entryPoints(Subschema root, List<Subschema> reached) {
    Set<Subschema> entries = new LinkedHashSet<>(List.of(root));
    for (Subschema schema : reached) {
      for (Clause clause : schema.clauses()) {
        clause.schemas().stream()
            .filter(
                next ->
                    clause.keyword().holds() == Keyword.Holds.REFERENCE
                        || !Objects.equals(next.resource().dialect(), schema.resource().dialect()))
            .forEach(entries::add);
      }
    }
    return entries;
  }
}

package dev.jsongate.schema;

import dev.jsongate.document.tree.Document;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.schema.evaluate.Loops;
import dev.jsongate.schema.link.SchemaGraph;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.ReachableFacts;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Loads schemas that can validate documents: linked, without loops, and valid under their
 * metaschemas. Each error is reported at its own line. It is thread-safe, and threads that load
 * different schemas wait for each other only while they link.
 */
public final class SchemaLoader {
  private final SchemaStore store;
  private final SchemaOptions options;
  private final SchemaGraph graph;
  private final Set<Subschema> inUse = ConcurrentHashMap.newKeySet();
  private final MetaschemaCheck metaschemas;
  private final Loops loops = new Loops();
  private final ReachableFacts<Finding> reachableErrors = ReachableFacts.of(this::errorsAt);

  public SchemaLoader(
      SchemaStore store,
      List<Path> declared,
      SchemaOptions options,
      Validator validator,
      Limits limits) {
    this.store = store;
    this.options = options;
    this.graph = new SchemaGraph(store, declared, options, limits);

    this.metaschemas = new MetaschemaCheck(this, options.draft(), validator, limits);
  }

  public SchemaStore store() {
    return store;
  }

  public SchemaOptions options() {
    return options;
  }

  /** The schema that a reference names, or the reasons why it can't be used. */
  public Outcome<Subschema> load(String base, String reference, Span at) {
    Outcome<Subschema> linked = graph.link(base, reference, at);
    return linked.value() == null ? linked : checked(linked.value());
  }

  /** The schema that a reference names, not yet {@link #checked}. */
  public Outcome<Subschema> link(String base, String reference, Span at) {
    return graph.link(base, reference, at);
  }

  /** The same inside a document that was read elsewhere, such as an API description. */
  public Outcome<Subschema> link(Document holder, String uri, String reference, Span at) {
    return graph.link(holder, uri, reference, at);
  }

  /** The schema, or the reasons why it can't be used. It then counts as in use. */
  public Outcome<Subschema> checked(Subschema root) {
    inUse.add(root);
    List<Finding> errors = errorsFrom(root);
    return errors.isEmpty() ? Outcome.of(root) : Outcome.failed(errors);
  }

  /** Whether a subschema can validate values. This doesn't count as a use. */
  public boolean isUsable(Subschema schema) {
    return errorsFrom(schema).isEmpty();
  }

  /** Checks a document that is a schema against its metaschema, without following references. */
  public List<Finding> checkAlone(Document schema, Draft draft) {
    return metaschemas.check(schema, draft);
  }

  /** The files of the schemas that were loaded, and of all that they refer to. */
  public List<SchemaFile> filesInUse() {
    return usageOf(inUse).files();
  }

  /** What some schemas reach. They may come from another loader. */
  public SchemaUsage usageOf(Collection<Subschema> roots) {
    return new SchemaUsage(graph, roots);
  }

  /**
   * The subschemas that are written in a file, with the errors in any of them. There is no value if
   * the file is invalid under its metaschema.
   */
  public Outcome<List<Subschema>> subschemas(SchemaFile file) {
    return withErrors(graph.linkRoot(file), graph.linkAll(file));
  }

  /** The same for a file's root, or for a part of another document. */
  public Outcome<List<Subschema>> subschemas(Subschema part) {
    return part.isFileRoot()
        ? subschemas(part.resource().file())
        : withErrors(part, graph.linkAll(part));
  }

  private Outcome<List<Subschema>> withErrors(Subschema root, List<Subschema> all) {
    MetaschemaCheck.Result validity = metaschemas.check(root);
    List<Finding> found = new ArrayList<>(validity.errors());
    found.addAll(validity.inAnnotations());
    for (Subschema schema : all) {
      found.addAll(schema.linkErrors().isEmpty() ? loops.from(schema) : schema.linkErrors());
      // The check of the root skips an embedded resource with another dialect.
      if (!schema.resource().hasDialectOf(root.resource())
          && schema.node().equals(schema.resource().root())) {
        found.addAll(metaschemas.check(schema).errors());
      }
    }
    return new Outcome<>(validity.errors().isEmpty() ? all : null, found);
  }

  private List<Finding> errorsFrom(Subschema root) {
    // The root comes first: if it is valid, its definitions need no check of their own.
    List<Finding> invalid = metaschemas.check(root).errors();
    List<Finding> reached = reachableErrors.from(root);
    // A loop that is further inside stops only the documents that reach it.
    List<Finding> loop = loops.from(root);
    if (invalid.isEmpty() && loop.isEmpty()) {
      return reached;
    }
    return Stream.of(reached, loop, invalid).flatMap(List::stream).distinct().toList();
  }

  /**
   * The link errors of a subschema, and the metaschema errors of the children that its own check
   * doesn't cover. A file that is only pointed into need not be a schema as a whole.
   */
  private List<Finding> errorsAt(Subschema schema) {
    List<Finding> errors = schema.linkErrors();
    List<Subschema> unchecked =
        schema.resource().file().resources().size() == 1 ? schema.referenced() : unchecked(schema);
    for (int i = 0; i < unchecked.size(); i++) {
      List<Finding> more = metaschemas.check(unchecked.get(i)).errors();
      errors = more.isEmpty() ? errors : Stream.concat(errors.stream(), more.stream()).toList();
    }
    return errors;
  }

  /** In a file with embedded resources, a child may have another dialect. */
  private static List<Subschema> unchecked(Subschema schema) {
    List<Subschema> children = new ArrayList<>();
    for (Clause clause : schema.clauses()) {
      for (Subschema child : clause.schemas()) {
        if (clause.isReference() || !child.resource().hasDialectOf(schema.resource())) {
          children.add(child);
        }
      }
    }
    return children;
  }
}

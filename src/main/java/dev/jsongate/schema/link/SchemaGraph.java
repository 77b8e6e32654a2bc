package dev.jsongate.schema.link;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The linked schemas of one tree of files. What it returns has not been held to its metaschema yet,
 * and must not judge anything until it has. It is for one thread at a time.
 */
public final class SchemaGraph {
  private final References references;
  private final Linker linker;

  /** The {@code declared} files can be referred to by their {@code $id}s. */
  public SchemaGraph(SchemaStore store, List<Path> declared, SchemaOptions options, Limits limits) {
    this.references = new References(store, declared, options.draft(), limits);
    this.linker = new Linker(references, options.assertFormats());
  }

  /** What a reference names, or why it can't be found. */
  public Outcome<Subschema> link(String base, String reference, Span at) {
    return LoadFailure.attempt(() -> linker.link(references.resolve(base, reference, at)));
  }

  /** The same for a reference that stands in a document which holds schemas itself. */
  public Outcome<Subschema> link(Document holder, String uri, String reference, Span at) {
    return LoadFailure.attempt(
        () -> linker.link(references.resolve(references.rootOf(holder, uri), reference, at)));
  }

  /** Every subschema that is written in the file, whether or not anything uses it. */
  public List<Subschema> linkAll(SchemaFile file) {
    return file.subschemas().stream().map(linker::link).toList();
  }

  /** Why a subschema's own keywords couldn't be linked. */
  public static List<Finding> problemsOf(Subschema schema) {
    return schema.problems;
  }

  /** The {@code $id} of a subschema's file, if it has one. */
  public static Optional<String> idOf(Subschema schema) {
    SchemaFile file = schema.resource().file();
    return Optional.of(file.root().uri()).filter(id -> !id.equals(file.uri()));
  }
}

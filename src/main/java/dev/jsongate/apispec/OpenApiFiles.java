package dev.jsongate.apispec;

import dev.jsongate.example.ExampleRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Syntax;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows the references of an OpenAPI description, reading each further file once. */
final class OpenApiFiles {
  private final SchemaStore store;
  private final Limits limits;
  private final Consumer<Finding> findings;
  private final Map<String, Optional<Document>> files = new HashMap<>();
  private int unreachable;

  OpenApiFiles(OpenApiNode root, SchemaStore store, Limits limits, Consumer<Finding> findings) {
    this.store = store;
    this.limits = limits;
    this.findings = findings;
    files.put(root.uri(), Optional.of(root.file()));
  }

  /** How many references led to a remote file that isn't fetched. */
  int unreachable() {
    return unreachable;
  }

  /**
   * What a node stands for once its chain of {@code $ref}s is followed, or null if that leads
   * nowhere.
   */
  @Nullable OpenApiNode resolved(OpenApiNode start) {
    Set<String> seen = new HashSet<>();
    OpenApiNode node = start;
    while (node != null && Pointers.step(node.value(), "$ref") instanceof JsonString reference) {
      if (!seen.add(node.reference())) {
        findings.accept(
            ExampleRules.UNRESOLVED.at(
                node.file().span(reference), "this reference leads back to itself"));
        return null;
      }
      node = follow(node, reference);
    }
    return node;
  }

  @Nullable OpenApiNode follow(OpenApiNode from, JsonString reference) {
    Span at = from.file().span(reference);
    String absolute = Uris.resolve(from.uri(), reference.value());
    Path path = Uris.toPath(Uris.withoutFragment(absolute));
    String uri = path == null ? Uris.withoutFragment(absolute) : Uris.of(path);
    Document file = files.computeIfAbsent(uri, key -> read(key, at)).orElse(null);
    String pointer = Uris.fragment(absolute);
    JsonValue value =
        file == null || !(pointer.isEmpty() || pointer.startsWith("/"))
            ? null
            : Pointers.find(file.root(), pointer);
    if (file != null && value == null) {
      findings.accept(
          ExampleRules.UNRESOLVED
              .at(at, "nothing is at #" + Words.shorten(pointer, 200))
              .withHelp(nearMiss(file, pointer)));
    }
    return file == null || value == null ? null : new OpenApiNode(file, uri, pointer, value);
  }

  private static @Nullable String nearMiss(Document file, String pointer) {
    int cut = Math.max(0, pointer.lastIndexOf('/'));
    List<String> names =
        Pointers.find(file.root(), pointer.substring(0, cut)) instanceof JsonObject parent
            ? parent.members().stream().map(Member::name).toList()
            : List.of();
    return Spelling.closest(pointer.substring(cut).replace("/", ""), names)
        .map(Spelling::didYouMean)
        .orElse(null);
  }

  private Optional<Document> read(String uri, Span at) {
    try {
      SchemaStore.Found found = store.find(uri, at);
      if (found != null) {
        Parsed parsed = found.file().parse(Syntax.ofName(uri), limits);
        parsed.errors().forEach(findings);
        return parsed.documents().stream().findFirst();
      }
      Path path = Uris.toPath(uri);
      if (path == null) {
        unreachable++;
      } else {
        findings.accept(
            ExampleRules.UNRESOLVED
                .at(at, "the file " + Locations.name(path) + " doesn't exist at this path")
                .withHelp(
                    Siblings.closest(path)
                        .map(Spelling::didYouMean)
                        .orElse("a path is relative to the file that it stands in")));
      }
    } catch (FindingException e) {
      findings.accept(e.finding());
    }
    return Optional.empty();
  }
}

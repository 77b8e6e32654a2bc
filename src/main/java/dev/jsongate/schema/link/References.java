package dev.jsongate.schema.link;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Related;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Metaschemas;
import dev.jsongate.schema.model.Resource;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.SchemaNode;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a reference names: first within its own file, then among the declared {@code $id}s,
 * then beside the file, and last wherever the store finds its URI.
 */
final class References {
  private final SchemaFiles files;
  private final Dialect fallback;

  References(SchemaStore store, List<Path> declared, Draft draft, Limits limits) {
    this.fallback = Dialect.of(draft);
    this.files = new SchemaFiles(store, declared, limits, new Dialects(this, draft));
  }

  /** The root of a document that was read elsewhere. */
  Resource rootOf(Document document, String uri) {
    return files.indexed(document, uri, fallback).root();
  }

  /** Resolves a reference that stands in no schema. */
  SchemaNode resolve(String base, String reference, Span at) {
    String uri = Uris.resolve(base, reference);
    return inside(elsewhere(Uris.withoutFragment(uri), null, fallback, at), Uris.fragment(uri), at);
  }

  SchemaNode resolve(Resource from, String reference, Span at) {
    String uri = Uris.resolve(from.uri(), reference);
    String location = Uris.withoutFragment(uri);
    Resource resource = reference.startsWith("#") ? from : from.file().resource(location);
    if (resource == null) {
      String beside = Uris.withoutFragment(Uris.resolve(from.file().uri(), reference));
      // The parts of an OpenAPI description that lie in other files don't say which version they
      // are.
      Dialect dialect =
          from.dialect().flavour() == Dialect.Flavour.STANDARD ? fallback : from.dialect();
      resource =
          elsewhere(
              location,
              Uris.isRemote(beside) || beside.equals(location)
                  ? null
                  : SchemaFiles.canonical(beside),
              dialect,
              at);
    }
    return inside(resource, Uris.fragment(uri), at);
  }

  /**
   * Finds another file's resource; {@code beside} is where the reference leads if {@code $id}s are
   * ignored.
   */
  private Resource elsewhere(String uri, @Nullable String beside, Dialect dialect, Span at) {
    boolean isId = !uri.startsWith("file:") && Metaschemas.path(uri) == null;
    Set<String> declaring = isId ? files.declaring(uri, fallback) : Set.of();
    if (declaring.size() > 1 && (beside == null || !declaring.contains(beside))) {
      throw new FindingException(ambiguous(uri, declaring, at));
    }
    SchemaFile file =
        declaring.size() == 1
            ? files.find(declaring.iterator().next(), dialect, at)
            : besideOrAt(beside, uri, dialect, at);
    if (file == null && uri.startsWith("file:")) {
      file =
          files.declaring(uri, fallback).stream()
              .findFirst()
              .map(other -> files.find(other, dialect, at))
              .orElse(null);
    }
    if (file == null) {
      throw new FindingException(missing(uri, beside, at));
    }
    return requireNonNullElse(file.resource(uri), file.root());
  }

  private @Nullable SchemaFile besideOrAt(
      @Nullable String beside, String uri, Dialect dialect, Span at) {
    Path path = beside == null ? null : Uris.toPath(beside);
    SchemaFile file = null;
    try {
      file = beside == null ? null : files.find(beside, dialect, at);
    } catch (FindingException e) {
      // A path such as /schemas/a.json is meant for the $id's host, not for this machine.
      if (path != null && Files.exists(path)) {
        throw e;
      }
    }
    return file != null ? file : files.find(uri, dialect, at);
  }

  private Finding ambiguous(String id, Set<String> declaring, Span at) {
    List<Path> paths = declaring.stream().map(uri -> requireNonNull(Uris.toPath(uri))).toList();
    Path common = paths.get(0);
    while (common.getParent() != null && !allUnder(paths, common)) {
      common = common.getParent();
    }
    Path directory = common;
    List<String> names = paths.stream().map(path -> Locations.relative(directory, path)).toList();
    return SchemaRules.AMBIGUOUS
        .at(at, "the $id " + id + " is declared by " + Words.series(names, "and"))
        .withHelp("refer to one of them by its path, or give each its own $id")
        .withRelated(
            paths.stream()
                .map(path -> new Related(Span.wholeFile(path), "it is declared here"))
                .toList());
  }

  private static boolean allUnder(List<Path> paths, Path directory) {
    return paths.stream().allMatch(path -> path.startsWith(directory));
  }

  private Finding missing(String uri, @Nullable String beside, Span at) {
    Path path = Uris.toPath(beside != null ? beside : uri);
    Optional<String> nearFile =
        path == null ? Optional.empty() : Siblings.closest(path).map(Spelling::didYouMean);
    if (Uris.isRemote(uri)) {
      Optional<String> near =
          nearFile.or(
              () ->
                  Spelling.closest(uri, files.knownIds(), 2).map(id -> "did you mean " + id + "?"));
      return SchemaRules.UNRESOLVED
          .at(at, "the schema " + uri + " has not been fetched, and a check never uses the network")
          .withHelp(
              near.map(hint -> hint + " If not, run").orElse("run")
                  + " mvn jsongate:fetch-schemas and commit .jsongate/, or name a local copy in"
                  + " <schemas> or <schemaMappings>")
          .withSubject(uri);
    }
    String name = path == null ? uri : "file " + Locations.name(path);
    return SchemaRules.UNRESOLVED
        .at(at, "the schema " + name + " doesn't exist" + (path == null ? "" : " at this path"))
        .withHelp(
            nearFile.orElse(
                path == null
                    ? "an $id is known only if its file is listed in <schemas>"
                    : "a path is relative to the file that it stands in"))
        .withSubject(uri);
  }

  private static SchemaNode inside(Resource resource, String fragment, Span at) {
    if (fragment.isEmpty() || fragment.startsWith("/")) {
      return follow(resource, fragment, at);
    }
    JsonValue anchored = resource.anchors.get(fragment);
    if (anchored == null) {
      throw new FindingException(
          SchemaRules.UNRESOLVED
              .at(at, "there is no anchor " + Words.quote(fragment))
              .withHelp(
                  Spelling.closest(fragment, resource.anchors.keySet())
                      .map(Spelling::didYouMean)
                      .orElse("a JSON pointer starts with #/")));
    }
    return new SchemaNode(resource, anchored);
  }

  private static SchemaNode follow(Resource start, String pointer, Span at) {
    SchemaNode target = new SchemaNode(start, start.root());
    for (String step : Pointers.steps(pointer)) {
      JsonValue next = Pointers.step(target.node(), step);
      if (next == null) {
        List<String> names =
            target.node() instanceof JsonObject object
                ? object.members().stream().map(Member::name).toList()
                : List.of();
        throw new FindingException(
            SchemaRules.UNRESOLVED
                .at(
                    at,
                    "nothing is at #"
                        + Words.shorten(pointer, 200)
                        + ": there is no "
                        + Words.quote(step))
                .withHelp(
                    names.isEmpty()
                        ? null
                        : Spelling.closest(step, names)
                            .map(Spelling::didYouMean)
                            .orElse("there are " + Words.series(names, "and"))));
      }
      target = new SchemaNode(start.file().resourceOf(next, target.resource()), next);
    }
    return target;
  }
}

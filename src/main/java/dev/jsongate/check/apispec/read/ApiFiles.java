package dev.jsongate.check.apispec.read;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.apispec.model.ApiMessage;
import dev.jsongate.check.apispec.model.ApiOperation;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Follows the references of an API description, and reads each further file once. */
public final class ApiFiles {
  private static final int MOST_NESTED_REFERENCES = 100;

  private final ApiValue root;
  private final String self;
  private final SchemaStore store;
  private final Limits limits;
  private final Map<String, Optional<Document>> files = new HashMap<>();

  /** Where a path leads from a file. Thousands of references may have the same. */
  private final Map<String, String> locations = new HashMap<>();

  private final List<Finding> problems = new ArrayList<>();
  private final Set<String> skipped = new LinkedHashSet<>();
  private final List<Finding> notFetched = new ArrayList<>();
  private final Set<String> following = new HashSet<>();

  ApiFiles(ApiValue root, SchemaStore store, Limits limits) {
    this.store = store;
    this.limits = limits;
    files.put(root.uri(), Optional.of(root.file()));
    this.root = root;
    this.self = ApiSpecification.selfUri(root.value(), root.uri());
  }

  /** The references that lead nowhere, and the files that can't be parsed. */
  public List<Finding> problems() {
    return List.copyOf(problems);
  }

  /** The URIs of what was not read: remote files that aren't fetched, and serialized examples. */
  public Set<String> skipped() {
    return skipped;
  }

  /** The references to remote files that aren't fetched. */
  public List<Finding> notFetched() {
    return notFetched;
  }

  /** The text of a value in any format, and of the files and values that it refers to. */
  public String contentOf(ApiValue value) {
    StringBuilder content = new StringBuilder();
    Set<String> seen = new HashSet<>();
    for (Deque<ApiValue> pending = new ArrayDeque<>(List.of(value)); !pending.isEmpty(); ) {
      ApiValue next = pending.remove();
      JsonString reference = referenceIn(next);
      if (reference == null) {
        Map<String, ApiValue> children = new TreeMap<>(children(next));
        content.append(children.isEmpty() ? Values.key(next.value()) : children.keySet());
        pending.addAll(children.values());
      } else if (seen.add(Uris.resolve(next.uri(), reference.value()))) {
        if (reference.value().startsWith("#")) {
          Optional.ofNullable(follow(next, reference)).ifPresent(pending::add);
        } else {
          content.append(Uris.fragment(reference.value())).append(textOfFile(next, reference));
        }
      } else {
        content.append(reference.value());
      }
    }
    return content.toString();
  }

  /** The text of a file that may not be JSON or YAML. One that can't be read gives its URI. */
  public String textOfFile(ApiValue from, JsonString reference) {
    String uri = Uris.withoutFragment(Uris.resolve(from.uri(), reference.value()));
    Span at = from.file().span(reference);
    try {
      SchemaStore.Found found = store.find(uri, at);
      Path path = Uris.toPath(uri);
      if (found == null && path != null) {
        problems.add(missing(path, at));
      }
      return found == null ? uri : found.file().source().text();
    } catch (FindingException e) {
      problems.add(e.finding());
      return uri;
    }
  }

  void skip(ApiValue example) {
    skipped.add(example.reference());
  }

  /** A member where the specification has no reference, though bundlers follow one. */
  public @Nullable ApiValue get(@Nullable ApiValue parent, String name) {
    ApiValue child = parent == null ? null : parent.child(name);
    return child == null ? null : resolve(child);
  }

  /** The resolved members or items of {@link #get}, by their keys or indexes. */
  public Map<String, ApiValue> entries(@Nullable ApiValue parent, String name) {
    return resolveAll(children(get(parent, name)));
  }

  /** The same for an object that may have extensions among its entries. */
  Map<String, ApiValue> entriesWithoutExtensions(@Nullable ApiValue parent, String name) {
    return resolveAll(withoutExtensions(children(get(parent, name))));
  }

  /** The {@link #entries} of a section of reusable parts, each read as a message. */
  List<ApiOperation> components(
      @Nullable ApiValue parent, String section, BiFunction<String, ApiValue, ApiMessage> read) {
    List<ApiOperation> components = new ArrayList<>();
    entries(parent, section)
        .forEach(
            (name, at) ->
                components.add(
                    ApiOperation.component(section + "/" + name, at, read.apply(name, at))));
    return components;
  }

  private Map<String, ApiValue> resolveAll(Map<String, ApiValue> written) {
    Map<String, ApiValue> resolved = new LinkedHashMap<>();
    written.forEach((key, entry) -> resolved.compute(key, (same, none) -> resolve(entry)));
    return resolved;
  }

  /** The members or items as they are written. */
  public static Map<String, ApiValue> children(@Nullable ApiValue parent) {
    Map<String, ApiValue> children = new LinkedHashMap<>();
    if (parent != null && parent.value() instanceof JsonObject object) {
      for (Member member : object.members()) {
        children.put(member.name(), requireNonNull(parent.child(member.name())));
      }
    } else if (parent != null && parent.value() instanceof JsonArray array) {
      for (int i = 0; i < array.items().size(); i++) {
        children.put(Integer.toString(i), parent.item(i));
      }
    }
    return children;
  }

  static Map<String, ApiValue> withoutExtensions(Map<String, ApiValue> entries) {
    entries.keySet().removeIf(key -> key.startsWith("x-"));
    return entries;
  }

  public static @Nullable JsonString referenceIn(ApiValue value) {
    return Pointers.step(value.value(), "$ref") instanceof JsonString reference ? reference : null;
  }

  /** The end of a value's chain of references, or null if the chain leads nowhere. */
  public @Nullable ApiValue resolve(@Nullable ApiValue value) {
    JsonString reference = value == null ? null : referenceIn(value);
    if (value == null || reference == null) {
      return value;
    }
    String start = value.reference();
    if (following.size() == MOST_NESTED_REFERENCES || !following.add(start)) {
      problems.add(
          ApiRules.UNRESOLVED.at(
              value.file().span(reference),
              following.contains(start)
                  ? "this reference leads back to itself"
                  : "more than " + MOST_NESTED_REFERENCES + " references lead to one another"));
      return null;
    }
    ApiValue target = resolve(follow(value, reference));
    following.remove(start);
    return target == null ? null : target.reachedVia(value);
  }

  /**
   * The value of an example. Bundlers replace an object that has only a {@code $ref}, but one that
   * points to nothing in its own file is more likely data.
   */
  public @Nullable ApiValue example(@Nullable ApiValue written) {
    JsonString reference = written == null ? null : referenceIn(written);
    if (written == null || reference == null || Values.children(written.value()).size() > 1) {
      return written;
    }
    String uri = reference.value();
    boolean isData =
        uri.startsWith("#")
            ? !uri.startsWith("#/")
                || Pointers.find(written.file().root(), Uris.fragment(uri)) == null
            : Uris.isAbsolute(uri);
    return isData ? written : resolve(written);
  }

  /** What a URI that is written in {@code from} points to. */
  public @Nullable ApiValue follow(ApiValue from, JsonString reference) {
    Span at = from.file().span(reference);
    String text = reference.value();
    String uri =
        text.startsWith("#")
            ? from.uri()
            : locations.computeIfAbsent(
                from.uri() + " " + Uris.withoutFragment(text),
                key -> locationOf(Uris.resolve(from.uri(), text)));
    Document file =
        text.startsWith("#")
            ? from.file()
            : files.computeIfAbsent(uri, key -> read(key, at)).orElse(null);
    if (file == null) {
      return null;
    }
    String pointer = Uris.fragment(text);
    if (!pointer.isEmpty() && !pointer.startsWith("/")) {
      problems.add(nothingAt(at, pointer).withHelp("a JSON pointer starts with #/"));
      return null;
    }
    ApiValue target = ApiValue.rootOf(file, uri);
    for (String step : Pointers.steps(pointer)) {
      ApiValue parent = target.child(step) == null ? resolve(target) : target;
      if (parent == null) {
        return null;
      }
      target = parent.child(step);
      if (target == null) {
        Optional<String> near =
            parent.value() instanceof JsonObject object
                ? object.closestKey(step)
                : Optional.empty();
        problems.add(nothingAt(at, pointer).withHelp(near.map(Spelling::didYouMean).orElse(null)));
        return null;
      }
    }
    return target;
  }

  /** The same text for every spelling of a file's URI. */
  private String locationOf(String absolute) {
    Path path = Uris.toPath(Uris.withoutFragment(absolute));
    String named = path == null ? Uris.withoutFragment(absolute) : Uris.of(path);
    return named.equals(self) ? root.uri() : named;
  }

  private static Finding nothingAt(Span at, String pointer) {
    return ApiRules.UNRESOLVED.at(at, "nothing is at #" + Words.shorten(pointer, 200));
  }

  private Optional<Document> read(String uri, Span at) {
    try {
      SchemaStore.Found found = store.find(uri, at);
      if (found != null) {
        Parsed parsed = found.parse(limits);
        parsed.errors().forEach(problems::add);
        if (parsed.errors().isEmpty() && parsed.documents().isEmpty()) {
          problems.add(ApiRules.UNRESOLVED.at(at, "this file is empty"));
        }
        return parsed.documents().stream().findFirst();
      }
      Path path = Uris.toPath(uri);
      if (path == null) {
        skipped.add(uri);
        notFetched.add(
            ApiRules.UNRESOLVED
                .at(at, Words.shorten(uri, 200) + " is not fetched")
                .withHelp("run fetch-schemas, or add a mapping for it"));
      } else {
        problems.add(missing(path, at));
      }
    } catch (FindingException e) {
      problems.add(e.finding());
    }
    return Optional.empty();
  }

  private static Finding missing(Path file, Span at) {
    return ApiRules.UNRESOLVED
        .at(at, "the file " + Locations.name(file) + " doesn't exist at this path")
        .withHelp(
            Siblings.closest(file)
                .map(Spelling::didYouMean)
                .orElse("a path is relative to the file that contains it"));
  }
}

package dev.jsongate.check.compat.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of one version that its operations lead to, and the files that they are in. */
final class Usage {
  private static final List<String> SECTIONS =
      List.of("paths", "webhooks", "x-webhooks", "channels", "operations");

  private final ApiVersion version;

  /** The offsets of the objects in each file, which may have been parsed more than once. */
  private final Map<String, BitSet> reached = new HashMap<>();

  private final Set<String> followed = new HashSet<>();
  private final Deque<ApiValue> pending = new ArrayDeque<>();
  private final Map<String, ApiValue> files = new LinkedHashMap<>();

  /** The {@code subtypes} are in use although no reference leads to them. */
  Usage(ApiVersion version, List<ApiValue> subtypes) {
    this.version = version;
    ApiValue root = version.description().root();
    files.put(root.file().source().name(), root);
    SECTIONS.forEach(section -> Stream.ofNullable(root.child(section)).forEach(pending::add));
    pending.addAll(subtypes);
    while (!pending.isEmpty()) {
      ApiValue next = pending.remove();
      files.putIfAbsent(next.file().source().name(), next);
      visit(next.value(), next, reached.computeIfAbsent(next.uri(), uri -> new BitSet()));
    }
  }

  private void visit(JsonValue value, ApiValue within, BitSet offsets) {
    if (value instanceof JsonObject object) {
      if (offsets.get(object.start())) {
        return;
      }
      offsets.set(object.start());
      String reference = object.string("$ref");
      if (reference != null && followed.add(within.uri() + " " + reference)) {
        Stream.ofNullable(version.peek(within, reference)).forEach(pending::add);
      }
    }
    Values.children(value).forEach(child -> visit(child, within, offsets));
  }

  /** A component that only refers to a value which is in use is another name for that value. */
  boolean includes(ApiValue component) {
    return Stream.of(component, requireNonNullElse(version.find(component), component))
        .anyMatch(each -> reached.getOrDefault(each.uri(), new BitSet()).get(each.value().start()));
  }

  Stream<Document> files() {
    return files.values().stream().map(ApiValue::file);
  }

  /** A reference from the root file to the key or item that starts at a span, if it is in use. */
  @Nullable String referenceTo(Span span) {
    ApiValue file = files.get(span.source().name());
    if (file == null) {
      return null;
    }
    String rootUri = version.description().root().uri();
    Path root = Uris.toPath(rootUri);
    Path path = Uris.toPath(file.uri());
    String name =
        root == null || path == null
            ? file.uri()
            : Locations.relative(requireNonNull(root.getParent()), path);
    String pointer = Pointers.at(span, file.file().root());
    return (file.uri().equals(rootUri) ? "" : name) + "#" + pointer;
  }
}

package dev.jsongate.apispec;

import static java.util.Objects.requireNonNull;

import dev.jsongate.schema.model.Uris;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value of an OpenAPI description, in whichever of its files. */
public record OpenApiNode(Document file, String uri, String pointer, JsonValue value) {
  @Nullable OpenApiNode child(String step) {
    JsonValue child = Pointers.step(value, step);
    return child == null ? null : new OpenApiNode(file, uri, Pointers.child(pointer, step), child);
  }

  /** The members or items of a child by their keys or indexes; none if it isn't there. */
  Map<String, OpenApiNode> entries(String name) {
    OpenApiNode child = child(name);
    return child == null ? Map.of() : child.entries();
  }

  Map<String, OpenApiNode> entries() {
    Stream<String> steps =
        value instanceof JsonObject object
            ? object.members().stream().map(Member::name)
            : IntStream.range(0, Values.children(value).size()).mapToObj(Integer::toString);
    Map<String, OpenApiNode> entries = new LinkedHashMap<>();
    steps.forEach(step -> entries.put(step, requireNonNull(child(step))));
    return entries;
  }

  /** The value as a document of its own. */
  public Document document() {
    return file.withRoot(value);
  }

  /** An absolute reference to the value. */
  public String reference() {
    return uri + Uris.ofPointer(pointer);
  }
}

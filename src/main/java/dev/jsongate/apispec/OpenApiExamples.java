package dev.jsongate.apispec;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.Pointers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks an OpenAPI description for its examples, and for the schemas that may hold more. */
public final class OpenApiExamples {
  private static final List<String> METHODS =
      List.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

  /** An example of a media type, parameter or header, and the schema beside it. */
  public record Found(OpenApiNode value, @Nullable OpenApiNode schema, Leniency leniency) {}

  private final OpenApiFiles files;
  private final Set<String> visited = new HashSet<>();
  private final List<Found> examples = new ArrayList<>();
  private final List<OpenApiNode> schemas = new ArrayList<>();

  public OpenApiExamples(
      Document description,
      String uri,
      SchemaStore store,
      Limits limits,
      Consumer<Finding> findings) {
    OpenApiNode root = new OpenApiNode(description, uri, "", description.root());
    this.files = new OpenApiFiles(root, store, limits, findings);
    each(root, "paths", Leniency.REQUEST, this::pathItem);
    each(root, "webhooks", Leniency.REQUEST, this::pathItem);
    OpenApiNode components = root.child("components");
    if (components != null) {
      components(components);
    }
  }

  public List<Found> examples() {
    return examples;
  }

  public List<OpenApiNode> schemas() {
    return schemas;
  }

  /** How many examples and parts are remote and not fetched. */
  public int skipped() {
    return files.unreachable();
  }

  private void components(OpenApiNode components) {
    schemas.addAll(components.entries("schemas").values());
    each(components, "pathItems", Leniency.REQUEST, this::pathItem);
    each(components, "callbacks", Leniency.REQUEST, this::callback);
    each(components, "parameters", Leniency.REQUEST, this::parameter);
    each(components, "requestBodies", Leniency.REQUEST, this::body);
    each(components, "responses", Leniency.RESPONSE, this::body);
    each(components, "headers", Leniency.RESPONSE, this::parameter);
  }

  private void each(
      OpenApiNode parent,
      String name,
      Leniency leniency,
      BiConsumer<OpenApiNode, Leniency> visitor) {
    boolean extensible = name.equals("paths") || name.equals("responses");
    parent
        .entries(name)
        .forEach(
            (key, entry) ->
                visit(extensible && key.startsWith("x-") ? null : entry, leniency, visitor));
  }

  private void visit(
      @Nullable OpenApiNode node, Leniency leniency, BiConsumer<OpenApiNode, Leniency> visitor) {
    OpenApiNode resolved = node == null ? null : files.resolved(node);
    if (resolved != null && visited.add(leniency + resolved.reference())) {
      visitor.accept(resolved, leniency);
    }
  }

  private void pathItem(OpenApiNode item, Leniency request) {
    each(item, "parameters", request, this::parameter);
    for (String method : METHODS) {
      OpenApiNode operation = item.child(method);
      if (operation != null) {
        each(operation, "parameters", request, this::parameter);
        visit(operation.child("requestBody"), request, this::body);
        each(operation, "responses", Leniency.RESPONSE, this::body);
        each(operation, "callbacks", request, this::callback);
      }
    }
  }

  private void callback(OpenApiNode callback, Leniency request) {
    callback.entries().values().forEach(item -> visit(item, request, this::pathItem));
  }

  private void parameter(OpenApiNode parameter, Leniency leniency) {
    holder(parameter, leniency, true);
    body(parameter, leniency);
  }

  private void body(OpenApiNode body, Leniency leniency) {
    each(body, "headers", leniency, this::parameter);
    body.entries("content")
        .forEach(
            (mediaType, content) -> {
              String type = mediaType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
              boolean json = type.endsWith("/json") || type.endsWith("+json");
              if (json || type.equals("*/*") || type.equals("application/*")) {
                holder(content, leniency, json);
              }
            });
  }

  /** Where the media type is open, a string may be an example of anything, and is left alone. */
  private void holder(OpenApiNode holder, Leniency leniency, boolean surelyJson) {
    OpenApiNode schema = holder.child("schema");
    if (schema != null) {
      schemas.add(schema);
    }
    Stream<OpenApiNode> named =
        holder.entries("examples").values().stream()
            .flatMap(entry -> Stream.ofNullable(valueOf(entry)));
    Stream.concat(Stream.ofNullable(holder.child("example")), named)
        .filter(example -> surelyJson || !(example.value() instanceof JsonString))
        .forEach(example -> examples.add(new Found(example, schema, leniency)));
  }

  private @Nullable OpenApiNode valueOf(OpenApiNode entry) {
    OpenApiNode example = files.resolved(entry);
    if (example == null) {
      return null;
    }
    return example.child("value") == null
            && Pointers.step(example.value(), "externalValue") instanceof JsonString external
        ? files.follow(example, external)
        : example.child("value");
  }
}

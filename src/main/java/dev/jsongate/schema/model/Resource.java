package dev.jsongate.schema.model;

import dev.jsongate.tree.JsonValue;
import java.util.Map;
import java.util.TreeMap;

/** A schema with a URI of its own: a file's root, or a subschema with an {@code $id}. */
public final class Resource {
  /** The name under which {@code $recursiveAnchor} is kept among the dynamic anchors. */
  static final String RECURSIVE_ANCHOR = "";

  private final SchemaFile file;
  private final String uri;
  private final JsonValue root;
  private final Dialect dialect;
  public final Map<String, JsonValue> anchors = new TreeMap<>();
  public final Map<String, JsonValue> dynamicAnchors = new TreeMap<>();

  Resource(SchemaFile file, String uri, JsonValue root, Dialect dialect) {
    this.file = file;
    this.uri = uri;
    this.root = root;
    this.dialect = dialect;
  }

  public SchemaFile file() {
    return file;
  }

  public String uri() {
    return uri;
  }

  public JsonValue root() {
    return root;
  }

  public Dialect dialect() {
    return dialect;
  }
}

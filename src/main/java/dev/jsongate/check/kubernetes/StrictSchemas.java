package dev.jsongate.check.kubernetes;

import static dev.jsongate.check.kubernetes.Trees.member;
import static dev.jsongate.check.kubernetes.Trees.object;
import static dev.jsongate.check.kubernetes.Trees.ofType;
import static dev.jsongate.check.kubernetes.Trees.string;
import static dev.jsongate.check.kubernetes.Trees.strings;
import static dev.jsongate.check.kubernetes.Trees.with;
import static dev.jsongate.document.tree.Values.mapChildren;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.extension.Extensions;
import dev.jsongate.schema.extension.PatternFormat;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.pattern.EcmaPattern;
import dev.jsongate.schema.pattern.ForeignSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the schemas of Kubernetes so that they say what a cluster enforces. Each keyword keeps
 * the place of the text that it came from, so findings point into the original file.
 */
final class StrictSchemas {
  private static final String QUANTITY =
      "^\\s*[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?\\d+)?\\s*$";

  private static final String QUANTITY_HELP =
      "write a number, as in 500m or 256Mi. Its suffix may be m, k, M, G, T, Ki, Mi, Gi or Ti";

  /** A cluster ignores most other formats, or is more lenient about them than JSON Schema. */
  private static final Set<String> FORMATS =
      Set.of("int32", "int64", "byte", "date", "date-time", "ipv6");

  /** The fields that a description requires, though a cluster has a default or needs no value. */
  private static final Map<String, List<String>> OPTIONAL =
      Map.of(
          "RoleRef", List.of("apiGroup"),
          "HTTPHeader", List.of("value"),
          "Sysctl", List.of("value"),
          "PriorityClass", List.of("value"),
          "EndpointSlice", List.of("endpoints"),
          "CSIDriver", List.of("spec"),
          "LimitRangeSpec", List.of("limits"),
          "CustomResourceDefinitionVersion", List.of("served", "storage"));

  private static final List<String> METADATA_STRINGS =
      List.of(
          "name",
          "generateName",
          "namespace",
          "selfLink",
          "uid",
          "resourceVersion",
          "creationTimestamp",
          "deletionTimestamp");

  /** What becomes of the fields of an object that its schema doesn't list. */
  private enum Unknown {
    /** They are errors if the schema lists any. A description has no more to say of raw JSON. */
    REJECTED_BESIDE_PROPERTIES,
    REJECTED,
    /** The schema is an alternative or a condition, which only adds to another schema. */
    IGNORED
  }

  private StrictSchemas() {}

  /** A loader for the rewritten schemas. They are not the user's, so schema lint never sees it. */
  static SchemaLoader loader(Validator validator, Limits limits) {
    Extensions formats =
        Extensions.NONE.withPatternFormats(
            Map.of("quantity", new PatternFormat(EcmaPattern.compile(QUANTITY))));
    return new SchemaLoader(
        (uri, at) -> null,
        List.of(),
        new SchemaOptions(Draft.DRAFT_4, true, List.of(), formats),
        validator,
        limits);
  }

  /** A definition of a cluster's description. */
  static JsonValue ofDefinition(String name, JsonValue definition) {
    if (name.endsWith(".api.resource.Quantity")) {
      return object(
          definition,
          List.of(
              member("type", strings(definition, "string", "number")),
              member("format", string(definition, "quantity")),
              member("errorMessage", string(definition, QUANTITY_HELP))));
    }
    if (name.endsWith(".runtime.RawExtension")) {
      return object(definition, List.of());
    }
    List<String> optional =
        name.startsWith("io.k8s.") ? OPTIONAL.get(name.substring(name.lastIndexOf('.') + 1)) : null;
    return rewrite(
        optional != null && definition instanceof JsonObject schema
            ? withoutRequired(schema, optional)
            : definition,
        Unknown.REJECTED_BESIDE_PROPERTIES,
        false);
  }

  /** The {@code openAPIV3Schema} of a CustomResourceDefinition. */
  static JsonValue ofCustomResource(JsonObject schema) {
    return rewrite(withResourceFields(schema), Unknown.REJECTED, false);
  }

  private static JsonValue rewrite(JsonValue value, Unknown unknown, boolean isInPreservedList) {
    if (!(value instanceof JsonObject written)) {
      return value;
    }
    JsonObject schema = withImpliedKeywords(written);
    boolean preserves = isInPreservedList || schema.isTrue("x-kubernetes-preserve-unknown-fields");
    List<Member> members = new ArrayList<>();
    for (Member member : schema.distinctMembers()) {
      JsonValue rewritten = rewrite(member, unknown, preserves);
      if (rewritten != null) {
        members.add(member.with(rewritten));
      }
    }
    boolean isClosed =
        schema.has("properties")
            ? unknown != Unknown.IGNORED
            : unknown == Unknown.REJECTED && "object".equals(schema.string("type"));
    if (isClosed && !preserves && !schema.has("additionalProperties")) {
      members.add(
          member("additionalProperties", new JsonBoolean(false, schema.start(), schema.start())));
    }
    return new JsonObject(members, schema.start(), schema.end());
  }

  /** The new value of a keyword, or null to drop it. */
  private static @Nullable JsonValue rewrite(Member keyword, Unknown unknown, boolean preserves) {
    JsonValue value = keyword.value();
    if (value instanceof JsonNull) {
      return null;
    }
    return switch (keyword.name()) {
      case "properties" -> mapChildren(value, child -> rewrite(child, unknown, false));
      case "additionalProperties" -> rewrite(value, unknown, false);
      case "items" -> rewrite(value, unknown, preserves);
      case "allOf", "anyOf", "oneOf" ->
          mapChildren(value, child -> rewrite(child, Unknown.IGNORED, false));
      case "not" -> rewrite(value, Unknown.IGNORED, false);
      case "format" ->
          value instanceof JsonString name && FORMATS.contains(name.value()) ? value : null;
      case "pattern" -> value instanceof JsonString pattern ? fromGo(pattern) : value;
      case "enum" -> withoutRepeats(value);
      case "required" ->
          value instanceof JsonArray names && names.items().isEmpty()
              ? null
              : withoutRepeats(value);
      default -> value;
    };
  }

  /** States the {@code x-kubernetes-} keywords and the defaults in the terms of JSON Schema. */
  private static JsonObject withImpliedKeywords(JsonObject written) {
    JsonObject schema = written;
    if (schema.isTrue("x-kubernetes-int-or-string")
        || "int-or-string".equals(schema.string("format"))) {
      schema =
          with(
              schema,
              "type",
              schema.isTrue("nullable")
                  ? strings(schema, "integer", "string", "null")
                  : strings(schema, "integer", "string"));
    }
    if (schema.isTrue("x-kubernetes-embedded-resource")) {
      List<JsonValue> required = new ArrayList<>(schema.itemsOf("required"));
      required.addAll(strings(schema, "apiVersion", "kind").items());
      schema =
          with(
              withResourceFields(schema),
              "required",
              new JsonArray(required, schema.start(), schema.start()));
    }
    return schema.has("required") ? withoutRequired(schema, namesWithDefault(schema)) : schema;
  }

  private static List<String> namesWithDefault(JsonObject schema) {
    List<String> names = new ArrayList<>();
    for (Member property : schema.membersOf("properties")) {
      if (Pointers.step(property.value(), "default") != null) {
        names.add(property.name());
      }
    }
    return names;
  }

  private static JsonObject withoutRequired(JsonObject schema, List<String> names) {
    if (names.isEmpty() || !(schema.get("required") instanceof JsonArray required)) {
      return schema;
    }
    List<JsonValue> rest = new ArrayList<>(required.items());
    rest.removeIf(name -> names.contains(Values.text(name)));
    return with(schema, "required", new JsonArray(rest, required.start(), required.end()));
  }

  /** Every resource has these fields, whether or not its schema lists them. */
  private static JsonObject withResourceFields(JsonObject schema) {
    JsonObject listed =
        schema.get("properties") instanceof JsonObject own ? own : object(schema, List.of());
    JsonObject fields = with(listed, "metadata", metadata(schema, listed.get("metadata")));
    for (String name : List.of("apiVersion", "kind")) {
      fields = fields.has(name) ? fields : with(fields, name, ofType(schema, "string"));
    }
    return with(schema, "properties", fields);
  }

  /** The schema of ObjectMeta, of which a definition may restrict single fields. */
  private static JsonObject metadata(JsonValue at, @Nullable JsonValue declared) {
    JsonObject text = ofType(at, "string");
    List<Member> fields = new ArrayList<>();
    METADATA_STRINGS.forEach(name -> fields.add(member(name, text)));
    for (String name : List.of("labels", "annotations")) {
      fields.add(member(name, with(ofType(at, "object"), "additionalProperties", text)));
    }
    for (String name : List.of("generation", "deletionGracePeriodSeconds")) {
      fields.add(member(name, ofType(at, "integer")));
    }
    for (String name : List.of("finalizers", "ownerReferences", "managedFields")) {
      fields.add(member(name, ofType(at, "array")));
    }
    if (Pointers.step(declared, "properties") instanceof JsonObject restricted) {
      restricted.members().stream()
          .filter(field -> METADATA_STRINGS.contains(field.name()))
          .forEach(fields::add);
    }
    return with(ofType(at, "object"), "properties", object(at, fields));
  }

  /** Go's patterns are not JavaScript's. One that can't be translated is not checked. */
  private static @Nullable JsonValue fromGo(JsonString pattern) {
    Optional<ForeignSyntax> foreign = ForeignSyntax.in(pattern.value());
    String translated = foreign.isPresent() ? foreign.get().javaScript() : pattern.value();
    try {
      return translated == null ? null : string(pattern, EcmaPattern.compile(translated).source());
    } catch (PatternSyntaxException e) {
      return null;
    }
  }

  /** A cluster allows repeats in these lists, and the metaschema doesn't. */
  private static JsonValue withoutRepeats(JsonValue value) {
    if (!(value instanceof JsonArray list)) {
      return value;
    }
    Set<String> seen = new HashSet<>();
    List<JsonValue> items = new ArrayList<>(list.items());
    items.removeIf(item -> !seen.add(Values.key(item)));
    return new JsonArray(items, list.start(), list.end());
  }
}

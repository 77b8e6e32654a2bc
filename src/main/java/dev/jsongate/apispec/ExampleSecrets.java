package dev.jsongate.apispec;

import dev.jsongate.apispec.model.ApiValue;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the keys of an API description under which secret values stand. */
final class ExampleSecrets {
  /** The keys that belong to the description's structure, and say nothing about one value. */
  private static final Set<String> STRUCTURE =
      Set.of(
          "example",
          "examples",
          "value",
          "dataValue",
          "schema",
          "items",
          "additionalProperties",
          "allOf",
          "anyOf",
          "oneOf");

  private ExampleSecrets() {}

  /** The names of secret properties, and the keys around examples that are secret as a whole. */
  static Set<String> keys(List<Subschema> schemas, Map<ApiValue, Subschema> examples) {
    if (schemas.isEmpty()) {
      return Set.of();
    }
    Set<String> keys =
        new HashSet<>(SecretProperties.of(ApiSchemas.allOf(schemas.get(0), schemas)));
    // The empty key stands for a schema's root, which is never the root of the description.
    if (keys.remove("") || !keys.isEmpty()) {
      examples.forEach(
          (example, schema) -> {
            if (SecretProperties.of(schema).contains("")) {
              keys.add(keyAround(example));
            }
          });
    }
    return keys;
  }

  /**
   * The nearest name that the author chose, such as a property's, or else the example's own key.
   */
  private static String keyAround(ApiValue example) {
    String own = "";
    JsonValue root = example.file().root();
    for (String pointer = example.pointer();
        !pointer.isEmpty();
        pointer = Pointers.parent(pointer)) {
      List<String> steps = Pointers.steps(pointer);
      String step = steps.get(steps.size() - 1);
      if (Pointers.find(root, Pointers.parent(pointer)) instanceof JsonObject) {
        own = own.isEmpty() ? step : own;
        if (!STRUCTURE.contains(step)) {
          return isAuthorsName(steps) ? step : own;
        }
      }
    }
    return own;
  }

  private static boolean isAuthorsName(List<String> steps) {
    return steps.size() > 1
        && Set.of(
                "properties",
                "schemas",
                "definitions",
                "$defs",
                "examples",
                "headers",
                "parameters")
            .contains(steps.get(steps.size() - 2))
        && steps.get(steps.size() - 1).matches("[\\w.$-]+");
  }
}

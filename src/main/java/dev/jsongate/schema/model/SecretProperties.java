package dev.jsongate.schema.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the properties whose values a schema keeps secret, by {@code writeOnly} or {@code format:
 * password}.
 */
public final class SecretProperties {
  private SecretProperties() {}

  /**
   * Their names, at any depth. Where secrets stand under keys of any name, it is the name around
   * them, or the empty one for the root.
   */
  public static Set<String> of(Subschema root) {
    List<Subschema> all = root.reach(keyword -> true);
    if (all.stream().noneMatch(SecretProperties::isMarked)) {
      return Set.of();
    }
    Set<String> names = new HashSet<>(holdsSecret(root) ? Set.of("") : Set.of());
    for (Subschema schema : all) {
      schema
          .named(Keyword.PROPERTIES)
          .forEach(
              (name, property) -> {
                if (holdsSecret(property)) {
                  names.add(name);
                }
              });
    }
    return names;
  }

  private static boolean holdsSecret(Subschema schema) {
    return schema.reach(keyword -> keyword != Keyword.PROPERTIES).stream()
        .anyMatch(SecretProperties::isMarked);
  }

  private static boolean isMarked(Subschema schema) {
    return schema.isMarked("writeOnly") || "password".equals(schema.text("format"));
  }
}

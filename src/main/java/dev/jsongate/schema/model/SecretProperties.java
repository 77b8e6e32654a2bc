package dev.jsongate.schema.model;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds the keys of the subschemas that are {@linkplain #isMarked marked} as secret. */
public final class SecretProperties {
  /** Stands for the root value of a document, which has no key. */
  private static final String ROOT = "";

  /** The keywords whose values are instances of the schema. */
  private static final Set<String> SAMPLE_KEYWORDS =
      Set.of("default", "example", "examples", "const", "enum");

  private static final ReachableFacts<String> NAMES =
      new ReachableFacts<>(
          SecretProperties::declaredIn,
          schema -> schema.secretNames,
          (schema, names) -> schema.secretNames = names);

  private SecretProperties() {}

  /**
   * The secret keys at any depth, for a document that could not be parsed. Where secrets can have
   * any key, the result has the key around them, or the empty string for the whole document.
   */
  public static Set<String> of(Subschema root) {
    return namesWith(root, Set.of(ROOT));
  }

  /**
   * The secret keys of some documents. If there are none, the keys are those for a document that
   * could not be parsed.
   */
  public static Set<String> of(Subschema root, Supplier<List<Document>> documents) {
    Set<String> anyKey = of(root);
    List<Document> known = anyKey.contains(ROOT) ? documents.get() : List.of();
    return known.isEmpty()
        ? anyKey
        : known.stream()
            .flatMap(document -> of(root, document.root()).stream())
            .collect(Collectors.toSet());
  }

  /** The secret keys of one value. Only a root that is itself secret hides all of it. */
  public static Set<String> of(Subschema root, JsonValue document) {
    if (!(document instanceof JsonObject object)
        || root.inPlace().stream().anyMatch(SecretProperties::isMarked)) {
      return of(root);
    }
    Set<String> undeclared = new HashSet<>();
    for (Subschema part : root.inPlace()) {
      Subschema unevaluated = part.child(Keyword.UNEVALUATED_PROPERTIES);
      Subschema additional = part.child(Keyword.ADDITIONAL_PROPERTIES);
      boolean everyKey =
          part.children(Keyword.PATTERN_PROPERTIES).stream()
              .anyMatch(SecretProperties::holdsSecret);
      if (everyKey
          || (additional != null && holdsSecret(additional))
          || (unevaluated != null && holdsSecret(unevaluated))) {
        object.members().stream()
            .map(Member::name)
            .filter(name -> everyKey || !part.named(Keyword.PROPERTIES).containsKey(name))
            .forEach(undeclared::add);
      }
    }
    return namesWith(root, undeclared);
  }

  /** The secret keys of the schema's own file, where a default or an example can be a secret. */
  public static Set<String> inSchemaFile(Subschema root) {
    return namesWith(root, SAMPLE_KEYWORDS);
  }

  private static Set<String> namesWith(Subschema root, Set<String> forSecretsAtRoot) {
    if (!Mark.SECRET.isReachedFrom(root)) {
      return Set.of();
    }
    Set<String> names = new HashSet<>(NAMES.from(root));
    if (holdsSecret(root)) {
      names.addAll(forSecretsAtRoot);
    }
    return names;
  }

  private static List<String> declaredIn(Subschema schema) {
    Clause properties = schema.clause(Keyword.PROPERTIES);
    if (properties == null || !Mark.SECRET.isReachedFrom(schema)) {
      return List.of();
    }
    List<String> names = new ArrayList<>(0);
    for (Map.Entry<String, Subschema> property : properties.named().entrySet()) {
      if (holdsSecret(property.getValue())) {
        names.add(property.getKey());
      }
    }
    return names;
  }

  /** Whether the value is secret, or has a secret inside it that no property name identifies. */
  private static boolean holdsSecret(Subschema schema) {
    for (Subschema part :
        schema.reach(keyword -> keyword != Keyword.PROPERTIES && keyword != Keyword.NOT)) {
      if (isMarked(part)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a schema says that its value is secret. */
  public static boolean isMarked(Subschema schema) {
    return schema.node() instanceof JsonObject keywords
        && (keywords.isTrue("writeOnly") || "password".equals(keywords.string("format")));
  }
}

package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.report.secret.CredentialPatterns;
import dev.jsongate.report.secret.Credentials;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Subschema;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A location in a sample, and the schemas that describe its value.
 *
 * @param name the nearest property name that a schema declares, which hints at a plausible value
 * @param parts the schemas that apply here, with those that they refer to
 * @param secret whether the value is a credential, or a part of one
 * @param room about how many optional values may be added here and below
 */
record Position(
    @Nullable Position parent,
    String pointer,
    String name,
    List<Subschema> parts,
    boolean secret,
    int room)
    implements MergedView {
  private static final Pattern MODE_NAME = Pattern.compile("(?i)auth|cred|cookie");

  static Position root(Subschema schema, boolean secret, int room) {
    return new Position(null, "", "", List.of(), secret, room).with(List.of(schema));
  }

  /** Where a schema recurs, only required values are added, so that the sample ends. */
  Position with(List<Subschema> further) {
    List<Subschema> all =
        Stream.concat(parts.stream(), MergedView.always(further).parts().stream())
            .distinct()
            .toList();
    boolean marked =
        MergedView.possibly(further).parts().stream().anyMatch(SecretProperties::isMarked);
    boolean recurs = parent != null && all.stream().anyMatch(parent::isInside);
    return new Position(parent, pointer, name, all, secret || marked, recurs ? 0 : room);
  }

  Position withRoom(int other) {
    return new Position(parent, pointer, name, parts, secret, other);
  }

  /** An item, or a property that no schema declares by name. */
  Position child(String step, List<Subschema> own, int share) {
    boolean named = secret || Credentials.isNamedBy(step);
    return new Position(this, Pointers.child(pointer, step), name, List.of(), named, share)
        .with(own);
  }

  Position property(String key, List<Subschema> own, int share) {
    boolean named = secret || Credentials.isNamedBy(key) || isValueOfSecretName(key);
    return new Position(this, Pointers.child(pointer, key), key, List.of(), named, share).with(own);
  }

  /** As in {@code {"name": "DB_PASSWORD", "value": "..."}}. */
  private boolean isValueOfSecretName(String key) {
    return key.equalsIgnoreCase("value")
        && Stream.of("name", "key")
            .flatMap(sibling -> property(sibling).parts().stream())
            .anyMatch(schema -> SchemaExamples.mentionsCredential(schema.node()));
  }

  private boolean isInside(Subschema schema) {
    boolean isContainer =
        schema.clauses().stream()
            .anyMatch(
                clause -> clause.keyword().appliesTo() != null && !clause.schemas().isEmpty());
    Position at = isContainer ? this : null;
    while (at != null && !at.parts.contains(schema)) {
      at = at.parent;
    }
    return at != null;
  }

  int levelsWithoutRoom() {
    return room > 0 || parent == null ? 0 : 1 + parent.levelsWithoutRoom();
  }

  List<String> steps() {
    return Pointers.steps(pointer);
  }

  /** The values of the first {@code const} or {@code enum}. Empty if there is neither. */
  List<JsonValue> listedValues() {
    return Stream.concat(clauses(Keyword.CONST).stream(), clauses(Keyword.ENUM).stream())
        .findFirst()
        .map(Clause::allowed)
        .orElse(List.of());
  }

  /**
   * Whether the only allowed values are credentials. Names such as {@code auth} and {@code
   * credentials} often have an enum of modes, which are no secret.
   */
  boolean listsCredentials() {
    List<JsonValue> listed = listedValues();
    boolean isCredential =
        parts.stream().anyMatch(SecretProperties::isMarked)
            || (Credentials.isNamedBy(name)
                && (listed.size() == 1 || !MODE_NAME.matcher(name).find()));
    return listed.stream()
        .anyMatch(
            value ->
                value instanceof JsonString text
                    && (isCredential || !CredentialPatterns.find(text.value()).isEmpty()));
  }

  /** The sizes that keywords such as {@code minItems} name, as far as they are practical. */
  List<Integer> sizeBoundaries(Keyword lower, Keyword upper, int largest) {
    return Stream.concat(clauses(lower).stream(), clauses(upper).stream())
        .map(Clause::count)
        .filter(size -> size <= largest)
        .distinct()
        .toList();
  }

  /** Identifies a choice, also in other samples. A shared definition has one for each use. */
  Object choice(Object subject) {
    return List.of(name, parts.isEmpty() ? "" : parts.get(0), subject);
  }
}

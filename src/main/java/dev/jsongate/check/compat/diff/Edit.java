package dev.jsongate.check.compat.diff;

import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions. An edit of a shared definition is one edit, however many
 * places use the definition.
 */
public final class Edit {
  /** What was edited. */
  public enum Type {
    /** A keyword, or an entry of one, that was added or removed, or whose value changed. */
    CONSTRAINT,
    /** A keyword that validates nothing, such as {@code default}. */
    ANNOTATION,
    /** A whole subschema: it refers to another definition now, or is or was {@code false}. */
    REPLACEMENT,
    /**
     * The way in which keywords are spread over {@code allOf} and references. It is blamed only if
     * no other edit explains a break.
     */
    LAYOUT
  }

  /** What tells edits apart, also between the comparisons of several files. */
  public record Identity(Type type, String key, String older, String newer) {}

  /** The key of an edit that adds or removes a whole {@code anyOf} or {@code oneOf}. */
  public static final String WHOLE_CHOICE = "all";

  /** All pairs of subschemas in which it was found. */
  final Set<DiffNode> nodes = new LinkedHashSet<>(2);

  private final int number;
  private final Identity identity;
  private final DiffNode node;
  private final @Nullable Constraint older;
  private final @Nullable Constraint newer;
  private final Span at;
  private final Span before;
  private @Nullable String likelyNewName;

  Edit(
      int number,
      Identity identity,
      DiffNode node,
      @Nullable Constraint older,
      @Nullable Constraint newer,
      Span at,
      Span before) {
    this.number = number;
    this.identity = identity;
    this.node = node;
    this.older = older;
    this.newer = newer;
    this.at = at;
    this.before = before;
  }

  /** Its index in sets of edits. */
  public int number() {
    return number;
  }

  /** The set that has only this edit. */
  public BitSet asSet() {
    BitSet set = new BitSet();
    set.set(number);
    return set;
  }

  public Identity identity() {
    return identity;
  }

  public Type type() {
    return identity.type();
  }

  /** The first pair of subschemas in which it was found. */
  public DiffNode node() {
    return node;
  }

  /** What a version has, or null if it has nothing here. */
  public @Nullable Constraint in(Side side) {
    return side == Side.OLD ? older : newer;
  }

  /** What the new version has, or else the old one. */
  public @Nullable Constraint latest() {
    return newer != null ? newer : older;
  }

  /**
   * The edited keyword. A whole subschema counts as {@code $ref}, and a layout as {@code allOf}.
   */
  public Keyword keyword() {
    Constraint any = latest();
    if (any == null) {
      return type() == Type.LAYOUT ? Keyword.ALL_OF : Keyword.REF;
    }
    return any.keyword();
  }

  /** The edited keyword as one version spells it, if it has it. */
  public Keyword keywordIn(Side side) {
    Constraint own = in(side);
    return own == null ? keyword() : own.keyword();
  }

  /** Whether it adds, removes or replaces a whole subschema. */
  public boolean hasSubschema() {
    return keyword().holds() != Keyword.Holds.ASSERTION && type() != Type.ANNOTATION;
  }

  /** The subschemas that one version has because of it, and that must hold where they apply. */
  public List<Subschema> subschemasIn(Side side) {
    Constraint own = in(side);
    if (type() == Type.REPLACEMENT || type() == Type.LAYOUT) {
      return node.in(side).isFalse() ? List.of() : List.of(node.in(side));
    }
    if (own == null || own.child() == null || own.schema().isFalse()) {
      return List.of();
    }
    return switch (own.keyword()) {
      case IF ->
          Stream.of(Keyword.THEN, Keyword.ELSE)
              .flatMap(branch -> own.owner().children(branch).stream())
              .toList();
      case ANY_OF, ONE_OF, NOT, CONTAINS, PROPERTY_NAMES -> List.of();
      default -> List.of(own.schema());
    };
  }

  /** Whether it adds or removes an alternative of an {@code anyOf} or {@code oneOf}. */
  public boolean isAlternative() {
    Constraint any = latest();
    return any != null && any.keyword().isChoice() && any.child() != null;
  }

  /** Whether it concerns only a keyword that has no effect where it stands. */
  public boolean isRedundant() {
    return allowsAnything() || (type() == Type.CONSTRAINT && isIdle(older) && isIdle(newer));
  }

  /** Whether a constraint is absent, or is for another type, as {@code required} on an array is. */
  private static boolean isIdle(@Nullable Constraint constraint) {
    JsonType type = constraint == null ? null : constraint.keyword().appliesTo();
    return constraint == null
        || (type != null && !Choices.typesOf(constraint.owner()).contains(type));
  }

  /** Whether it only adds or removes what allows anything, as {@code "items": true} does. */
  private boolean allowsAnything() {
    Constraint any = latest();
    return (older == null || newer == null)
        && any != null
        && any.child() != null
        && any.schema().isTrue()
        && keyword().appliesTo() != null
        && keyword() != Keyword.PROPERTIES
        && keyword() != Keyword.CONTAINS
        && !changesAllowedKeys();
  }

  /** Whether both versions have a list of types or of values here. */
  public boolean changesList() {
    return older != null
        && newer != null
        && (keyword() == Keyword.TYPE || NodeComparer.topicOf(keyword()) == Keyword.ENUM);
  }

  /** If both versions have an {@code enum} or {@code const}, the values that only one lists. */
  public List<JsonValue> valuesOnlyIn(Side side) {
    Constraint own = in(side);
    Constraint other = in(side.other());
    if (own == null || other == null || NodeComparer.topicOf(keyword()) != Keyword.ENUM) {
      return List.of();
    }
    Set<String> seen =
        other.clause().allowed().stream()
            .map(Values::key)
            .collect(Collectors.toCollection(HashSet::new));
    return own.clause().allowed().stream().filter(value -> seen.add(Values.key(value))).toList();
  }

  /** The name, pattern or index of the edited entry; empty for a whole keyword. */
  public String key() {
    return identity.key();
  }

  /** Whether it declares a property in one version only, which is the given one. */
  public boolean declaresOnlyIn(Side side) {
    return keyword() == Keyword.PROPERTIES && in(side.other()) == null;
  }

  /**
   * Whether the property is still written in the new version, and only left out of an API's message
   * because of {@code readOnly} or {@code writeOnly}.
   */
  public boolean hidesProperty() {
    return declaresOnlyIn(Side.OLD)
        && node.allIn(Side.NEW).clauses(Keyword.PROPERTIES).stream()
            .anyMatch(clause -> Pointers.step(clause.value(), key()) != null);
  }

  /** The edited place in the new version; for a removal, what contained the removed thing. */
  public Span at() {
    return at;
  }

  /** The same in the old version. */
  public Span before() {
    return before;
  }

  /** The step from the value that its subschema describes to the value that it is about, if any. */
  public List<String> steps() {
    return switch (keyword()) {
      case REQUIRED, PROPERTIES, PREFIX_ITEMS -> List.of(key());
      case ITEMS,
          PATTERN_PROPERTIES,
          ADDITIONAL_PROPERTIES,
          UNEVALUATED_ITEMS,
          UNEVALUATED_PROPERTIES ->
          isClosedIn(Side.OLD) || isClosedIn(Side.NEW) ? List.of() : List.of(DocumentPlace.ANY);
      default -> List.of();
    };
  }

  /** Whether a version has the schema {@code false} here. */
  public boolean isClosedIn(Side side) {
    Constraint own = in(side);
    return own != null && own.child() != null && own.schema().isFalse();
  }

  /** Whether it adds or removes a pattern of an object that allows no other properties. */
  public boolean changesAllowedKeys() {
    Side without = older == null ? Side.OLD : Side.NEW;
    return keyword() == Keyword.PATTERN_PROPERTIES
        && in(without) == null
        && !isClosedIn(without.other())
        && node.isClosedIn(without);
  }

  /** For a removed property, the new property that probably replaces it. */
  public @Nullable String likelyNewName() {
    return likelyNewName;
  }

  void renamedTo(String name) {
    likelyNewName = name;
  }
}

package dev.jsongate.schema.model;

import static dev.jsongate.document.tree.Lists.concat;
import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.SpellingIndex;
import dev.jsongate.schema.pattern.EcmaPattern;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node of the linked graph. Its references are resolved, dynamic ones too: a schema that is
 * reached in several dynamic scopes becomes several nodes. It doesn't change once it is loaded.
 */
public final class Subschema {
  private final Resource resource;
  private final JsonValue node;

  /**
   * In the order of their keywords. A schema has few, so a list is smaller and faster than a map.
   */
  private final List<Clause> clauses = new ArrayList<>(2);

  private Map<String, EcmaPattern> patterns = Map.of();
  private List<Finding> linkErrors = List.of();

  /** The result of {@link SecretProperties#of}, once it is known. */
  volatile @Nullable List<String> secretNames;

  /** The marks that it leads to, once they are known. */
  volatile @Nullable List<Mark> reachedMarks;

  private volatile @Nullable ValueSet enumValues;
  private volatile @Nullable SpellingIndex propertySpellings;
  private volatile @Nullable List<Subschema> successors;

  public Subschema(SchemaNode target) {
    this.resource = target.resource();
    this.node = target.node();
  }

  /** Adds a clause while the schema is linked. It replaces an earlier clause of its keyword. */
  public void add(Clause clause) {
    int index = 0;
    while (index < clauses.size() && clauses.get(index).compareKeywords(clause) < 0) {
      index++;
    }
    if (index < clauses.size() && clauses.get(index).compareKeywords(clause) == 0) {
      clauses.set(index, clause);
    } else {
      clauses.add(index, clause);
    }
  }

  public void add(EcmaPattern pattern) {
    if (patterns.isEmpty()) {
      patterns = new HashMap<>();
    }
    patterns.put(pattern.source(), pattern);
  }

  public void addLinkErrors(List<Finding> errors) {
    linkErrors = concat(linkErrors, errors);
  }

  /** Why some of the schema's own keywords could not be linked. */
  public List<Finding> linkErrors() {
    return linkErrors;
  }

  public Resource resource() {
    return resource;
  }

  public Draft draft() {
    return resource.dialect().draft();
  }

  /** The schema as it is written. */
  public JsonValue node() {
    return node;
  }

  /** The entries of its {@code $defs} and {@code definitions}. */
  public List<Member> definitions() {
    return node instanceof JsonObject object
        ? concat(object.membersOf("$defs"), object.membersOf("definitions"))
        : List.of();
  }

  public boolean isFalse() {
    return node instanceof JsonBoolean flag && !flag.value();
  }

  /** Whether it has nothing that could make a value invalid. */
  public boolean isTrue() {
    return clauses.isEmpty() && !isFalse();
  }

  public List<Clause> clauses() {
    return clauses;
  }

  public @Nullable Clause clause(Keyword keyword) {
    for (int i = 0; i < clauses.size(); i++) {
      if (clauses.get(i).keyword() == keyword) {
        return clauses.get(i);
      }
    }
    return null;
  }

  /** The only subschema of a keyword, if the keyword is there. */
  public @Nullable Subschema child(Keyword keyword) {
    Clause clause = clause(keyword);
    return clause == null ? null : clause.schema();
  }

  public List<Subschema> children(Keyword keyword) {
    Clause clause = clause(keyword);
    return clause == null ? List.of() : clause.schemas();
  }

  /** The subschema for the item at an index, if there is one. */
  public @Nullable Subschema item(int index) {
    List<Subschema> prefix = children(Keyword.PREFIX_ITEMS);
    return index < prefix.size() ? prefix.get(index) : child(Keyword.ITEMS);
  }

  /** Whether its own {@code required} has the name. */
  public boolean requires(String name) {
    Clause required = clause(Keyword.REQUIRED);
    return required != null && required.names().contains(name);
  }

  /** The targets of its references. */
  public List<Subschema> referenced() {
    List<Subschema> targets = List.of();
    // References are the first of the keywords.
    for (int i = 0; i < clauses.size() && clauses.get(i).isReference(); i++) {
      targets = concat(targets, clauses.get(i).schemas());
    }
    return targets;
  }

  public Map<String, Subschema> named(Keyword keyword) {
    Clause clause = clause(keyword);
    return clause == null ? Map.of() : clause.named();
  }

  /** The value of a keyword such as {@code minItems}, or {@code fallback} if it is absent. */
  public int count(Keyword keyword, int fallback) {
    Clause clause = clause(keyword);
    return clause == null ? fallback : clause.count();
  }

  /** The values that this schema's {@code enum} or {@code const} allows. */
  public ValueSet allowedBy(Clause clause) {
    if (clause.keyword() != Keyword.ENUM) {
      return new ValueSet(clause.allowed());
    }
    ValueSet known = enumValues;
    if (known == null) {
      known = new ValueSet(clause.allowed());
      enumValues = known;
    }
    return known;
  }

  /** The property that a name is probably a misspelling of, among those that an object may add. */
  public Optional<String> closestProperty(String name, JsonObject object) {
    Map<String, Subschema> properties = named(Keyword.PROPERTIES);
    SpellingIndex known = propertySpellings;
    if (known == null) {
      known = new SpellingIndex(properties.keySet());
      propertySpellings = known;
    }
    return known.closest(
        name, other -> !object.has(other) && !requireNonNull(properties.get(other)).isFalse());
  }

  public boolean hasPatterns() {
    return !patterns.isEmpty();
  }

  /** The patterns that this schema uses. */
  public Collection<EcmaPattern> patterns() {
    return patterns.values();
  }

  /** A pattern that this schema uses, compiled. */
  public EcmaPattern pattern(String source) {
    return requireNonNull(patterns.get(source));
  }

  /** The value under a key of the schema, whether or not the key is a keyword. */
  public @Nullable JsonValue note(String key) {
    return node instanceof JsonObject object ? object.get(key) : null;
  }

  /** The same with its key. */
  public @Nullable Member member(String key) {
    return node instanceof JsonObject object ? object.member(key) : null;
  }

  /** The last part of its {@code $ref}, if it has one. */
  public @Nullable String referenceName() {
    String reference = text("$ref");
    return reference == null ? null : reference.substring(reference.lastIndexOf('/') + 1);
  }

  public @Nullable String text(String key) {
    return note(key) instanceof JsonString string ? string.value() : null;
  }

  public boolean isMarked(String key) {
    return note(key) instanceof JsonBoolean flag && flag.value();
  }

  public boolean isDeprecated() {
    return isMarked("deprecated");
  }

  /** Whether this is the root value of its file. */
  @SuppressWarnings("ReferenceEquality") // An equal value may be written elsewhere in the file.
  public boolean isFileRoot() {
    return node == resource.file().document().root();
  }

  public Span span() {
    return span(node);
  }

  /** The span of a key or value in this schema's file. */
  public Span span(JsonValue value) {
    return resource.file().span(value);
  }

  public Span span(Clause clause) {
    return span(clause.source().key());
  }

  /** The subschemas of all its clauses. It is kept, since several walks cover the whole graph. */
  List<Subschema> successors() {
    List<Subschema> known = successors;
    if (known == null) {
      known = List.of();
      for (int i = 0; i < clauses.size(); i++) {
        known = concat(known, clauses.get(i).schemas());
      }
      successors = known;
    }
    return known;
  }

  /** This schema and all that must hold with it, through references and {@code allOf}. */
  public List<Subschema> conjuncts() {
    return reach(Keyword::isConjunct);
  }

  /** The values that a property of its objects is always limited to, if any. */
  public List<JsonValue> fixedValuesOf(String property) {
    return MergedView.always(this).property(property).fixedValues();
  }

  /** This schema and all that may describe the same value. */
  public List<Subschema> inPlace() {
    return reach(Keyword::isInPlace);
  }

  /** This schema and all that it leads to by the given keywords, nearest first. */
  public List<Subschema> reach(Predicate<Keyword> through) {
    for (int i = 0; i < clauses.size(); i++) {
      if (!clauses.get(i).schemas().isEmpty() && through.test(clauses.get(i).keyword())) {
        return new Reach(List.of(this)).through(through);
      }
    }
    return List.of(this);
  }
}

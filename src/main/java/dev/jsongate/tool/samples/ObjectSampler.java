package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.ValueFinder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Chooses the keys of an object, and samples their values. */
final class ObjectSampler {
  private static final int LARGEST_BOUNDARY = 50;

  private final SamplingContext context;
  private final ValueFinder finder;
  private final ValueSampler values;
  private final ValueSpace space;
  private final Set<String> addedKeys = new HashSet<>();
  private Position position;
  private int roomLeft;

  ObjectSampler(SamplingContext context, ValueSampler values, ValueSpace space, Position position) {
    this.context = context;
    this.finder = context.finder();
    this.values = values;
    this.space = space;
    this.position = position;
  }

  /** The {@code decidedKeys} keep the value that they have. */
  void sample(Set<String> decidedKeys) {
    chooseKeys();
    Map<String, Integer> declared = new HashMap<>();
    position.names(Keyword.PROPERTIES).forEach(name -> declared.put(name, declared.size()));
    ToIntFunction<Member> rank = member -> declared.getOrDefault(member.name(), declared.size());
    space.take(
        JsonObject.of(object().members().stream().sorted(Comparator.comparingInt(rank)).toList()));
    sampleValues(decidedKeys);
  }

  private JsonObject object() {
    return (JsonObject) space.witness();
  }

  private void chooseKeys() {
    // A credential whose values the schema lists can't be made up.
    position.names(Keyword.PROPERTIES).stream()
        .filter(key -> propertyAt(key, 0).listsCredentials())
        .forEach(key -> space.narrow(finder.has(key).not()));
    List<Integer> boundaries =
        position.sizeBoundaries(Keyword.MIN_PROPERTIES, Keyword.MAX_PROPERTIES, LARGEST_BOUNDARY);
    if (position.room() > 0 && !context.chooseBoundary(position, boundaries, this::narrowTo)) {
      addOptionalKeys();
      Set<String> before = Set.copyOf(position.names(Keyword.PROPERTIES));
      position = position.with(dependentSchemas());
      add(optionalKeys().stream().filter(key -> !before.contains(key)).toList());
    }
    position = position.with(dependentSchemas());
    replaceArbitraryKeys();
  }

  private boolean narrowTo(int size) {
    return space.narrow(finder.size(JsonType.OBJECT, size));
  }

  private void addOptionalKeys() {
    List<String> optional = new ArrayList<>(optionalKeys());
    Coverage coverage = context.coverage();
    if (context.style().varies()) {
      optional.sort(
          Comparator.<String, Boolean>comparing(key -> coverage.isUsed(choiceOf(key)))
              .thenComparing(key -> !coverage.isPending(choiceOf(key))));
    }
    List<String> wanted = optional.stream().filter(this::isWanted).limit(position.room()).toList();
    add(wanted);
    Set<String> tried = Set.copyOf(wanted);
    optional.stream()
        .filter(key -> !object().has(key))
        .forEach(key -> coverage.omit(choiceOf(key), tried.contains(key)));
    add(new MadeUpKeys(context, position).wanted());
  }

  private boolean isWanted(String key) {
    if (context.style() == SampleStyle.EXAMPLE) {
      return propertyAt(key, 0).parts().stream().noneMatch(Subschema::isDeprecated);
    }
    return !context.style().varies()
        || context.coverage().isPending(choiceOf(key))
        || context.random().nextBoolean();
  }

  /**
   * The solver adds keys such as "a" to reach {@code minProperties}, or to make an object differ
   * from another. They are removed if possible, and else replaced by plausible keys.
   */
  private void replaceArbitraryKeys() {
    Set<String> meant = new HashSet<>(position.names(Keyword.PROPERTIES));
    meant.addAll(addedKeys);
    meant.addAll(position.required());
    int size = object().size();
    int kept = (int) object().members().stream().map(Member::name).filter(meant::contains).count();
    if (kept < size && size <= LARGEST_BOUNDARY && !narrowTo(kept) && narrowTo(size)) {
      add(optionalKeys().stream().limit(2L * size).toList());
      add(new MadeUpKeys(context, position).some(size));
    }
  }

  private void add(List<String> keys) {
    addedKeys.addAll(keys);
    space.narrowByEach(keys.stream().map(finder::has).toList());
  }

  /** A made-up {@code $schema} would send tools to the wrong schema. */
  private List<String> optionalKeys() {
    return position.names(Keyword.PROPERTIES).stream()
        .filter(key -> !key.equals(Keyword.SCHEMA.spelling()))
        .toList();
  }

  private List<Subschema> dependentSchemas() {
    return position.clauses(Keyword.DEPENDENT_SCHEMAS).stream()
        .flatMap(clause -> clause.named().entrySet().stream())
        .filter(entry -> object().has(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The room is shared among the arrays and objects, and each passes on what it doesn't use. */
  private void sampleValues(Set<String> decidedKeys) {
    List<String> keys = object().names();
    Set<String> containers = new HashSet<>(keys);
    containers.removeIf(key -> !mayBeContainer(propertyAt(key, 0)));
    roomLeft = position.room() - keys.size();
    space.replaceMembers(
        (key, valueSpace) -> {
          int share = roomLeft <= 0 ? 0 : Math.max(1, roomLeft / Math.max(1, containers.size()));
          containers.remove(key);
          JsonValue value =
              decidedKeys.contains(key)
                  ? values.keep(valueSpace, propertyAt(key, 0))
                  : sampleValue(key, valueSpace, share);
          roomLeft -= ValueSpace.sizeOf(value) - 1;
          return value;
        });
  }

  private JsonValue sampleValue(String key, ValueSpace valueSpace, int share) {
    return context
        .coverage()
        .within(
            context.style(),
            () -> {
              context.coverage().include(choiceOf(key));
              return values.sample(valueSpace, propertyAt(key, share));
            });
  }

  private static boolean mayBeContainer(Position property) {
    return MergedView.possibly(property.parts())
        .has(
            keyword ->
                keyword.appliesTo() == JsonType.OBJECT || keyword.appliesTo() == JsonType.ARRAY);
  }

  private Position propertyAt(String key, int room) {
    List<Subschema> own = Patterns.applying(position.parts(), key, context.limits());
    if (own.isEmpty()) {
      own = position.children(Keyword.UNEVALUATED_PROPERTIES);
    }
    return position.named(Keyword.PROPERTIES, key).isEmpty()
        ? position.child(key, own, room)
        : position.property(key, own, room);
  }

  private Object choiceOf(String key) {
    return position.choice(key);
  }
}

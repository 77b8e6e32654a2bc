package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Replacements;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.prover.ValueFinder;
import dev.jsongate.schema.solver.Formula;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that are still possible at one position, and one of them. Choices narrow it. */
final class ValueSpace {
  /** Nested sizes multiply, so a short schema can require billions of values. */
  static final int MAX_VALUES = 20_000;

  private final ValueFinder finder;
  private Formula requirement;
  private JsonValue witness;
  private boolean mayGrow = true;

  ValueSpace(ValueFinder finder, Formula requirement, JsonValue witness) {
    this.finder = finder;
    this.requirement = requirement;
    this.witness = witness;
  }

  /** Null if no value is found that satisfies the requirement. */
  static @Nullable ValueSpace of(ValueFinder finder, Formula requirement) {
    JsonValue witness = finder.find(requirement);
    return witness == null || sizeOf(witness) > MAX_VALUES
        ? null
        : new ValueSpace(finder, requirement, witness);
  }

  /** The number of values in a value. Counting stops soon after {@link #MAX_VALUES}. */
  static int sizeOf(JsonValue value) {
    int size = 1;
    for (Iterator<JsonValue> children = Values.children(value).iterator();
        children.hasNext() && size <= MAX_VALUES; ) {
      size += sizeOf(children.next());
    }
    return size;
  }

  JsonValue witness() {
    return witness;
  }

  /** From now on, no requirement is added that makes the witness larger. */
  void forbidGrowth() {
    mayGrow = false;
  }

  /** Adds a requirement, if some value is then left. */
  boolean narrow(Formula further) {
    Formula both = finder.allOf(List.of(requirement, further));
    JsonValue found = finder.holds(further, witness) ? witness : finder.find(both);
    if (found == null || sizeOf(found) > (mayGrow ? MAX_VALUES : sizeOf(witness))) {
      return false;
    }
    requirement = both;
    witness = found;
    return true;
  }

  /** Adds as many of the requirements as possible, and prefers the earlier ones. */
  void narrowByEach(List<Formula> wishes) {
    if (!wishes.isEmpty() && !narrow(finder.allOf(wishes)) && wishes.size() > 1) {
      narrowByEach(wishes.subList(0, wishes.size() / 2));
      narrowByEach(wishes.subList(wishes.size() / 2, wishes.size()));
    }
  }

  /** Makes a value the witness, if it is possible. */
  boolean take(JsonValue candidate) {
    boolean possible = finder.holds(requirement, candidate);
    witness = possible ? candidate : witness;
    return possible;
  }

  /** Takes the first of the values that is possible. */
  boolean takeAny(Stream<? extends JsonValue> candidates) {
    return candidates.anyMatch(this::take);
  }

  /**
   * Replaces one item of the witness.
   *
   * @param sampler picks one of the values that keep the whole witness possible
   */
  void replaceItem(int index, Function<ValueSpace, JsonValue> sampler) {
    JsonArray array = (JsonArray) witness;
    Formula own = finder.forItem(requirement, array, index);
    JsonValue item = sampler.apply(new ValueSpace(finder, own, array.items().get(index)));
    witness = Replacements.child(array, index, item);
  }

  /** The same for each member of the witness in turn. The sampler also gets the key. */
  void replaceMembers(BiFunction<String, ValueSpace, JsonValue> sampler) {
    JsonObject object = (JsonObject) witness;
    var requirements = finder.forMembers(requirement, object);
    Map<String, JsonValue> values = new LinkedHashMap<>();
    object.members().forEach(member -> values.put(member.name(), member.value()));
    List<Member> replaced = new ArrayList<>();
    for (Member member : object.members()) {
      Formula own = requirements.apply(member.name(), values);
      JsonValue value = sampler.apply(member.name(), new ValueSpace(finder, own, member.value()));
      values.put(member.name(), value);
      replaced.add(member.with(value));
    }
    witness = JsonObject.of(replaced);
  }
}

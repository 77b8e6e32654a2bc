package dev.jsongate.tool.samples;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Replacements;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.ValueFinder;
import dev.jsongate.schema.solver.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Changes one value of a valid document, so that the document breaks exactly one constraint. */
final class InvalidSamples {

  private static final int LONGEST_LOCATION = 80;

  private final SamplingContext context;
  private final ValueFinder finder;
  private final Subschema schema;
  private final Function<JsonValue, List<Blame>> violations;

  /** By name in lower case, since some file systems ignore case. */
  private final Map<String, Sample> found = new LinkedHashMap<>();

  private final Set<String> documents = new HashSet<>();

  InvalidSamples(
      SamplingContext context, Subschema schema, Function<JsonValue, List<Blame>> violations) {
    this.context = context.with(SampleStyle.INVALID);
    this.finder = context.finder();
    this.schema = schema;
    this.violations = violations;
  }

  List<Sample> generate(List<ValidSamples.Found> valid, int count) {
    finder.renewSteps();
    Map<Keyword, List<Constraint>> byKeyword = byKeyword(valid);
    // Many validators ignore formats, so those samples only fill the room that is left.
    List<Constraint> formats = requireNonNullElse(byKeyword.remove(Keyword.FORMAT), List.of());
    addInTurns(byKeyword.values(), count);
    addInTurns(List.of(formats), count);
    if (found.isEmpty()) {
      addAnyRejected();
    }
    return List.copyOf(found.values());
  }

  /** The keywords take turns, so that a few samples break many kinds of constraint. */
  private void addInTurns(Collection<List<Constraint>> byKeyword, int count) {
    Deque<Iterator<Constraint>> turns =
        new ArrayDeque<>(byKeyword.stream().map(List::iterator).toList());
    while (found.size() < count && !turns.isEmpty() && !finder.isExhausted()) {
      Iterator<Constraint> constraints = turns.remove();
      boolean added = false;
      while (!added && constraints.hasNext() && !finder.isExhausted()) {
        added = addBreaking(constraints.next());
      }
      if (added) {
        finder.renewSteps();
      }
      if (constraints.hasNext()) {
        turns.add(constraints);
      }
    }
  }

  private void addAnyRejected() {
    finder.renewSteps();
    JsonValue document = finder.find(finder.of(schema).not());
    Blame blame = document == null ? null : onlyViolation(document);
    if (document != null && blame != null) {
      add(document, blame);
    }
  }

  /** Each constraint once, in the smallest document that has it, and the outer ones first. */
  private static Map<Keyword, List<Constraint>> byKeyword(List<ValidSamples.Found> valid) {
    Set<Object> seen = new HashSet<>();
    Map<Keyword, List<Constraint>> byKeyword = new LinkedHashMap<>();
    valid.stream()
        .sorted(Comparator.comparingInt(each -> ValueSpace.sizeOf(each.document())))
        .flatMap(
            each ->
                each.positions().stream()
                    .flatMap(at -> Constraint.at(each.document(), at).stream()))
        .filter(constraint -> seen.add(constraint.identity()))
        .sorted(Comparator.comparingInt(InvalidSamples::rank))
        .forEach(
            constraint ->
                byKeyword
                    .computeIfAbsent(constraint.clause().keyword(), keyword -> new ArrayList<>())
                    .add(constraint));
    return byKeyword;
  }

  /** A document of the wrong type altogether tests the least. */
  private static int rank(Constraint constraint) {
    int depth = constraint.position().steps().size();
    return depth == 0 && constraint.clause().keyword() == Keyword.TYPE ? 2 : depth;
  }

  private boolean addBreaking(Constraint constraint) {
    JsonValue value = breakingValue(constraint);
    if (value == null) {
      return false;
    }
    Position position = constraint.position();
    JsonValue document = Replacements.at(constraint.document(), position.steps(), value);
    Blame blame = onlyViolation(document);
    return blame != null && add(shortened(document, position, blame), blame);
  }

  private @Nullable JsonValue breakingValue(Constraint constraint) {
    Formula broken = constraint.brokenAlone(finder);
    JsonValue edited = constraint.smallestEdit();
    if (edited != null && finder.holds(broken, edited)) {
      return edited;
    }
    ValueSpace space = ValueSpace.of(finder, broken);
    return space == null
        ? null
        : new ValueSampler(context).sample(space, constraint.position().withRoom(0));
  }

  private @Nullable Blame onlyViolation(JsonValue document) {
    List<Blame> blames = violations.apply(document);
    return blames.size() == 1 ? blames.get(0) : null;
  }

  /** Removes the optional properties around the broken value, so that it is easy to see. */
  private JsonValue shortened(JsonValue document, Position broken, Blame blame) {
    JsonValue result = document;
    for (Position at = broken; at != null; at = at.parent()) {
      if (Pointers.find(result, at.pointer()) instanceof JsonObject object) {
        JsonValue shorter =
            Replacements.at(result, at.steps(), withoutOptional(object, at, broken, blame));
        Blame same = onlyViolation(shorter);
        if (same != null
            && same.schema().equals(blame.schema())
            && nameOf(same).equals(nameOf(blame))) {
          result = shorter;
        }
      }
    }
    return result;
  }

  private static JsonObject withoutOptional(
      JsonObject object, Position at, Position broken, Blame blame) {
    Predicate<String> leadsToViolation =
        pointer ->
            Pointers.isWithin(broken.pointer(), pointer)
                || Pointers.isWithin(blame.pointer(), pointer);
    Set<String> required = Set.copyOf(at.required());
    return JsonObject.of(
        object.members().stream()
            .filter(
                member ->
                    required.contains(member.name())
                        || leadsToViolation.test(Pointers.child(at.pointer(), member.name())))
            .toList());
  }

  /** The name comes from the validator, so it says what a user will see. */
  private boolean add(JsonValue document, Blame blame) {
    String name = nameOf(blame);
    return documents.add(Values.key(document))
        && found.putIfAbsent(name.toLowerCase(Locale.ROOT), new Sample(name, document)) == null;
  }

  private static String nameOf(Blame blame) {
    String keyword =
        blame.clause() == null ? "false" : Sample.fileName(blame.clause().source().name());
    String location =
        Pointers.steps(blame.pointer()).stream().map(Sample::fileName).collect(joining("."));
    String end = location.substring(Math.max(0, location.length() - LONGEST_LOCATION));
    return end.isEmpty() ? keyword : keyword + "-" + end;
  }
}

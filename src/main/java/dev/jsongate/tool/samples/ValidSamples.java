package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.ValueFinder;
import dev.jsongate.schema.solver.Formula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Generates different valid documents: the smallest, a full one, and then varied ones. */
final class ValidSamples {
  /** Undeclared properties say little, so they are only added to reach this many samples. */
  private static final int ENOUGH = 5;

  /** A style is abandoned after this many attempts in a row give nothing new. */
  private static final int MAX_REPEATS = 6;

  /** A document and the positions in it. */
  record Found(String label, JsonValue document, List<Position> positions) {}

  private final SamplingContext context;
  private final Subschema schema;
  private final boolean isCredential;
  private final Predicate<JsonValue> isValid;
  private final Map<String, Found> found = new LinkedHashMap<>();

  ValidSamples(
      SamplingContext context,
      Subschema schema,
      boolean isCredential,
      Predicate<JsonValue> isValid) {
    this.context = context;
    this.schema = schema;
    this.isCredential = isCredential;
    this.isValid = isValid;
  }

  /** Returns at least the smallest and the full document, if they differ. */
  List<Found> generate(int count) {
    if (ValueSpace.of(context.finder(), context.finder().of(schema)) == null) {
      return List.of();
    }
    add(SampleStyle.MINIMAL);
    add(SampleStyle.FULL);
    fill(count, () -> add(SampleStyle.VARIED));
    fill(count, () -> add(SampleStyle.MADE_UP));
    fill(Math.min(count, ENOUGH), () -> add(SampleStyle.UNDECLARED));
    fill(Math.min(count, ENOUGH), this::addAnyOther);
    return List.copyOf(found.values());
  }

  @Nullable JsonValue example() {
    return add(SampleStyle.EXAMPLE) || add(SampleStyle.MINIMAL)
        ? found.values().iterator().next().document()
        : null;
  }

  private void fill(int count, BooleanSupplier attempt) {
    for (int repeats = 0; found.size() < count && repeats < MAX_REPEATS; ) {
      if (attempt.getAsBoolean()) {
        repeats = 0;
      } else if (context.finder().isExhausted()) {
        return;
      } else {
        repeats++;
      }
    }
  }

  private boolean add(SampleStyle style) {
    context.finder().renewSteps();
    return add(style, context.finder().of(schema));
  }

  /** Leaves it to the solver to find a document that the choices of the samplers don't reach. */
  private boolean addAnyOther() {
    ValueFinder finder = context.finder();
    finder.renewSteps();
    Formula isNew = finder.among(found.values().stream().map(Found::document).toList()).not();
    return add(SampleStyle.MADE_UP, finder.allOf(List.of(finder.of(schema), isNew)));
  }

  private boolean add(SampleStyle style, Formula requirement) {
    ValueSpace space = ValueSpace.of(context.finder(), requirement);
    if (space == null) {
      return false;
    }
    ValueSampler sampler = new ValueSampler(context.with(style));
    JsonValue document = sampler.sample(space, Position.root(schema, isCredential, style.room()));
    String key = Values.key(document);
    // Once the steps are used up, the samplers keep the solver's placeholders.
    boolean isIncomplete = context.finder().isExhausted() && !found.isEmpty();
    if (isIncomplete || found.containsKey(key) || !isValid.test(document)) {
      return false;
    }
    String label = Words.of(style.varies() ? SampleStyle.VARIED : style);
    found.put(key, new Found(label, document, sampler.positions()));
    return true;
  }
}

package dev.jsongate.transform.pipeline;

import dev.jsongate.convert.Export;
import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.format.FormatOptions;
import dev.jsongate.format.Style;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A pipeline that is fit to run. It may be used from many threads. */
public final class Pipeline {
  private final Options options;
  private final List<Step> steps;
  private final Destination destination;

  Pipeline(Options options, List<Step> steps) {
    this.options = options;
    this.steps = steps;
    this.destination = options.choice("to", Destination.JSON);
  }

  public InputOptions input() {
    Options input = options.section("input");
    String delimiter = input.text("delimiter", "");
    return new InputOptions(
        null,
        input.choice("syntax", InputOptions.Foreign.class),
        delimiter.isEmpty() ? null : delimiter.charAt(0),
        input.strings("arrays").stream().map(JsonString::value).collect(Collectors.toSet()));
  }

  /** Whether the records of a long input may pass a few at a time. */
  public boolean streams() {
    return steps.stream().allMatch(Step::streams);
  }

  /** The result, whose spans point into the input. It is of no use if there was a finding. */
  public Document apply(Input input, Limits limits, Consumer<Finding> findings) {
    Work work = new Work(input, limits, findings);
    JsonValue value = input.root();
    for (Step step : steps) {
      value = step.apply(value, work);
      work.endStep();
    }
    return input.document().withRoot(value);
  }

  /** The pipeline's {@code style} wins over that of the {@code format}. */
  public Export export(FormatOptions format) {
    return destination.export(
        options, FormatOptions.of(options.choice("style", Style.class)).or(format).form());
  }

  public String extension() {
    return Words.of(destination);
  }

  /** The keys that its schemas keep secret. */
  public Set<String> secretKeys() {
    return options.context().secretKeys();
  }

  /** The subschemas that are written in it, which no other goal lints. */
  public List<Subschema> schemasInPlace() {
    return options.context().schemasInPlace();
  }

  /** A warning for each key and path that no input so far has had. */
  public List<Finding> unmatched() {
    return options.context().mentions().stream()
        .flatMap(mention -> mention.unmet().stream())
        .toList();
  }
}

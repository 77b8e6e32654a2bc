package dev.jsongate.tool.transform.pipeline;

import dev.jsongate.check.format.FormatOptions;
import dev.jsongate.check.format.Style;
import dev.jsongate.document.convert.Input;
import dev.jsongate.document.convert.InputOptions;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Words;
import dev.jsongate.tool.export.Export;
import dev.jsongate.tool.transform.step.PipelineSource;
import dev.jsongate.tool.transform.step.PipelineStep;
import dev.jsongate.tool.transform.step.StepContext;
import dev.jsongate.tool.transform.step.StepOptions;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A valid pipeline. It may be used from many threads. */
public record Pipeline(PipelineSource source, List<PipelineStep> steps) {

  public InputOptions input() {
    StepOptions input = source.root().section("input");
    String delimiter = input.text("delimiter", "");
    return new InputOptions(
        null,
        input.choice("syntax", InputOptions.Foreign.class),
        delimiter.isEmpty() ? null : delimiter.charAt(0),
        input.strings("arrays").stream().map(JsonString::value).collect(Collectors.toSet()));
  }

  /** Whether the records of a long input can be processed a few at a time. */
  public boolean streams() {
    return steps.stream().allMatch(PipelineStep::streams);
  }

  /** The result, whose spans point into the input. There is no result if a step found an error. */
  public Outcome<Document> apply(Input input, Limits limits) {
    StepContext context = new StepContext(input, limits);
    JsonValue value = input.root();
    try {
      for (PipelineStep step : steps) {
        value = step.apply(value, context);
        context.endStep();
      }
    } catch (FindingException e) {
      context.findings().add(e.finding());
    }
    List<Finding> findings = context.findings();
    boolean failed = findings.stream().anyMatch(Finding::isError);
    return new Outcome<>(failed ? null : input.document().withRoot(value), findings);
  }

  /** The pipeline's {@code style} overrides the style of the {@code format}. */
  public Export export(FormatOptions format, Consumer<Finding> warnings) {
    StepOptions options = source.root();
    return syntax()
        .export(
            options,
            FormatOptions.of(options.choice("style", Style.class)).or(format).resolve(),
            PickedOrder.after(steps),
            warnings);
  }

  public String extension() {
    return Words.of(syntax());
  }

  private OutputSyntax syntax() {
    return source.root().choice("to", OutputSyntax.JSON);
  }
}

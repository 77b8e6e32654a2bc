package dev.jsongate.tool.transform.pipeline;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.TransformRules;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tool.transform.operation.Operations;
import dev.jsongate.tool.transform.step.PipelineSource;
import dev.jsongate.tool.transform.step.PipelineStep;
import dev.jsongate.tool.transform.step.StepOptions;
import java.util.List;
import java.util.stream.Stream;

/** Validates a pipeline file against the published schema, and builds its steps. */
public final class PipelineReader {

  private static final String SCHEMA = "pipeline.schema.json";

  private final SchemaLoader loader;
  private final Validator validator;
  private final Subschema published;

  /** The {@code loader} finds the schemas that steps name. */
  public PipelineReader(SchemaLoader loader, Validator validator) {
    this.loader = loader;
    this.validator = validator;
    this.published = published(validator);
  }

  private static Subschema published(Validator validator) {
    TextFile text = TextFile.ofResource(PipelineReader.class, "/" + SCHEMA, SCHEMA);
    String uri = "urn:jsongate:pipeline";
    SchemaLoader own =
        new SchemaLoader(
            (wanted, at) -> new SchemaStore.Found(text, wanted),
            List.of(),
            SchemaOptions.DEFAULTS,
            validator,
            Limits.DEFAULTS);
    return requireNonNull(own.link(uri, uri, text.source().span(0, 0)).value());
  }

  /** The pipeline, or the errors that make it unusable. */
  public Outcome<Pipeline> read(Document document) {
    List<Finding> violations =
        PipelineVersions.tooNew(document).map(List::of).orElseGet(() -> violations(document));
    if (!violations.isEmpty()) {
      return Outcome.failed(violations);
    }
    JsonObject root = (JsonObject) document.root();
    PipelineSource source = new PipelineSource(document, PipelineVersions.dialectOf(root), loader);
    List<PipelineStep> steps =
        root.itemsOf("steps").stream()
            .map(step -> new StepOptions((JsonObject) step, source))
            .flatMap(options -> Stream.ofNullable(Operations.step(options, validator)))
            .toList();
    return source.errors().isEmpty()
        ? Outcome.of(new Pipeline(source, steps))
        : Outcome.failed(source.errors());
  }

  private List<Finding> violations(Document document) {
    // The related locations are in the plugin's jar, where users can't look at them.
    return validator.validate(published, document, Leniency.FILE).stream()
        .map(
            violation ->
                violation
                    .as(TransformRules.INVALID_PIPELINE, violation.message())
                    .withRelated(List.of()))
        .toList();
  }
}

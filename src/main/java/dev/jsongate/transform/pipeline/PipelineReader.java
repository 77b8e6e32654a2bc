package dev.jsongate.transform.pipeline;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.TextFile;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a pipeline file to the published schema, and builds its steps. */
public final class PipelineReader {
  private static final int VERSION = 1;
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
    try (InputStream in = requireNonNull(PipelineReader.class.getResourceAsStream("/" + SCHEMA))) {
      TextFile text = TextFile.named(SCHEMA, in.readAllBytes());
      String uri = "urn:jsongate:pipeline";
      SchemaLoader own =
          new SchemaLoader(
              (wanted, at) -> new SchemaStore.Found(text, wanted),
              List.of(),
              SchemaOptions.DEFAULTS,
              validator,
              Limits.DEFAULTS);
      return requireNonNull(own.link(uri, uri, text.source().span(0, 0)).value());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The pipeline, or null if it can't be used; the reasons are passed on. */
  public @Nullable Pipeline read(Document document, Consumer<Finding> findings) {
    List<Finding> problems = new ArrayList<>(violations(document));
    Pipeline pipeline = null;
    if (problems.isEmpty()) {
      Options.Context context =
          new Options.Context(
              document,
              loader,
              problems::add,
              new ArrayList<>(),
              new HashSet<>(),
              new ArrayList<>());
      JsonObject root = (JsonObject) document.root();
      pipeline =
          new Pipeline(
              new Options(root, context),
              root.itemsOf("steps").stream()
                  .flatMap(step -> Stream.ofNullable(step(new Options((JsonObject) step, context))))
                  .toList());
    }
    problems.forEach(findings);
    return problems.isEmpty() ? pipeline : null;
  }

  private List<Finding> violations(Document document) {
    if (Pointers.step(document.root(), "version") instanceof JsonNumber version
        && version.isInteger()
        && version.decimal().compareTo(BigDecimal.valueOf(VERSION)) > 0) {
      return List.of(
          TransformRules.INVALID_PIPELINE
              .at(
                  document.span(version),
                  "version " + Values.show(version) + " of a pipeline needs a later jsongate")
              .withPointer("/version")
              .withHelp("upgrade the plugin"));
    }
    // A place in the schema is of no use where that lies in the plugin's jar.
    return validator.validate(published, document, Leniency.FILE).stream()
        .map(
            violation ->
                violation
                    .as(TransformRules.INVALID_PIPELINE, violation.message())
                    .withRelated(List.of()))
        .toList();
  }

  private @Nullable Step step(Options options) {
    Paths paths = options.paths();
    String op = options.text("op", "");
    return switch (op) {
      case "flatten" -> Flatten.step(options, paths);
      case "nest" -> Scoped.of(paths, Nest.of(options));
      case "normalize" -> Scoped.of(paths, Normalize.of(options));
      case "clean" -> Scoped.of(paths, Clean.of(options));
      case "coerce" -> Scoped.of(paths, Coerce.of(options));
      case "map" ->
          Scoped.of(
              paths, MapValues.of(options), new Defaults(options.object().membersOf("defaults")));
      case "replace" -> Scoped.of(paths, Replace.of(options));
      case "rename" -> Scoped.of(paths, Rename.of(options));
      case "pick", "omit" -> filter(options.keys("fields"), paths, op.equals("pick"));
      case "select" -> new Select(paths);
      case "validate" -> validate(options.schema(), paths);
      default -> throw new IllegalStateException("the schema allows an unknown op: " + op);
    };
  }

  private static Step filter(Keys fields, Paths paths, boolean picks) {
    return fields.isEmpty()
        ? new PathFilter(paths, picks)
        : Scoped.of(paths, new FieldFilter(fields, picks));
  }

  private @Nullable Step validate(@Nullable Subschema schema, Paths paths) {
    return schema == null ? null : Validate.of(schema, paths, validator);
  }
}

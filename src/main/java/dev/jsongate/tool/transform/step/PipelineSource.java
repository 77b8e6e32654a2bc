package dev.jsongate.tool.transform.step;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.TransformRules;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import dev.jsongate.tool.jsonpath.PathDialect;
import dev.jsongate.tool.jsonpath.Selector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pipeline file that is valid under its schema, and what reading its steps has collected. */
public final class PipelineSource {
  private final Document document;
  private final PathDialect dialect;
  private final SchemaLoader loader;
  private final List<Finding> errors = new ArrayList<>();
  private final List<Finding> invalidPatterns = new ArrayList<>();
  private final List<UsageTracker> trackers = new ArrayList<>();
  private final Set<String> secretKeys = new HashSet<>();
  private final List<Subschema> inlineSchemas = new ArrayList<>();

  public PipelineSource(Document document, PathDialect dialect, SchemaLoader loader) {
    this.document = document;
    this.dialect = dialect;
    this.loader = loader;
  }

  public StepOptions root() {
    return new StepOptions((JsonObject) document.root(), this);
  }

  public List<Finding> errors() {
    return errors;
  }

  /** The keys that the pipeline's schemas mark as secret. */
  public Set<String> secretKeys() {
    return secretKeys;
  }

  /** The subschemas that are written inside the pipeline, which no other goal lints. */
  public List<Subschema> inlineSchemas() {
    return inlineSchemas;
  }

  /** A warning for each key, path and regular expression that has matched nothing so far. */
  public List<Finding> unmatched() {
    return Stream.concat(
            invalidPatterns.stream(),
            trackers.stream().flatMap(tracker -> tracker.warnings().stream()))
        .toList();
  }

  UsageTracker track(String noun, JsonString text) {
    UsageTracker tracker =
        new UsageTracker(noun + " " + Words.quote(text.value()), document.span(text));
    trackers.add(tracker);
    return tracker;
  }

  StepPaths parsePaths(List<JsonString> expressions) {
    List<StepPaths.TrackedPath> paths = new ArrayList<>();
    for (JsonString expression : expressions) {
      try {
        paths.add(parsePath(expression));
      } catch (IllegalArgumentException e) {
        reject(expression, "this JSONPath is invalid: " + e.getMessage());
      }
    }
    return new StepPaths(paths, dialect);
  }

  private StepPaths.TrackedPath parsePath(JsonString expression) {
    Selector selector = Selector.of(expression.value(), dialect);
    for (String message : selector.invalidPatterns()) {
      invalidPatterns.add(
          TransformRules.UNMATCHED
              .at(document.span(expression), message)
              .withHelp("write it in I-Regexp (RFC 9485); until then, it matches no string"));
    }
    UsageTracker usage = track("the path", expression);
    if (!selector.invalidPatterns().isEmpty()) {
      // The invalid pattern is the cause, and one warning is enough.
      usage.markUsed();
    }
    return new StepPaths.TrackedPath(selector, usage);
  }

  /** Loads a reference or an inline schema. Returns null after recording why that failed. */
  @Nullable Subschema loadSchema(JsonValue written) {
    Outcome<Subschema> linked = link(written);
    Subschema schema =
        (linked.value() == null ? linked : loader.checked(linked.value())).reportTo(errors);
    if (schema == null) {
      return null;
    }
    secretKeys.addAll(SecretProperties.of(schema));
    if (written instanceof JsonObject) {
      inlineSchemas.addAll(
          requireNonNullElse(loader.subschemas(schema.resource().file()).value(), List.of()));
    }
    return schema;
  }

  private Outcome<Subschema> link(JsonValue written) {
    String base = Uris.of(requireNonNull(document.source().file()));
    Span at = document.span(written);
    if (written instanceof JsonString reference) {
      return loader.link(base, reference.value(), at);
    }
    // An inline schema needs its own URI, so that # means the schema rather than the pipeline.
    Document inline = Document.of(document.source(), document.syntax(), written);
    return loader.link(inline, base + "@" + written.start(), "#", at);
  }

  void reject(JsonValue value, String message) {
    errors.add(
        TransformRules.INVALID_PIPELINE
            .at(document.span(value), message)
            .withPointer(Pointers.of(value, document.root())));
  }
}

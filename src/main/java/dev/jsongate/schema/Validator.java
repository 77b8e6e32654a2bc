package dev.jsongate.schema;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.evaluate.Failure;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.evaluate.Networknt;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.evaluate.QuickCheck;
import dev.jsongate.schema.evaluate.QuickSchemas;
import dev.jsongate.schema.evaluate.ValidationContext;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.explain.Deprecations;
import dev.jsongate.schema.explain.Explainer;
import dev.jsongate.schema.explain.ReachedValue;
import dev.jsongate.schema.explain.RootLabel;
import dev.jsongate.schema.explain.Violation;
import dev.jsongate.schema.explain.ViolationFindings;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Mark;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Validates documents against loaded schemas. It is thread-safe. Each method throws a {@link
 * FindingException} at a limit, or at a loop in the schema.
 */
public final class Validator {
  public static final Rule DEPRECATED = Deprecations.RULE;

  /**
   * The findings about one document.
   *
   * @param errors one for each cause; none if the document is valid
   * @param deprecations the uses of what the schema marks {@code deprecated}
   */
  public record Result(List<Finding> errors, List<Finding> deprecations) {
    static final Result VALID = new Result(List.of(), List.of());
  }

  private final Limits limits;
  private final QuickSchemas quickSchemas = new QuickSchemas();
  private @Nullable Networknt networknt;

  public Validator(Limits limits) {
    this.limits = limits;
  }

  public static List<Rule> rules() {
    return List.of(DEPRECATED, SchemaRules.UNKNOWN_VERSION, SchemaRules.NOT_SERVED);
  }

  /** One finding for each cause; none if the document is valid. */
  public List<Finding> validate(Subschema schema, Document document, Leniency leniency) {
    return validate(schema, document, leniency, RootLabel.DOCUMENT);
  }

  /** The same for a value that is at {@code pointer} in its file. */
  public List<Finding> validate(
      Subschema schema, Document document, Leniency leniency, String pointer) {
    return validate(schema, document, leniency, RootLabel.at(pointer));
  }

  /** The same for a value that messages call by a name of its own. */
  public List<Finding> validate(
      Subschema schema, Document document, Leniency leniency, RootLabel root) {
    return run(schema, document, leniency, root, false).errors();
  }

  public List<Finding> validateExample(Subschema schema, Document example, Leniency leniency) {
    return validate(schema, example, leniency, RootLabel.EXAMPLE);
  }

  /** Also finds deprecations. A valid document that has none is walked only once. */
  public Result validateWithDeprecations(
      Subschema schema, Document document, Leniency leniency, RootLabel root) {
    return run(schema, document, leniency, root, Mark.DEPRECATED.isReachedFrom(schema));
  }

  private Result run(
      Subschema schema,
      Document document,
      Leniency leniency,
      RootLabel root,
      boolean findDeprecations) {
    JsonValue value = document.root();
    QuickCheck quickCheck = new QuickCheck(quickSchemas, value, leniency, limits);
    ValidationContext context =
        new ValidationContext(this::networknt, quickCheck, document, leniency, limits);
    try {
      boolean isValid =
          leniency != Leniency.PARTIAL
              && quickCheck.verdict(schema, value, findDeprecations) == QuickCheck.Verdict.VALID;
      boolean mayHaveDeprecations = findDeprecations && (!isValid || quickCheck.metDeprecation());
      if (isValid && !mayHaveDeprecations) {
        return Result.VALID;
      }
      return new Result(
          isValid ? List.of() : errors(schema, context, root),
          mayHaveDeprecations ? new Deprecations(context).find(schema, root.pointer()) : List.of());
    } catch (Patterns.TooSlow e) {
      throw context.tooSlow(e, value);
    }
  }

  private static List<Finding> errors(Subschema schema, ValidationContext context, RootLabel root) {
    Failure failure = context.evaluateDocument(schema);
    if (failure == null) {
      return List.of();
    }
    List<Violation> violations =
        new Explainer(context).explain(failure, ReachedValue.ofRoot(root, failure.value(), schema));
    if (violations.isEmpty()) {
      throw new IllegalStateException("a document that fails its schema must have a finding");
    }
    return violations.stream().map(violation -> ViolationFindings.of(violation, context)).toList();
  }

  /** The verdict without findings, for a value that may belong to no file. */
  public boolean accepts(Subschema schema, JsonValue value) {
    return contextOf(value).accepts(schema, value);
  }

  /** The keywords that reject a value, one for each cause. */
  public List<Blame> blame(Subschema schema, JsonValue value) {
    ValidationContext context = contextOf(value);
    Failure failure = context.evaluate(schema, value);

    return failure == null
        ? List.of()
        : new Explainer(context)
            .explain(failure, ReachedValue.ofRoot(RootLabel.DOCUMENT, value, schema)).stream()
                .map(Blame::of)
                .toList();
  }

  /** Only the verdict, for a value of a file. */
  boolean matches(Subschema schema, Document document) {
    JsonValue value = document.root();
    QuickCheck quickCheck = new QuickCheck(quickSchemas, value, Leniency.NONE, limits);
    ValidationContext context =
        new ValidationContext(this::networknt, quickCheck, document, Leniency.NONE, limits);
    try {
      return context.accepts(schema, value);
    } catch (Patterns.TooSlow e) {
      throw context.tooSlow(e, value);
    }
  }

  /**
   * The finding for a clause of {@code owner} that the root of the document is known to violate.
   */
  Finding findingAtRoot(Subschema root, Subschema owner, Clause clause, Document document) {
    return ViolationFindings.of(
        Violation.of(ReachedValue.ofRoot(RootLabel.DOCUMENT, document.root(), root), owner, clause),
        new ValidationContext(this::networknt, null, document, Leniency.NONE, limits));
  }

  private ValidationContext contextOf(JsonValue value) {
    Document document = Document.of(Source.named("a generated document", ""), Syntax.JSON, value);
    return new ValidationContext(this::networknt, null, document, Leniency.NONE, limits);
  }

  /** A build in which the quick check accepts every document never loads the library. */
  private synchronized Networknt networknt() {
    if (networknt == null) {
      networknt = new Networknt(limits);
    }
    return networknt;
  }
}

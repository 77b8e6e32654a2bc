package dev.jsongate.schema;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.evaluate.Failure;
import dev.jsongate.schema.evaluate.IgnoredFailures;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.evaluate.Networknt;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.evaluate.QuickCheck;
import dev.jsongate.schema.evaluate.ValidationContext;
import dev.jsongate.schema.explain.Advice;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.explain.Deprecations;
import dev.jsongate.schema.explain.Explainer;
import dev.jsongate.schema.explain.Messages;
import dev.jsongate.schema.explain.Place;
import dev.jsongate.schema.explain.Violation;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Syntax;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Judges documents by loaded schemas. It may be used from many threads. */
public final class Validator {
  public static final Rule DEPRECATED = Deprecations.RULE;

  private final Limits limits;
  private final QuickCheck quickCheck;
  private @Nullable Networknt networknt;
  private final Map<Subschema, Boolean> hasDeprecations = new ConcurrentHashMap<>();

  public Validator(Limits limits) {
    this.limits = limits;
    this.quickCheck = new QuickCheck(limits);
  }

  public static List<Rule> rules() {
    return List.of(DEPRECATED, SchemaRules.UNKNOWN_VERSION);
  }

  /** A build whose documents are all plainly valid never loads the library. */
  private synchronized Networknt networknt() {
    if (networknt == null) {
      networknt = new Networknt(limits);
    }
    return networknt;
  }

  /**
   * The verdict alone, on a value that may belong to no file.
   *
   * @throws FindingException past a limit, or at a loop in the schema
   */
  public boolean accepts(Subschema schema, JsonValue value) {
    return new ValidationContext(this::networknt, madeUp(value), Leniency.NONE, limits)
        .accepts(schema, value);
  }

  /**
   * The keywords that reject a value, one for each mistake, as if those that don't {@code count}
   * weren't there.
   */
  public List<Blame> blame(Subschema schema, JsonValue value, Predicate<Blame> count) {
    ValidationContext judging =
        new ValidationContext(this::networknt, madeUp(value), Leniency.NONE, limits);
    Failure failure = judging.evaluate(schema, value);
    Explainer explainer = new Explainer(judging, violation -> count.test(Blame.of(violation)));
    return failure == null
        ? List.of()
        : explainer.explain(failure, new Place("", value, null, schema, null)).stream()
            .map(Blame::of)
            .toList();
  }

  private static Document madeUp(JsonValue value) {
    return Document.of(Source.named("a made-up document", ""), Syntax.JSON, value);
  }

  /** Whether {@link #validate} would find nothing. */
  boolean isValid(Subschema schema, Document document, Leniency leniency) {
    return validate(schema, document, leniency).isEmpty();
  }

  /**
   * One finding for each mistake; none if the document is valid.
   *
   * @throws FindingException past a limit, or at a loop in the schema
   */
  public List<Finding> validate(Subschema schema, Document document, Leniency leniency) {
    return validate(schema, document, leniency, "");
  }

  /** The same for an example, which messages call by that name. */
  public List<Finding> validateExample(Subschema schema, Document example, Leniency leniency) {
    return validate(schema, example, leniency, "");
  }

  /** The same for a value that lies at {@code pointer} in its file. */
  public List<Finding> validate(
      Subschema schema, Document document, Leniency leniency, String pointer) {
    ValidationContext judging = new ValidationContext(this::networknt, document, leniency, limits);
    try {
      if (leniency != Leniency.PARTIAL
          && quickCheck.verdict(schema, document.root(), leniency != Leniency.NONE)
              == QuickCheck.Verdict.VALID) {
        return List.of();
      }
    } catch (Patterns.TooSlow e) {
      throw judging.tooSlow(e, document.root());
    }
    return violations(schema, judging, pointer).stream()
        .map(violation -> finding(violation, document))
        .toList();
  }

  private static List<Violation> violations(
      Subschema schema, ValidationContext judging, String pointer) {
    JsonValue root = judging.document().root();
    try {
      Failure failure = judging.evaluate(schema, root);
      if (failure != null
          && judging.leniency() != Leniency.NONE
          && judging.leniency() != Leniency.FILE) {
        failure = new IgnoredFailures(judging).apply(failure, schema);
      }
      if (failure == null) {
        return List.of();
      }
      Place place = new Place(pointer, root, null, schema, null);
      List<Violation> violations =
          new Explainer(judging, violation -> true).explain(failure, place);
      if (violations.isEmpty()) {
        throw new IllegalStateException("a document that fails its schema must have a finding");
      }
      return violations;
    } catch (Patterns.TooSlow e) {
      throw judging.tooSlow(e, root);
    }
  }

  /** The document's uses of what the schema marks {@code deprecated}. */
  public List<Finding> deprecations(Subschema schema, Document document, String pointer) {
    List<Finding> findings = new ArrayList<>(0);
    Boolean known = hasDeprecations.get(schema);
    if (known != null ? known : hasDeprecations.computeIfAbsent(schema, Deprecations::occurIn)) {
      ValidationContext judging =
          new ValidationContext(this::networknt, document, Leniency.FILE, limits);
      try {
        new Deprecations(judging, findings::add)
            .check(List.of(schema), document.root(), document.root(), pointer);
      } catch (Patterns.TooSlow e) {
        throw judging.tooSlow(e, document.root());
      }
    }
    return findings;
  }

  private static Finding finding(Violation violation, Document document) {
    Place place = violation.place();
    Clause clause = violation.clause();
    boolean atKey = place.member() != null && violation.detail() instanceof Violation.Unwanted;
    Span span = document.span(atKey ? requireNonNull(place.member()).key() : place.value());
    Finding finding =
        SchemaRules.violationOf(clause == null ? "false" : clause.source().name())
            .at(span, Messages.of(violation))
            .withPointer(place.pointer())
            .withHelp(Advice.of(violation))
            .withRelated(
                clause == null ? violation.schema().span() : violation.schema().span(clause), "");
    if (!Values.isContainer(place.value())) {
      finding = finding.quoting(Values.show(place.value()));
    }
    if (violation.detail() instanceof Violation.Missing missing) {
      finding = finding.withSubject(missing.name());
    }
    if (violation.detail() instanceof Violation.Duplicate duplicate) {
      finding = finding.withRelated(document.span(duplicate.first()), "this is the first");
    }
    if (violation.condition() != null) {
      Subschema owner = violation.condition().owner();
      finding =
          finding.withRelated(
              owner.span(requireNonNull(owner.clause(Keyword.IF))), "this is the condition");
    }
    Span alias = document.aliasTo(place.pointer());
    return alias == null ? finding : finding.withRelated(alias, "it is used through this alias");
  }
}

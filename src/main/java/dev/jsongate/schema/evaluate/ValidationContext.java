package dev.jsongate.schema.evaluate;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonValue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The work on one document: every run of networknt that it takes, under one limit. */
public final class ValidationContext {
  private static final long FREE_STEPS = 1_000_000;

  private final Supplier<Networknt> networknt;
  private final Document document;
  private final Leniency leniency;
  private final Limits limits;
  private long stepsLeft;

  public ValidationContext(
      Supplier<Networknt> networknt, Document document, Leniency leniency, Limits limits) {
    this.networknt = networknt;
    this.document = document;
    this.leniency = leniency;
    this.limits = limits;
    this.stepsLeft = stepsFor(document.root(), limits);
  }

  static long stepsFor(JsonValue root, Limits limits) {
    return FREE_STEPS + (long) limits.of(Limit.VALIDATION) * (root.end() - root.start());
  }

  public Document document() {
    return document;
  }

  public Leniency leniency() {
    return leniency;
  }

  public Limits limits() {
    return limits;
  }

  public @Nullable Failure evaluate(Subschema schema, JsonValue value) {
    return new Evaluation(networknt.get(), this, schema, value).run();
  }

  public boolean accepts(Subschema schema, JsonValue value) {
    return evaluate(schema, value) == null;
  }

  /** Whether the value is the ellipsis of a partial example. */
  boolean isOmitted(JsonValue value) {
    return value instanceof JsonNull && document.omitted().contains(value.start());
  }

  /**
   * Whether the member is a root {@code $schema} key that the subschema would only find unwanted.
   */
  public boolean spares(JsonValue object, String key, Clause via, Subschema target) {
    return key.equals("$schema")
        && leniency != Leniency.NONE
        && object.equals(document.root())
        && (via.keyword() != Keyword.PROPERTIES || target.isFalse());
  }

  /** Whether one of the schemas that may describe an object has a subschema for the name. */
  public boolean declares(Subschema ofObject, String name) {
    return ofObject.inPlace().stream()
        .anyMatch(schema -> !Patterns.declaring(schema, name, limits).isEmpty());
  }

  void step(JsonValue value) {
    if (--stepsLeft < 0) {
      throw limits.exceeded(
          Limit.VALIDATION, document.span(value), "the schema branches too much on this document");
    }
  }

  public FindingException tooSlow(Patterns.TooSlow cause, JsonValue value) {
    return limits.exceeded(Limit.PATTERN, document.span(value), String.valueOf(cause.getMessage()));
  }
}

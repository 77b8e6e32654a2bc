package dev.jsongate.check.compat.api;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.apispec.ApiSchemas;
import dev.jsongate.check.apispec.SchemaProjection;
import dev.jsongate.check.apispec.model.ApiDescription;
import dev.jsongate.check.apispec.model.ApiSchema;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.apispec.model.Sender;
import dev.jsongate.check.apispec.read.ApiReader;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.document.tree.Document;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.Policy;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One version of a description, with its schemas as each side sends them. */
final class ApiVersion {
  private final ApiReader reader;
  private final ApiDescription description;
  private final ApiSchemas schemas;
  private final boolean assertFormats;
  private final Policy policy;
  private final Flaws flaws = new Flaws();
  private final Map<String, Finding> inSchemas = new LinkedHashMap<>();
  private final Map<Sender, SchemaProjection> projections = new EnumMap<>(Sender.class);

  ApiVersion(Document root, ApiContracts.Side side, Policy policy, Limits limits) {
    SchemaLoader loader = side.loader();
    this.reader = new ApiReader(root, side.file().uri(), loader.store(), limits);
    this.description = reader.read();
    this.schemas = new ApiSchemas(description, loader);
    this.assertFormats = loader.options().assertFormats();
    this.policy = policy;
  }

  ApiDescription description() {
    return description;
  }

  /** The references outside schemas that lead nowhere, or to a file that isn't fetched. */
  List<Finding> unreadParts() {
    return Stream.concat(deadReferences().stream(), reader.files().notFetched().stream()).toList();
  }

  private List<Finding> deadReferences() {
    return reader.files().problems();
  }

  /** The dead references and unsupported schemas in what has been read. */
  List<Finding> findings() {
    return Stream.concat(deadReferences().stream(), inSchemas.values().stream()).toList();
  }

  /** Why a schema fails to load. Its invalid keywords are then no part of {@link #sentBy}. */
  List<Finding> problemsOf(ApiSchema schema) {
    List<Finding> problems = schemas.problemsOf(schema);
    flaws.add(problems);
    problems.stream()
        .filter(ApiSchemas::isDeadReference)
        .forEach(problem -> inSchemas.put(problem.identity(), problem));
    return problems;
  }

  /** Whether a problem is the description's own fault, and not a file that isn't fetched. */
  boolean isFlaw(Finding problem) {
    return problem.is(SchemaRules.INVALID)
        || (problem.is(SchemaRules.UNRESOLVED) && ApiSchemas.isDeadReference(problem))
        || deadReferences().contains(problem);
  }

  boolean isFlawedAt(Edit edit) {
    return flaws.concern(edit);
  }

  /** The value at the end of some keys, through references; null if there is none. */
  @Nullable ApiValue find(ApiValue from, String... keys) {
    ApiValue value = resolve(from);
    for (int i = 0; value != null && i < keys.length; i++) {
      value = resolve(value.child(keys[i]));
    }
    return value;
  }

  private @Nullable ApiValue resolve(@Nullable ApiValue start) {
    Set<String> seen = new HashSet<>();
    ApiValue value = start;
    while (value != null && value.string("$ref") != null && seen.add(value.reference())) {
      value = peek(value, requireNonNull(value.string("$ref")));
    }
    return value;
  }

  /** A text that changes when anything in the description changes. */
  String content() {
    return reader.files().contentOf(description.root());
  }

  /** See {@link ApiReader#peek}. */
  @Nullable ApiValue peek(ApiValue from, String reference) {
    return reader.peek(from, reference);
  }

  /** The schema as it is written, or null if it can't be linked. */
  @Nullable Subschema link(ApiSchema schema) {
    return schemas.link(schema).value();
  }

  /**
   * Clients don't send {@code readOnly} properties, and the server doesn't send {@code writeOnly}
   * ones.
   */
  @Nullable Subschema sentBy(Sender sender, ApiSchema schema) {
    Subschema linked = link(schema);
    String hidingMark =
        switch (sender) {
          case CLIENT -> "readOnly";
          case SERVER -> "writeOnly";
          case EITHER -> null;
        };
    return linked == null
        ? null
        : projections
            .computeIfAbsent(
                sender,
                key ->
                    new SchemaProjection(
                        hidingMark,
                        new SchemaNormalizer(assertFormats, policy, sender, flaws)::normalize))
            .of(linked);
  }

  /** The same for a schema whose problems nobody has asked for. */
  @Nullable Subschema checkedAndSentBy(Sender sender, ApiSchema schema) {
    problemsOf(schema);
    return sentBy(sender, schema);
  }

  /** A text that two schemas share if they are written alike, with all that they refer to. */
  String textOf(ApiSchema schema) {
    return schema instanceof ApiSchema.Unsupported unsupported
        ? unsupported.format() + reader.files().contentOf(schema.at())
        : "";
  }
}

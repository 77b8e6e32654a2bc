package dev.jsongate.compat.api;

import dev.jsongate.apispec.ApiSchemas;
import dev.jsongate.apispec.SchemaProjection;
import dev.jsongate.apispec.model.ApiDescription;
import dev.jsongate.apispec.model.ApiSchema;
import dev.jsongate.apispec.model.Sender;
import dev.jsongate.apispec.read.ApiReader;
import dev.jsongate.apispec.read.ReadProblem;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.Subschema;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One version of a description, with its schemas as each side sends them. */
final class ApiVersion {
  private final ApiReader reader;
  private final ApiDescription description;
  private final ApiSchemas schemas;
  private final ComparedClauses clauses;
  private final Map<Sender, SchemaProjection> projections = new EnumMap<>(Sender.class);

  ApiVersion(SchemaFile file, SchemaLoader loader, Limits limits) {
    this.reader = new ApiReader(file.document(), file.uri(), loader.store(), limits);
    this.description = reader.read();
    this.schemas = new ApiSchemas(description, loader);
    this.clauses = new ComparedClauses(loader.options().assertFormats());
  }

  ApiDescription description() {
    return description;
  }

  /** The references outside schemas that lead nowhere, or to a file that isn't fetched. */
  List<Finding> unreadParts() {
    return Stream.concat(deadReferences().stream(), reader.notFetched().stream()).toList();
  }

  List<Finding> deadReferences() {
    return reader.problems().stream().map(ReadProblem::finding).toList();
  }

  /** Why a schema fails to load. Its invalid keywords are then no part of {@link #sentBy}. */
  List<Finding> problemsOf(ApiSchema schema) {
    List<Finding> problems = schemas.problemsOf(schema);
    clauses.exclude(problems);
    return problems;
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
            .computeIfAbsent(sender, key -> new SchemaProjection(hidingMark, clauses::of))
            .of(linked);
  }

  /** A text that two schemas share if they are written alike, with all that they refer to. */
  String textOf(ApiSchema schema) {
    return schema instanceof ApiSchema.Unsupported unsupported
        ? unsupported.format() + reader.contentOf(schema.at())
        : "";
  }
}

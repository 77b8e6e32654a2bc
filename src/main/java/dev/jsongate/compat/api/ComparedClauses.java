package dev.jsongate.compat.api;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Finding;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The clauses of a schema that are compared. The specifications spell binary and Base64 data
 * differently, and these get the same clauses, so that moving to a newer specification is no
 * change.
 */
final class ComparedClauses {
  private final boolean assertFormats;
  private final Set<Span> invalid = new LinkedHashSet<>();

  ComparedClauses(boolean assertFormats) {
    this.assertFormats = assertFormats;
  }

  /** Excludes the keywords at which these findings stand, since they have no meaning. */
  void exclude(List<Finding> problems) {
    problems.stream().map(Finding::span).filter(Objects::nonNull).forEach(invalid::add);
  }

  Collection<Clause> of(Subschema schema) {
    List<Clause> clauses = new ArrayList<>(schema.clauses());
    clauses.removeIf(clause -> isInvalid(schema, clause));
    if (schema.node() instanceof JsonObject written && !written.has("$ref")) {
      Member encoding = written.member("contentEncoding");
      if (assertFormats
          && "base64".equals(written.string("contentEncoding"))
          && schema.clause(Keyword.FORMAT) == null) {
        clauses.add(implied(Keyword.FORMAT, requireNonNull(encoding), "byte"));
      }
      Member binary = written.member(written.has("type") ? "type" : "contentMediaType");
      if (binary != null && schema.clause(Keyword.TYPE) == null) {
        clauses.addAll(
            isBinary(written) ? List.of(implied(Keyword.TYPE, binary, "string")) : List.of());
      }
    }
    return clauses;
  }

  /** Whether the schema describes raw bytes, in the way of any specification. */
  static boolean isBinary(JsonValue schema) {
    return schema instanceof JsonObject written
        && ("binary".equals(written.string("format"))
            || "file".equals(written.string("type"))
            || (written.has("contentMediaType") && !written.has("type")));
  }

  private boolean isInvalid(Subschema schema, Clause clause) {
    if (invalid.isEmpty() || clause.keyword().holds() != Keyword.Holds.ASSERTION) {
      return false;
    }
    Span value = schema.span(clause.source().value());
    return invalid.stream()
        .anyMatch(
            error ->
                value.start() <= error.start()
                    && error.end() <= value.end()
                    && error.source().equals(value.source()));
  }

  private static Clause implied(Keyword keyword, Member source, String value) {
    return new Clause(keyword, source, JsonString.of(value), List.of(), Map.of());
  }
}

package dev.jsongate.apispec;

import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.Values;
import java.util.Collection;
import java.util.Set;

/** The formats that only API descriptions assert: {@code int32}, {@code int64} and {@code byte}. */
final class ApiFormats {
  private static final Set<String> NAMES = Set.of("int32", "int64", "byte");

  private ApiFormats() {}

  /** The clauses of a schema that don't come from such a format. */
  static Collection<Clause> otherClauses(Subschema schema) {
    return schema.clauses().stream()
        .filter(
            clause ->
                !clause.source().name().equals("format")
                    || !NAMES.contains(Values.text(clause.source().value())))
        .toList();
  }
}

package dev.jsongate.schema.evaluate;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Finding;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds references that come back to where they started without stepping into the value. */
public final class Loops {
  private final Set<Subschema> cleared = new HashSet<>();

  static Finding finding(Subschema schema, Clause clause) {
    return SchemaRules.LOOP
        .at(
            schema.span(clause),
            "this leads back to a schema that is already being applied to the same value")
        .withHelp(
            "a schema can refer to itself only from inside a keyword such as properties or items");
  }

  /**
   * A loop that every value would run into, from this schema on. Others show only with a document.
   */
  public Optional<Finding> from(Subschema schema) {
    return Optional.ofNullable(search(schema, new HashSet<>()));
  }

  private @Nullable Finding search(Subschema schema, Set<Subschema> path) {
    if (cleared.contains(schema)) {
      return null;
    }
    path.add(schema);
    for (Clause clause : schema.clauses()) {
      for (Subschema next :
          clause.keyword().isConjunct() || clause.keyword() == Keyword.NOT
              ? clause.schemas()
              : List.<Subschema>of()) {
        Finding loop = path.contains(next) ? lastWritten(schema, clause, path) : search(next, path);
        if (loop != null) {
          return loop;
        }
      }
    }
    path.remove(schema);
    cleared.add(schema);
    return null;
  }

  /** Whichever schema of a loop the search starts from, it is reported at the same reference. */
  private static Finding lastWritten(Subschema schema, Clause clause, Set<Subschema> path) {
    Predicate<Keyword> through = keyword -> keyword.isConjunct() || keyword == Keyword.NOT;
    return path.stream()
        .filter(each -> each.clause(Keyword.REF) != null && schema.reach(through).contains(each))
        .max(
            Comparator.comparing((Subschema each) -> each.resource().file().uri())
                .thenComparingInt(each -> each.node().start()))
        .map(each -> finding(each, requireNonNull(each.clause(Keyword.REF))))
        .orElseGet(() -> finding(schema, clause));
  }
}

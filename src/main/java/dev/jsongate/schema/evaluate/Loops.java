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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds references that lead back to their start without descending into the value. */
public final class Loops {
  private final Set<Subschema> cleared = ConcurrentHashMap.newKeySet();

  static Finding finding(Subschema schema, Clause clause) {
    return SchemaRules.LOOP
        .at(
            schema.span(clause),
            "this reference leads back to a schema that is already being applied to the same value")
        .withHelp(
            "a schema can refer to itself only from inside a keyword such as properties or items");
  }

  /**
   * The loop that every value would enter, if there is one. Other loops are found only when a
   * document reaches them.
   */
  public List<Finding> from(Subschema schema) {
    for (Clause clause : schema.clauses()) {
      if (alwaysApplies(clause.keyword())) {
        Finding loop = search(schema, new HashSet<>());
        return loop == null ? List.of() : List.of(loop);
      }
    }
    return List.of();
  }

  private static boolean alwaysApplies(Keyword keyword) {
    return keyword.isConjunct() || keyword == Keyword.NOT;
  }

  private @Nullable Finding search(Subschema schema, Set<Subschema> path) {
    if (cleared.contains(schema)) {
      return null;
    }
    path.add(schema);
    for (Clause clause : schema.clauses()) {
      for (Subschema next :
          alwaysApplies(clause.keyword()) ? clause.schemas() : List.<Subschema>of()) {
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
    Set<Subschema> inLoop = new HashSet<>(schema.reach(Loops::alwaysApplies));
    return path.stream()
        .filter(each -> each.clause(Keyword.REF) != null && inLoop.contains(each))
        .max(
            Comparator.comparing((Subschema each) -> each.resource().file().uri())
                .thenComparingInt(each -> each.node().start()))
        .map(each -> finding(each, requireNonNull(each.clause(Keyword.REF))))
        .orElseGet(() -> finding(schema, clause));
  }
}

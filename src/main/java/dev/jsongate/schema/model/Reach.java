package dev.jsongate.schema.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** One breadth-first search of the graph. It finds each subschema once, the nearest first. */
public final class Reach {
  private final Set<Subschema> seen = new HashSet<>();
  private final List<Subschema> found = new ArrayList<>();

  Reach(Collection<Subschema> roots) {
    add(List.copyOf(roots));
  }

  /** The roots and all that they lead to. */
  public static List<Subschema> all(Collection<Subschema> roots) {
    return new Reach(roots).upTo(schema -> false);
  }

  /** A subschema that {@code isLast} is found, but not searched. */
  List<Subschema> upTo(Predicate<Subschema> isLast) {
    for (int i = 0; i < found.size(); i++) {
      if (!isLast.test(found.get(i))) {
        add(found.get(i).successors());
      }
    }
    return found;
  }

  List<Subschema> through(Predicate<Keyword> keywords) {
    for (int i = 0; i < found.size(); i++) {
      follow(found.get(i).clauses(), keywords);
    }
    return found;
  }

  private void follow(List<Clause> clauses, Predicate<Keyword> keywords) {
    for (int i = 0; i < clauses.size(); i++) {
      if (keywords.test(clauses.get(i).keyword())) {
        add(clauses.get(i).schemas());
      }
    }
  }

  private void add(List<Subschema> schemas) {
    for (int i = 0; i < schemas.size(); i++) {
      if (seen.add(schemas.get(i))) {
        found.add(schemas.get(i));
      }
    }
  }
}

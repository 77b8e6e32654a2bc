package dev.jsongate.compat.prover;

import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A graph of subschemas, with some keywords waived. The same subschema in two views is two nodes.
 */
final class View {
  private final Set<Waiver> waivers;
  private final Map<Subschema, Node> nodes = new HashMap<>();

  View(Set<Waiver> waivers) {
    this.waivers = waivers;
  }

  /** The node of a subschema; for one that only refers to another, that one's. */
  Node node(Subschema schema) {
    Node known = nodes.get(schema);
    if (known == null) {
      Clause only = schema.clauses().size() == 1 ? schema.clauses().iterator().next() : null;
      known = new Node(schema);
      // References that loop come back to this.
      nodes.put(schema, known);
      if (only != null
          && only.keyword().isConjunct()
          && only.schemas().size() == 1
          && !only.schema().isFalse()) {
        known = node(only.schema());
        nodes.put(schema, known);
      }
    }
    return known;
  }

  /** A subschema in a view. */
  final class Node {
    private final Subschema schema;
    private final List<Waiver> own;

    /** Nodes with the same number mean the same; see {@link StructuralEquivalence}. */
    int likeness = -1;

    private Node(Subschema schema) {
      this.schema = schema;
      this.own =
          waivers.isEmpty()
              ? List.of()
              : waivers.stream().filter(waiver -> waiver.schema().equals(schema)).toList();
    }

    Subschema schema() {
      return schema;
    }

    Node to(Subschema child) {
      return node(child);
    }

    boolean waives(Keyword keyword) {
      return !own.isEmpty() && own.contains(new Waiver(schema, keyword, null));
    }

    List<String> waivedNames(Keyword keyword) {
      return own.isEmpty()
          ? List.of()
          : own.stream()
              .filter(waiver -> waiver.keyword() == keyword)
              .map(Waiver::name)
              .filter(Objects::nonNull)
              .toList();
    }
  }
}

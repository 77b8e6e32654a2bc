package dev.jsongate.compat.prover;

import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonWriter;
import dev.jsongate.tree.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Numbers the nodes of some graphs so that those which say the same, at every depth, share a
 * number, and so a formula. Most changes touch little, and all that they don't touch then cancels
 * out.
 */
final class StructuralEquivalence {
  private StructuralEquivalence() {}

  /**
   * Starts from what each node says itself, and splits groups by their children until none splits.
   */
  static void number(List<View.Node> roots, Budget budget) {
    List<View.Node> nodes = new ArrayList<>();
    List<List<View.Node>> children = new ArrayList<>();
    Map<String, Integer> groups = new HashMap<>();
    for (Deque<View.Node> waiting = new ArrayDeque<>(roots); !waiting.isEmpty(); ) {
      View.Node node = waiting.remove();
      if (node.likeness < 0) {
        budget.step();
        List<View.Node> own = new ArrayList<>();
        node.likeness = groups.computeIfAbsent(describe(node, own), text -> groups.size());
        nodes.add(node);
        children.add(own);
        waiting.addAll(own);
      }
    }
    int count = groups.size();
    for (int before = 0; count > before; ) {
      before = count;
      budget.lookups(2L * nodes.size());
      count = split(nodes, children);
    }
  }

  private static int split(List<View.Node> nodes, List<List<View.Node>> children) {
    Map<List<Integer>, Integer> groups = new HashMap<>();
    int[] numbers = new int[nodes.size()];
    for (int i = 0; i < numbers.length; i++) {
      List<Integer> signature = new ArrayList<>(children.get(i).size() + 1);
      signature.add(nodes.get(i).likeness);
      for (View.Node child : children.get(i)) {
        signature.add(child.likeness);
      }
      numbers[i] = groups.computeIfAbsent(signature, key -> groups.size());
    }
    for (int i = 0; i < numbers.length; i++) {
      nodes.get(i).likeness = numbers[i];
    }
    return groups.size();
  }

  private static String describe(View.Node node, List<View.Node> children) {
    Subschema schema = node.schema();
    StringBuilder text = new StringBuilder(schema.isFalse() ? "false" : "");
    for (Clause clause : schema.clauses()) {
      Keyword keyword = clause.keyword();
      text.append('\n')
          .append(keyword)
          .append(node.waives(keyword))
          .append(node.waivedNames(keyword).size())
          .append(' ')
          .append(clause.schemas().size());
      if (keyword.holds() == Keyword.Holds.ASSERTION) {
        text.append(' ').append(Values.key(clause.value()));
      } else if (keyword.holds() == Keyword.Holds.MAP) {
        new TreeMap<>(clause.named())
            .forEach(
                (name, child) -> {
                  text.append(JsonWriter.quote(name));
                  children.add(node.to(child));
                });
      } else {
        text.append(
            keyword == Keyword.CONTAINS && schema.draft() == Draft.DRAFT_2020_12
                ? " evaluates"
                : "");
        clause.schemas().forEach(child -> children.add(node.to(child)));
      }
      node.waivedNames(keyword).forEach(name -> text.append(JsonWriter.quote(name)));
    }
    return text.toString();
  }
}

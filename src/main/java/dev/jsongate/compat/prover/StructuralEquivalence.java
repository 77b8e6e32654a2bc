package dev.jsongate.compat.prover;

import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonWriter;
import dev.jsongate.tree.Values;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers subschemas so that those which say the same, at every depth, share a number, and so a
 * formula. Most changes touch little, and all that they don't touch then cancels out.
 */
public final class StructuralEquivalence {
  /** A long chain needs a round for each link. Past this many visits, nothing shares a number. */
  private static final long MOST_VISITS = 20_000_000;

  private final Map<Subschema, Integer> numbers = new HashMap<>();

  /** Numbers all that the roots lead to. Any other subschema gets a number of its own. */
  public StructuralEquivalence(Collection<Subschema> roots) {
    List<Subschema> schemas = new ArrayList<>();
    roots.forEach(root -> indexOf(root, schemas));
    List<int[]> children = new ArrayList<>();
    List<Integer> first = new ArrayList<>();
    Map<String, Integer> groups = new HashMap<>();
    for (int i = 0; i < schemas.size(); i++) {
      List<Subschema> own = new ArrayList<>();
      first.add(groups.computeIfAbsent(describe(schemas.get(i), own), text -> groups.size()));
      children.add(own.stream().mapToInt(child -> indexOf(child, schemas)).toArray());
    }
    int[] group = refine(first.stream().mapToInt(Integer::intValue).toArray(), children);
    numbers.replaceAll((schema, index) -> group[index]);
  }

  public int numberOf(Subschema schema) {
    Integer known = numbers.get(schema);
    return known != null
        ? known
        : numbers.computeIfAbsent(resolve(schema), added -> numbers.size());
  }

  /** What a subschema stands for if it only refers to another one, and else null. */
  public static @Nullable Subschema target(Subschema schema) {
    Clause only = schema.clauses().size() == 1 ? schema.clauses().get(0) : null;
    return only != null && only.keyword().isConjunct() && only.schemas().size() == 1
        ? only.schema()
        : null;
  }

  /** The end of a chain of {@link #target targets}. */
  public static Subschema resolve(Subschema schema) {
    if (target(schema) == null) {
      return schema;
    }
    Subschema end = schema;
    Set<Subschema> seen = new HashSet<>();
    for (Subschema next = target(end); next != null && seen.add(end); next = target(end)) {
      end = next;
    }
    return end;
  }

  private int indexOf(Subschema schema, List<Subschema> schemas) {
    return numbers.computeIfAbsent(
        resolve(schema),
        added -> {
          schemas.add(added);
          return schemas.size() - 1;
        });
  }

  /** Splits the groups by the groups of their children, until none splits. */
  private static int[] refine(int[] first, List<int[]> children) {
    int[] group = first;
    int count = 0;
    for (long visits = 0; visits < MOST_VISITS; visits += group.length) {
      Map<IntBuffer, Integer> signatures = new HashMap<>(2 * count);
      int[] finer = new int[group.length];
      for (int i = 0; i < group.length; i++) {
        int[] own = children.get(i);
        int[] signature = new int[own.length + 1];
        for (int child = 0; child < own.length; child++) {
          signature[child] = group[own[child]];
        }
        signature[own.length] = group[i];
        finer[i] = signatures.computeIfAbsent(IntBuffer.wrap(signature), key -> signatures.size());
      }
      if (signatures.size() == count) {
        return finer;
      }
      count = signatures.size();
      group = finer;
    }
    return IntStream.range(0, group.length).toArray();
  }

  /** What a subschema says itself. Its children are added to the list. */
  private static String describe(Subschema schema, List<Subschema> children) {
    StringBuilder text = new StringBuilder(schema.isFalse() ? "false" : "");
    for (Clause clause : schema.clauses()) {
      Keyword keyword = clause.keyword();
      text.append('\n').append(keyword).append(' ').append(clause.schemas().size());
      if (keyword.holds() == Keyword.Holds.ASSERTION) {
        text.append(clause.name()).append(' ').append(Values.key(clause.value()));
      } else if (keyword.holds() == Keyword.Holds.MAP) {
        new TreeMap<>(clause.named())
            .forEach(
                (name, child) -> {
                  text.append(JsonWriter.quote(name));
                  children.add(child);
                });
      } else {
        boolean evaluates = keyword == Keyword.CONTAINS && schema.draft() == Draft.DRAFT_2020_12;
        text.append(evaluates ? " evaluates" : "");
        children.addAll(clause.schemas());
      }
    }
    return text.toString();
  }
}

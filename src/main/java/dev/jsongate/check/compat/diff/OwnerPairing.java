package dev.jsongate.check.compat.diff;

import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.StructuralEquivalence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds which subschema of an old conjunction became which subschema of a new one. */
final class OwnerPairing {
  private final StructuralEquivalence equivalence;
  private final Map<Subschema, Subschema> partners = new LinkedHashMap<>();
  private final Set<Subschema> taken = new HashSet<>();

  private OwnerPairing(StructuralEquivalence equivalence) {
    this.equivalence = equivalence;
  }

  static Map<Subschema, Subschema> of(
      Conjunction older, Conjunction newer, StructuralEquivalence equivalence) {
    OwnerPairing pairing = new OwnerPairing(equivalence);
    pairing.pair(older.roots(), newer.roots());
    return pairing.partners;
  }

  private void pair(List<Subschema> older, List<Subschema> newer) {
    int[] indexes =
        older.isEmpty() || newer.isEmpty()
            ? new int[0]
            : SubschemaPairing.of(older, newer, equivalence);
    for (int i = 0; i < indexes.length; i++) {
      if (indexes[i] != SubschemaPairing.NONE) {
        pair(older.get(i), newer.get(indexes[i]));
      }
    }
  }

  private void pair(Subschema older, Subschema newer) {
    // Keywords that were moved behind a reference are still the same subschema.
    Subschema oldOwner =
        conjunctsOf(newer).isEmpty() && !newer.isTrue()
            ? StructuralEquivalence.resolve(older)
            : older;
    Subschema newOwner =
        conjunctsOf(older).isEmpty() && !older.isTrue()
            ? StructuralEquivalence.resolve(newer)
            : newer;
    if (!partners.containsKey(oldOwner) && taken.add(newOwner)) {
      partners.put(oldOwner, newOwner);
      pair(conjunctsOf(oldOwner), conjunctsOf(newOwner));
    }
  }

  private static List<Subschema> conjunctsOf(Subschema schema) {
    List<Subschema> conjuncts = new ArrayList<>(schema.children(Keyword.ALL_OF));
    conjuncts.addAll(schema.referenced());
    return conjuncts;
  }
}

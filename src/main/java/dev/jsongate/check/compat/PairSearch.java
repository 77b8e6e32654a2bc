package dev.jsongate.check.compat;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.compat.breaks.BreakFinder;
import dev.jsongate.check.compat.breaks.BreakQuery;
import dev.jsongate.check.compat.breaks.Inclusion;
import dev.jsongate.check.compat.contract.Contracts;
import dev.jsongate.check.compat.contract.Conventions;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.check.compat.contract.PartSchemas;
import dev.jsongate.check.compat.diff.DiffNode;
import dev.jsongate.check.compat.diff.SchemaDiff;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.check.compat.versions.SchemaPair;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.prover.Policy;
import dev.jsongate.schema.prover.Prover;
import dev.jsongate.schema.prover.StructuralEquivalence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs the diff and the prover on all parts of one pair. */
final class PairSearch {
  /** The result for one part in one direction. */
  record PartResult(
      PartSchemas schemas,
      DiffNode root,
      Comparison.Direction direction,
      Side rejecting,
      Inclusion inclusion) {
    Part part() {
      return schemas.part();
    }

    boolean isComplete() {
      return inclusion.undecided() == null && !inclusion.isCutShort();
    }
  }

  private final SchemaDiff diff;
  private final Set<Part> advisory;

  /** The operations that use a component decide whether its edits break. */
  private final BitSet editsOfOperations = new BitSet();

  private final Map<PartSchemas, DiffNode> roots = new LinkedHashMap<>();
  private final Map<Side, BreakFinder> finders = new EnumMap<>(Side.class);

  PairSearch(Contracts contracts, Policy policy, Validator validator, Limits limits) {
    StructuralEquivalence equivalence =
        new StructuralEquivalence(
            contracts.schemas().stream()
                .flatMap(part -> Stream.of(part.older(), part.newer()))
                .toList());
    Prover prover = new Prover(validator, policy, limits, equivalence);
    this.diff = new SchemaDiff(equivalence);
    // A definition comes before those that use it, since they have all of its edits and more.
    contracts.schemas().stream()
        .map(part -> Map.entry(part, diff.compare(part.older(), part.newer())))
        .sorted(
            Comparator.comparingInt(
                root ->
                    root.getKey().part().role().isEmpty()
                        ? root.getValue().reachableEdits().cardinality()
                        : 0))
        .forEach(root -> roots.put(root.getKey(), root.getValue()));
    this.advisory = contracts.advisory();
    roots.forEach(
        (schemas, root) -> {
          if (!schemas.part().role().isEmpty() && !advisory.contains(schemas.part())) {
            editsOfOperations.or(root.reachableEdits());
          }
        });
    for (Side side : Side.values()) {
      finders.put(side, new BreakFinder(diff, prover, validator, side, limits));
    }
  }

  SchemaDiff diff() {
    return diff;
  }

  Map<PartSchemas, DiffNode> roots() {
    return roots;
  }

  List<PartResult> run(
      SchemaPair pair,
      List<Comparison.Direction> directions,
      History history,
      Acceptances.OfSchema accepted) {
    List<PartResult> results = new ArrayList<>();
    Map<Side, Function<Part, BitSet>> ignored = new EnumMap<>(Side.class);
    for (Comparison.Direction direction : directions) {
      roots.forEach(
          (schemas, root) -> {
            Side rejecting =
                (direction == Comparison.Direction.BACKWARD) != schemas.reversed()
                    ? Side.NEW
                    : Side.OLD;
            BitSet unwanted =
                (BitSet)
                    ignored
                        .computeIfAbsent(
                            rejecting, side -> history.reportedEarlier(pair, diff, side))
                        .apply(schemas.part())
                        .clone();
            if (advisory.contains(schemas.part())) {
              unwanted.or(editsOfOperations);
            }
            Inclusion inclusion =
                requireNonNull(finders.get(rejecting))
                    .find(
                        queryOf(schemas, root, rejecting),
                        unwanted,
                        accepted.patterns(schemas.part()));
            results.add(new PartResult(schemas, root, direction, rejecting, inclusion));
          });
    }
    return results;
  }

  private static BreakQuery queryOf(PartSchemas schemas, DiffNode root, Side rejecting) {
    Conventions conventions = schemas.conventions();
    return new BreakQuery(
        root,
        conventions.excused(root.in(rejecting.other()), root.in(rejecting)),
        edit -> conventions.toleration(edit, rejecting) != null);
  }
}

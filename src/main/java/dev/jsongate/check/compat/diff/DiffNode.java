package dev.jsongate.check.compat.diff;

import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the two versions say about the same value. The nodes form a graph that may have cycles. */
public final class DiffNode {
  private final Subschema older;
  private final Subschema newer;

  final List<Link> links = new ArrayList<>();
  final List<DiffNode> parents = new ArrayList<>(1);

  /** The edits of this node itself. */
  final List<Edit> edits = new ArrayList<>(0);

  /** The numbers of the edits in this node and in all that it leads to. */
  final BitSet reachable = new BitSet(0);

  /** The edit that stands for the whole node, if it has one. */
  @Nullable Edit whole;

  /** Whether a comparison starts here. */
  boolean isRoot;

  private @Nullable List<Link.Nested> nested;

  DiffNode(Subschema older, Subschema newer) {
    this.older = older;
    this.newer = newer;
  }

  public Subschema in(Side side) {
    return side.of(older, newer);
  }

  /** A version's subschema, with all that must hold with it. */
  public MergedView allIn(Side side) {
    return MergedView.always(in(side));
  }

  /** The numbers of the edits in this node and in all that it leads to. */
  public BitSet reachableEdits() {
    return (BitSet) reachable.clone();
  }

  /** Whether a version surely allows no property of this name. */
  public boolean forbidsIn(Side side, String name) {
    return in(side).conjuncts().stream()
        .anyMatch(
            owner ->
                owner.children(Keyword.ADDITIONAL_PROPERTIES).stream().anyMatch(Subschema::isFalse)
                    && owner.clause(Keyword.PATTERN_PROPERTIES) == null
                    && !owner.named(Keyword.PROPERTIES).containsKey(name));
  }

  /** Whether a version has a keyword that forbids other properties. */
  public boolean isClosedIn(Side side) {
    return allIn(side)
        .children(Keyword.ADDITIONAL_PROPERTIES, Keyword.UNEVALUATED_PROPERTIES)
        .stream()
        .anyMatch(Subschema::isFalse);
  }

  public boolean reaches(Edit edit) {
    return reachable.get(edit.number());
  }

  /** The links to its children. Ask only once the versions are lined up. */
  List<Link.Nested> nestedLinks() {
    if (nested == null) {
      nested =
          links.stream()
              .filter(Link.Nested.class::isInstance)
              .map(Link.Nested.class::cast)
              .toList();
    }
    return nested;
  }

  List<Link.Nested> linksTo(DiffNode child) {
    return nestedLinks().stream().filter(link -> link.child().equals(child)).toList();
  }
}

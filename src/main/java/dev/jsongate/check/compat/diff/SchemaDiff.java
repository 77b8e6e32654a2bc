package dev.jsongate.check.compat.diff;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.schema.prover.StructuralEquivalence;
import dev.jsongate.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The graph that lines up the subschemas of two versions, with the edits between them. */
public final class SchemaDiff {
  /** Unrelated schemas can pair each subschema with many. Further nodes are compared as a whole. */
  private static final int MOST_NODES = 200_000;

  /** How often in a row a schema may be looked for inside an alternative. */
  private static final int MOST_ALIGNMENTS = 4;

  private record Key(
      List<Subschema> older, List<Subschema> newer, List<Annotations.Difference> annotations) {}

  private record Pending(DiffNode node, Key key, int alignments) {}

  private final StructuralEquivalence equivalence;
  private final ToIntFunction<Subschema> numberWithAnnotations;
  private final Map<Key, DiffNode> nodes = new HashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Map<Edit.Identity, Edit> byIdentity = new HashMap<>();
  private final List<Edit> edits = new ArrayList<>();
  private final List<DiffNode> unannounced = new ArrayList<>();
  private final BitSet annotations = new BitSet();
  private int alignments;

  public SchemaDiff(StructuralEquivalence equivalence) {
    this.equivalence = equivalence;
    this.numberWithAnnotations = equivalence.refinedBy(Annotations::textOf);
  }

  /** Compares two subschemas. Calls share the nodes and edits of all that they both lead to. */
  public DiffNode compare(Subschema older, Subschema newer) {
    alignments = 0;
    DiffNode root = nodeOf(List.of(older), List.of(newer));
    root.isRoot = true;
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      expand(next);
      unannounced.add(next.node());
    }
    announce();
    return root;
  }

  /** All edits so far, by their numbers. */
  public List<Edit> edits() {
    return Collections.unmodifiableList(edits);
  }

  /** The numbers of the edits below a node that can change which documents are valid. */
  public BitSet constrainingEdits(DiffNode node) {
    BitSet numbers = node.reachableEdits();
    numbers.andNot(annotations);
    return numbers;
  }

  /** The numbers of the edits in and below the properties that a version declares at these keys. */
  public BitSet editsOfProperties(Side side, Set<Span> keys) {
    BitSet numbers = new BitSet();
    for (DiffNode node : nodes.values()) {
      for (Link link : node.reachable.isEmpty() ? List.<Link>of() : node.links) {
        if (link.in(side).stream()
            .anyMatch(own -> own.keyword() == Keyword.PROPERTIES && keys.contains(own.span()))) {
          if (link instanceof Link.Nested nested) {
            numbers.or(nested.child().reachable);
          } else if (link instanceof Link.Edited edited) {
            numbers.set(edited.edit().number());
          }
        }
      }
    }
    return numbers;
  }

  /** The edit that stands for all of a node, for a break that no other edit explains. */
  public Edit wholeOf(DiffNode node) {
    if (node.whole == null) {
      markWhole(node, Edit.Type.LAYOUT);
      unannounced.add(node);
      announce();
    }
    return requireNonNull(node.whole);
  }

  StructuralEquivalence equivalence() {
    return equivalence;
  }

  DiffNode child(DiffNode parent, List<Subschema> older, List<Subschema> newer) {
    DiffNode child = nodeOf(older, newer);
    child.parents.add(parent);
    parent.reachable.or(child.reachable);
    return child;
  }

  private DiffNode nodeOf(List<Subschema> older, List<Subschema> newer) {
    List<Annotations.Difference> differences =
        Annotations.compare(Conjunction.of(older), Conjunction.of(newer));
    Key key = followReferences(new Key(older, newer, differences));
    DiffNode node = nodes.get(key);
    if (node == null) {
      node = new DiffNode(SchemaBuilder.allOf(key.older()), SchemaBuilder.allOf(key.newer()));
      nodes.put(key, node);
      if (!isUnchanged(key)) {
        pending.add(new Pending(node, key, alignments));
      }
    }
    return node;
  }

  /** Most subschemas have no edit at any depth, and need not be lined up. */
  private boolean isUnchanged(Key key) {
    return key.annotations().isEmpty()
        && key.older().size() == 1
        && key.newer().size() == 1
        && numberWithAnnotations.applyAsInt(key.older().get(0))
            == numberWithAnnotations.applyAsInt(key.newer().get(0));
  }

  /** Follows references that both versions have, so that their uses share one node. */
  private Key followReferences(Key start) {
    Key key = start;
    for (Set<Key> seen = new HashSet<>();
        key.older().size() == 1 && key.newer().size() == 1 && seen.add(key); ) {
      Subschema older = StructuralEquivalence.target(key.older().get(0));
      Subschema newer = StructuralEquivalence.target(key.newer().get(0));
      if (older == null || newer == null || isRedirected(key)) {
        break;
      }
      key = new Key(List.of(older), List.of(newer), key.annotations());
    }
    return key;
  }

  /** Whether a reference now leads to another definition, while both are in both versions. */
  private boolean isRedirected(Key key) {
    Subschema older = key.older().get(0);
    Subschema newer = key.newer().get(0);
    return key.older().size() + key.newer().size() == 2
        && StructuralEquivalence.target(older) != null
        && StructuralEquivalence.target(newer) != null
        && existsBeside(older, newer)
        && existsBeside(newer, older)
        && !areEquivalent(key);
  }

  /** Whether the pointer in one subschema's reference also exists in the other's target file. */
  private static boolean existsBeside(Subschema referring, Subschema other) {
    String reference = referring.text("$ref");
    Subschema target = other.child(Keyword.REF);
    String pointer = reference == null ? "" : Uris.fragment(reference);
    return target != null
        && pointer.startsWith("/")
        && Pointers.find(target.resource().root(), pointer) != null
        && !pointer.equals(Uris.fragment(requireNonNull(other.text("$ref"))));
  }

  private boolean areEquivalent(Key key) {
    return numbers(key.older()).equals(numbers(key.newer()));
  }

  private Set<Integer> numbers(List<Subschema> schemas) {
    return schemas.stream().map(equivalence::numberOf).collect(Collectors.toSet());
  }

  private void expand(Pending next) {
    DiffNode node = next.node();
    Key key = next.key();
    Conjunction older = Conjunction.of(key.older());
    Conjunction newer = Conjunction.of(key.newer());
    alignments = 0;
    if (older.isFalse() && newer.isFalse()) {
      return;
    }
    if (older.isFalse() || newer.isFalse() || isRedirected(key) || isNewReference(older, newer)) {
      markWhole(node, Edit.Type.REPLACEMENT);
    } else if (nodes.size() > MOST_NODES) {
      if (!areEquivalent(key)) {
        markWhole(node, Edit.Type.REPLACEMENT);
      }
    } else if (next.alignments() == MOST_ALIGNMENTS || !compareAligned(next, older, newer)) {
      new NodeComparer(this, node, older, newer).compare();
      key.annotations().forEach(difference -> addAnnotation(node, difference));
      if ((older.isLayered() || newer.isLayered()) && !areEquivalent(key)) {
        markWhole(node, Edit.Type.LAYOUT);
      }
    }
  }

  /** Whether one version allows anything where the other has references. */
  private static boolean isNewReference(Conjunction older, Conjunction newer) {
    return older.constraints().isEmpty() != newer.constraints().isEmpty()
        && (older.constraints().isEmpty()
            ? newer.has(Keyword::isConjunct) && !older.has(Keyword::isConjunct)
            : older.has(Keyword::isConjunct) && !newer.has(Keyword::isConjunct));
  }

  /** Compares a schema with the alternative that it became, or that it came from. */
  private boolean compareAligned(Pending next, Conjunction older, Conjunction newer) {
    Choices.Aligned wrapped = Choices.align(older, newer);
    Choices.Aligned aligned = wrapped != null ? wrapped : Choices.align(newer, older);
    if (aligned == null) {
      return false;
    }
    Conjunction bare = Conjunction.of(List.of(aligned.bare()));
    Conjunction choice = Conjunction.of(List.of(aligned.choice()));
    alignments = next.alignments() + 1;
    new NodeComparer(
            this, next.node(), wrapped != null ? bare : choice, wrapped != null ? choice : bare)
        .compare();
    return true;
  }

  private void addAnnotation(DiffNode node, Annotations.Difference difference) {
    Edit edit =
        edit(
            node,
            Edit.Type.ANNOTATION,
            difference.older(),
            difference.newer(),
            side -> node.in(side).span());
    annotations.set(edit.number());
  }

  private void markWhole(DiffNode node, Edit.Type type) {
    node.whole = edit(node, type, null, null, side -> headOf(node.in(side)));
  }

  private static Span headOf(Subschema schema) {
    return schema.clauses().stream()
        .filter(clause -> clause.keyword().isConjunct())
        .findFirst()
        .map((Clause clause) -> schema.span(clause))
        .orElse(schema.span());
  }

  /**
   * Adds an edit to a node. It is the same edit as in any other node where it is written so.
   *
   * @param gap where the edit stands in a version that has no constraint
   */
  Edit edit(
      DiffNode node,
      Edit.Type type,
      @Nullable Constraint older,
      @Nullable Constraint newer,
      Function<Side, Span> gap) {
    Span at = newer == null ? gap.apply(Side.NEW) : newer.span();
    Span before = older == null ? gap.apply(Side.OLD) : older.span();
    Constraint any = newer != null ? newer : older;
    boolean isRemoval = newer == null && older != null;
    Edit.Identity identity =
        new Edit.Identity(
            type,
            any == null ? "" : any.key(),
            isRemoval ? positionOf(before) : formerMeaning(node, older, newer),
            isRemoval ? "" : positionOf(at));
    Edit edit = byIdentity.get(identity);
    if (edit == null) {
      edit = new Edit(edits.size(), identity, node, older, newer, at, before);
      byIdentity.put(identity, edit);
      edits.add(edit);
    }
    if (edit.nodes.add(node)) {
      node.edits.add(edit);
    }
    return edit;
  }

  /** What stood in place of a new line. Where that was the same, the line is the same edit. */
  private String formerMeaning(
      DiffNode node, @Nullable Constraint older, @Nullable Constraint newer) {
    if (older == null) {
      return newer != null ? "" : "#" + equivalence.numberOf(node.in(Side.OLD));
    }
    if (older.child() != null) {
      return "#" + equivalence.numberOf(older.schema());
    }
    // The two bounds of an integer format are one keyword.
    return Values.key(older.key().isEmpty() ? older.clause().source().value() : older.value())
        + older.clause().source().name();
  }

  private static String positionOf(Span span) {
    return span.source().name() + ":" + span.start();
  }

  /** Passes the edits of the new nodes on to all nodes that lead to them. */
  private void announce() {
    unannounced.forEach(node -> node.edits.forEach(edit -> node.reachable.set(edit.number())));
    Deque<DiffNode> changed = new ArrayDeque<>();
    Set<DiffNode> queued = new HashSet<>();
    for (DiffNode node : unannounced) {
      if (!node.reachable.isEmpty() && queued.add(node)) {
        changed.addFirst(node);
      }
    }
    unannounced.clear();
    while (!changed.isEmpty()) {
      DiffNode node = changed.remove();
      queued.remove(node);
      for (DiffNode parent : node.parents) {
        int known = parent.reachable.cardinality();
        parent.reachable.or(node.reachable);
        if (parent.reachable.cardinality() > known && queued.add(parent)) {
          changed.add(parent);
        }
      }
    }
  }
}

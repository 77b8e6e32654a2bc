package dev.jsongate.check.compat.breaks;

import static dev.jsongate.document.tree.Lists.concat;

import dev.jsongate.check.compat.diff.DiffNode;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.EditKinds;
import dev.jsongate.check.compat.diff.SchemaBuilder;
import dev.jsongate.check.compat.diff.SchemaDiff;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.check.compat.diff.Trail;
import dev.jsongate.check.compat.diff.Variants;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.PointerPattern;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.Prover;
import dev.jsongate.schema.prover.SearchResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edits because of which one version rejects documents of the other. For a
 * counterexample, it finds the fewest edits that must be undone for the document to be accepted.
 * With those undone it searches again, until the prover shows that no counterexample is left.
 */
public final class BreakFinder {
  /** An edit, and the counterexample for which it was blamed. */
  record Blamed(Edit edit, JsonValue counterexample, Trail trail) {}

  private final SchemaDiff diff;
  private final Prover prover;
  private final Validator validator;
  private final Side rejecting;
  private final Variants variants;
  private final OccurrenceFinder occurrences;
  private final int mostBreaks;

  /** The edits that were blamed in any search, which all count for the one limit. */
  private final Set<Edit> counted = new HashSet<>();

  /** The tolerated ones among them, which have a count of their own. */
  private final Set<Edit> tolerated = new HashSet<>();

  public BreakFinder(
      SchemaDiff diff, Prover prover, Validator validator, Side rejecting, Limits limits) {
    this.diff = diff;
    this.prover = prover;
    this.validator = validator;
    this.rejecting = rejecting;
    this.variants = new Variants(diff, rejecting);
    this.occurrences = new OccurrenceFinder(prover, validator, variants, rejecting);
    this.mostBreaks = limits.of(Limit.BREAKS);
  }

  /**
   * Compares the two versions at a node.
   *
   * @param ignored the edits whose breaks are not wanted; they still count for the verdict
   * @param accepted the places that are accepted, each of which is looked at
   */
  public Inclusion find(BreakQuery query, BitSet ignored, List<PointerPattern> accepted) {
    DiffNode root = query.root();
    SearchResult first = query.search(prover, rejecting, root.in(rejecting));
    BitSet undone = (BitSet) ignored.clone();
    BitSet innocent = new BitSet();
    List<Blamed> blamed = new ArrayList<>();
    SearchResult result =
        first instanceof SearchResult.Proof || ignored.isEmpty() ? first : search(query, undone);
    JsonValue shown = first instanceof SearchResult.Counterexample found ? found.document() : null;
    boolean isCutShort = false;
    while (!isCutShort && result instanceof SearchResult.Counterexample found) {
      shown = shown == null ? found.document() : shown;
      Trail trail = new Trail(root, found.document());
      List<Edit> causes = causesOf(found.document(), trail, root, undone);
      for (Edit edit : causes) {
        Blamed guilty = confirmed(new Blamed(edit, found.document(), trail), query, undone);
        if (guilty == null) {
          innocent.set(edit.number());
        } else if (isListed(edit, query)) {
          blamed.add(guilty);
        } else if (query.isTolerated().test(edit)) {
          // Enough of these are listed, and the others need no search each.
          diff.edits().stream()
              .filter(query.isTolerated())
              .forEach(each -> undone.set(each.number()));
        } else {
          isCutShort = true;
        }
      }
      causes.forEach(edit -> undone.set(edit.number()));
      result = isCutShort ? result : search(query, undone);
    }
    if (shown == null && first instanceof SearchResult.Undecided && !ignored.isEmpty()) {
      result = first;
    }
    undone.andNot(innocent);
    return new Inclusion(
        shown,
        blamed.stream().map(each -> occurrences.of(each, query, undone, accepted)).toList(),
        result instanceof SearchResult.Undecided undecided ? undecided : null,
        isCutShort);
  }

  private boolean isListed(Edit edit, BreakQuery query) {
    Set<Edit> listed = query.isTolerated().test(edit) ? tolerated : counted;
    return listed.contains(edit) || (listed.size() < mostBreaks && listed.add(edit));
  }

  /**
   * Undoing one edit can make a {@code oneOf} overlap with what another edit added to it. That edit
   * is innocent, unless undoing it alone makes the real version accept some document.
   */
  private @Nullable Blamed confirmed(Blamed blamed, BreakQuery query, BitSet undone) {
    DiffNode root = query.root();
    Edit edit = blamed.edit();
    if (undone.isEmpty() || !mayOverlapOnlyInVariant(blamed, root)) {
      return blamed;
    }
    SearchResult alone = searchAlone(edit, query);
    if (alone instanceof SearchResult.Counterexample found) {
      Trail trail = new Trail(root, found.document());
      return trail.visitsOf(edit).isEmpty() ? blamed : new Blamed(edit, found.document(), trail);
    }
    return alone instanceof SearchResult.Proof ? null : blamed;
  }

  private boolean mayOverlapOnlyInVariant(Blamed blamed, DiffNode root) {
    Edit edit = blamed.edit();
    return blamed.trail().visitsOf(edit).stream()
            .allMatch(visit -> EditKinds.onlyLoosens(edit, visit.place(), rejecting))
        && validator.blame(root.in(rejecting), blamed.counterexample()).stream()
            .noneMatch(blame -> blame.kind() == Blame.Kind.OVERLAP);
  }

  /** Searches for a counterexample that undoing only this edit would fix. */
  private SearchResult searchAlone(Edit edit, BreakQuery query) {
    DiffNode root = query.root();
    return query.search(
        prover,
        rejecting,
        SchemaBuilder.onlyIf(variants.without(root, edit.asSet()), root.in(rejecting)));
  }

  private SearchResult search(BreakQuery query, BitSet undone) {
    return query.search(prover, rejecting, variants.without(query.root(), undone));
  }

  /**
   * Further edits that, undone together, make the version accept a document. None can be spared. Of
   * more than can be listed, it gives only the first.
   */
  private List<Edit> causesOf(JsonValue document, Trail trail, DiffNode root, BitSet undone) {
    Function<BitSet, Subschema> without = variants.within(root, trail.nodes());
    Predicate<List<Edit>> suffice =
        edits -> {
          BitSet more = (BitSet) undone.clone();
          edits.forEach(edit -> more.set(edit.number()));
          return prover.accepts(without.apply(more), document);
        };
    // A property that the document lacks is no cause, and a wide object has many of those.
    Set<String> keys = keysIn(document).collect(Collectors.toSet());
    List<Edit> candidates =
        trail.edits().stream()
            .filter(edit -> edit.keyword() != Keyword.PROPERTIES || keys.contains(edit.key()))
            .filter(edit -> edit.type() != Edit.Type.ANNOTATION && !undone.get(edit.number()))
            .toList();
    List<Edit> written =
        candidates.stream().filter(edit -> edit.type() != Edit.Type.LAYOUT).toList();
    for (List<Edit> enough : List.of(written, candidates)) {
      List<Edit> fewest =
          suffice.test(enough) ? fewest(List.of(), enough, suffice, mostBreaks + 1L) : List.of();
      if (!fewest.isEmpty()) {
        return fewest;
      }
    }
    return List.of(diff.wholeOf(root));
  }

  /**
   * The part of {@code open} that is needed beside the {@code kept} edits. It halves the list,
   * since a document may reach hundreds of edits, and keeps the innermost of those that would each
   * do. It stops when it has found the {@code most}.
   */
  private static List<Edit> fewest(
      List<Edit> kept, List<Edit> open, Predicate<List<Edit>> suffice, long most) {
    if (open.isEmpty() || most == 0 || suffice.test(kept)) {
      return List.of();
    }
    if (open.size() == 1) {
      return open;
    }
    List<Edit> inner = open.subList(open.size() / 2, open.size());
    List<Edit> outer = fewest(concat(kept, inner), open.subList(0, open.size() / 2), suffice, most);
    return concat(outer, fewest(concat(kept, outer), inner, suffice, most - outer.size()));
  }

  private static Stream<String> keysIn(JsonValue value) {
    return Stream.concat(
        value instanceof JsonObject object ? object.names().stream() : Stream.empty(),
        Values.children(value).stream().flatMap(BreakFinder::keysIn));
  }
}

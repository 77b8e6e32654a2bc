package dev.jsongate.check.compat.breaks;

import dev.jsongate.check.compat.diff.DiffNode;
import dev.jsongate.check.compat.diff.DocumentPlace;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.Places;
import dev.jsongate.check.compat.diff.SchemaBuilder;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.check.compat.diff.Trail;
import dev.jsongate.check.compat.diff.Variants;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.PointerPattern;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Replacements;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.Prover;
import dev.jsongate.schema.prover.SearchResult;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the places at which an edit breaks. Each place gets a counterexample of its own. */
final class OccurrenceFinder {
  /** The places that are confirmed for one edit, in all parts of a file together. */
  private static final int MOST_PLACES = 50;

  private final Prover prover;
  private final Validator validator;
  private final Variants variants;
  private final Side rejecting;
  private final Map<Edit, Integer> confirmed = new HashMap<>();

  /** One large counterexample may show all the breaks at a node. */
  private final Map<DiffNode, IdentityHashMap<JsonValue, List<Blame>>> blames = new HashMap<>();

  /**
   * Whether a search for a counterexample without other breaks has failed, so none is tried again.
   */
  private boolean isAloneUndecided;

  OccurrenceFinder(Prover prover, Validator validator, Variants variants, Side rejecting) {
    this.prover = prover;
    this.validator = validator;
    this.variants = variants;
    this.rejecting = rejecting;
  }

  /** The {@code undone} edits are all that break, or are ignored. */
  Break of(
      BreakFinder.Blamed blamed, BreakQuery query, BitSet undone, List<PointerPattern> accepted) {
    Edit edit = blamed.edit();
    Search search = new Search(query, undone, edit);
    Occurrence first = search.inCounterexample(blamed);
    int room = Math.max(1, MOST_PLACES - confirmed.getOrDefault(edit, 0));
    Places places = Places.of(query.root(), edit, accepted, room);
    Map<List<String>, Occurrence> found = new LinkedHashMap<>();
    for (DocumentPlace place : places.all()) {
      Occurrence there = place.steps().equals(first.place().steps()) ? first : search.at(place);
      if (there != null) {
        found.put(place.steps(), there);
      }
    }
    found.putIfAbsent(first.place().steps(), first);
    confirmed.merge(edit, found.size(), Integer::sum);
    return new Break(
        edit,
        blamed.counterexample(),
        found.values().stream()
            .sorted(Comparator.comparingInt(each -> each.place().steps().size()))
            .toList(),
        places.isComplete() && !search.isUndecided,
        places.hasMoreUnmatched() || (search.isUndecided && !places.unmatched().isEmpty()));
  }

  private final class Search {
    private final BreakQuery query;
    private final DiffNode root;
    private final BitSet undone;
    private final Edit edit;
    private boolean isUndecided;

    Search(BreakQuery query, BitSet undone, Edit edit) {
      this.query = query;
      this.root = query.root();
      this.undone = undone;
      this.edit = edit;
    }

    /** The occurrence that the counterexample shows, which may reach the edit at several places. */
    Occurrence inCounterexample(BreakFinder.Blamed blamed) {
      JsonValue document = blamed.counterexample();
      List<Trail.Visit> visits = blamed.trail().visitsOf(edit);
      Trail.Visit culprit =
          visits.stream()
              .filter(
                  visit -> visits.size() == 1 || !prover.accepts(onlyAt(visit.place()), document))
              .findFirst()
              .orElse(visits.get(0));
      Occurrence alone = showsOnlyThisBreak(document) ? null : withoutOtherBreaks(culprit.place());
      return alone != null ? alone : occurrence(culprit, document);
    }

    private boolean showsOnlyThisBreak(JsonValue document) {
      return prover.accepts(variants.without(root, edit.asSet()), document);
    }

    /** A counterexample that no other edit rejects is easier to read, but there may be none. */
    private @Nullable Occurrence withoutOtherBreaks(DocumentPlace place) {
      if (isAloneUndecided) {
        return null;
      }
      SearchResult result =
          search(SchemaBuilder.onlyIf(variants.without(root, edit.asSet()), onlyAt(place)));
      isAloneUndecided = result instanceof SearchResult.Undecided;
      return occurrenceIn(result, place);
    }

    private SearchResult search(Subschema variant) {
      return query.search(prover, rejecting, variant);
    }

    @Nullable Occurrence at(DocumentPlace place) {
      if (isUndecided) {
        return null;
      }
      SearchResult result = search(onlyAt(place));
      isUndecided = result instanceof SearchResult.Undecided;
      return occurrenceIn(result, place);
    }

    private @Nullable Occurrence occurrenceIn(SearchResult result, DocumentPlace place) {
      if (!(result instanceof SearchResult.Counterexample found)) {
        return null;
      }
      Trail trail = new Trail(root, found.document());
      return trail.visitsOf(edit).stream()
          .filter(visit -> visit.place().steps().equals(place.steps()))
          .findFirst()
          .map(visit -> occurrence(visit, found.document()))
          .orElse(null);
    }

    private Subschema onlyAt(DocumentPlace place) {
      return variants.onlyAt(root, undone, edit, place);
    }

    private Occurrence occurrence(Trail.Visit visit, JsonValue document) {
      return new Occurrence(
          visit.place(),
          visit.pointer(),
          document,
          lostValues(visit, document),
          blames(visit, document),
          innerBreaks(visit, document));
    }

    private List<InnerBreak> innerBreaks(Trail.Visit visit, JsonValue document) {
      if (edit.subschemasIn(rejecting).isEmpty() || visit.place().indirection() != null) {
        return List.of();
      }
      Subschema variant = onlyAt(visit.place());
      return new InnerBreaks(edit, rejecting, visit)
          .find(
              document,
              found -> validator.blame(root.in(rejecting), found),
              satisfied -> search(SchemaBuilder.onlyIf(satisfied, variant)));
    }

    /** Another alternative may still allow a value that a list has lost, so each one is tried. */
    private List<JsonValue> lostValues(Trail.Visit visit, JsonValue document) {
      List<JsonValue> candidates = edit.valuesOnlyIn(rejecting.other());
      if (candidates.isEmpty() || visit.place().indirection() != null) {
        return List.of();
      }
      Subschema variant = query.orExcused(onlyAt(visit.place()));
      List<String> steps = Pointers.steps(visit.pointer());
      return candidates.stream()
          .filter(
              value -> {
                JsonValue other = Replacements.at(document, steps, value);
                return prover.accepts(root.in(rejecting.other()), other)
                    && !prover.accepts(variant, other)
                    && !prover.accepts(root.in(rejecting), other);
              })
          .toList();
    }

    /** A counterexample may show other breaks too, and what is said about those doesn't count. */
    private List<Blame> blames(Trail.Visit visit, JsonValue document) {
      List<Blame> all =
          blames
              .computeIfAbsent(root, node -> new IdentityHashMap<>())
              .computeIfAbsent(document, key -> validator.blame(root.in(rejecting), key));
      return showsOnlyThisBreak(document)
          ? all
          : all.stream().filter(blame -> concerns(blame, visit)).toList();
    }

    private boolean concerns(Blame blame, Trail.Visit visit) {
      Keyword keyword = blame.clause() == null ? null : blame.clause().keyword();
      if (keyword == Keyword.ANY_OF || keyword == Keyword.ONE_OF || keyword == Keyword.NOT) {
        return Pointers.isWithin(visit.pointer(), blame.pointer());
      }
      List<String> steps = Pointers.steps(blame.pointer());
      List<String> own = visit.place().stepsOf(edit);
      return Pointers.isWithin(blame.pointer(), visit.pointer())
          && ((edit.hasSubschema() && !edit.steps().isEmpty())
              ? new PointerPattern(own)
                  .matches(steps.subList(0, Math.min(own.size(), steps.size())))
              : keyword == edit.keywordIn(rejecting)
                  && (edit.hasSubschema() || new PointerPattern(own).matches(steps)));
    }
  }
}

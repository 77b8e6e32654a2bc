package dev.jsongate.check.compat;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.compat.api.ApiCompatRules;
import dev.jsongate.check.compat.breaks.Break;
import dev.jsongate.check.compat.breaks.InnerBreak;
import dev.jsongate.check.compat.breaks.Occurrence;
import dev.jsongate.check.compat.contract.CompatRules;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.check.compat.diff.DocumentPlace;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.SchemaBuilder;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.check.compat.diff.Trail;
import dev.jsongate.check.compat.versions.SchemaPair;
import dev.jsongate.check.compat.versions.SchemaSources;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.PointerPattern;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.BaselineAlias;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys under which a baseline of the first release holds a break. That release knew no edits.
 * It recorded the pointer and the keyword at which the validator rejects a counterexample, then
 * ignored that keyword and searched again. So one entry may stand for several of today's breaks:
 *
 * <ul>
 *   <li>those that reject the same value, as a new {@code type} and a new {@code enum} do;
 *   <li>those that one keyword of a shared definition causes at other places;
 *   <li>those inside an {@code anyOf} or {@code oneOf}.
 * </ul>
 *
 * <p>It also recorded a break again in each later version of a family.
 *
 * <p>The second release recorded some changes of an API under rules that have since been divided.
 */
final class OldBaselineKeys {
  /** One way in which entries can hold the finding of an edit. */
  private record Candidate(Edit edit, BaselineAlias alias) {}

  private static final Map<String, List<Rule>> FORMER_RULES =
      Map.of(
          ApiCompatRules.NEW_PROPERTY.id(),
          List.of(CompatRules.BREAKING),
          ApiCompatRules.REMOVED_ERROR.id(),
          List.of(CompatRules.BREAKING),
          ApiCompatRules.REMOVED_DEPRECATED.id(),
          List.of(
              CompatRules.BREAKING,
              CompatRules.REMOVED,
              CompatRules.PROPERTY_REMOVED,
              ApiCompatRules.REMOVED_PARAMETER,
              ApiCompatRules.REMOVED_HEADER));

  private final SchemaSources sources;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<BaselineAlias> hidingNothing = new LinkedHashSet<>();

  OldBaselineKeys(SchemaSources sources) {
    this.sources = sources;
  }

  void add(SchemaPair pair, PairSearch.PartResult result) {
    // The first release compared neither definitions nor the operations of an API.
    if (result.part().equals(Part.ROOT)) {
      KeysOfPair keys = new KeysOfPair(pair, result);
      result.inclusion().breaks().forEach(keys::add);
    }
  }

  /** The {@code findings} are by the identity of their change. */
  List<BaselineAlias> aliases(Map<Object, Finding> findings) {
    Set<BaselineAlias> aliases = new LinkedHashSet<>(hidingNothing);
    for (Candidate candidate : candidates) {
      Finding finding = findings.get(candidate.edit().identity());
      Path file = finding == null ? null : finding.file();
      if (finding != null && file != null && finding.is(CompatRules.BREAKING)) {
        BaselineAlias.Target target =
            new BaselineAlias.Target(
                CompatRules.BREAKING.id(),
                Locations.relative(sources.module(), file),
                requireNonNull(finding.pointer()),
                requireNonNull(finding.subject()));
        aliases.add(candidate.alias().hiding(target));
      }
    }
    findings.values().forEach(finding -> aliases.addAll(underFormerRules(finding)));
    return List.copyOf(aliases);
  }

  /** A subject starts with a direction only if the change counted as a break. */
  private List<BaselineAlias> underFormerRules(Finding finding) {
    Path file = finding.file();
    String subject = finding.subject();
    String pointer = finding.pointer();
    List<Rule> former = FORMER_RULES.get(finding.rule().id());
    if (former == null || file == null || subject == null || pointer == null) {
      return List.of();
    }
    String path = Locations.relative(sources.module(), file);
    BaselineAlias.Keys keys = keys(Stream.of(pointer), Stream.of(subject, "backward: " + subject));
    BaselineAlias.Target target =
        new BaselineAlias.Target(finding.rule().id(), path, pointer, subject);
    return former.stream()
        .map(rule -> new BaselineAlias(rule.id(), List.of(path), List.of(keys), target))
        .toList();
  }

  private void keepFromBeingStale(List<Path> files, List<BaselineAlias.Keys> required) {
    if (!files.isEmpty()) {
      hidingNothing.add(alias(files, required));
    }
  }

  private BaselineAlias alias(List<Path> files, List<BaselineAlias.Keys> required) {
    return new BaselineAlias(
        CompatRules.BREAKING.id(),
        files.stream().map(file -> Locations.relative(sources.module(), file)).toList(),
        required,
        null);
  }

  /** What the first release ignored once it had recorded it. */
  private record Cause(Subschema schema, @Nullable Keyword keyword, @Nullable String property) {
    static Cause of(Blame blame) {
      return new Cause(
          blame.schema(), keywordOf(blame), blame.kind() == Blame.Kind.OTHER ? null : blame.name());
    }
  }

  private record Rejection(JsonValue value, Cause cause) {}

  private static @Nullable Keyword keywordOf(Blame blame) {
    Clause clause = blame.clause();
    return clause == null ? null : clause.keyword();
  }

  /** The keys of the breaks of one pair in one direction. */
  private final class KeysOfPair {
    private final SchemaPair pair;
    private final PairSearch.PartResult result;
    private final Map<JsonValue, List<Blame>> blames = new HashMap<>();
    private final Map<String, List<Rejection>> rejectionsByPointer = new HashMap<>();
    private final Map<Cause, Set<String>> pointersByCause = new HashMap<>();

    KeysOfPair(SchemaPair pair, PairSearch.PartResult result) {
      this.pair = pair;
      this.result = result;
      for (Break found : result.inclusion().breaks()) {
        for (Blame blame : blames.computeIfAbsent(found.firstCounterexample(), this::validate)) {
          addPointers(blame, found.occurrences().get(0), found.edit());
        }
        for (Occurrence occurrence : found.occurrences()) {
          occurrence.blames().forEach(blame -> addPointers(blame, occurrence, found.edit()));
        }
      }
    }

    private List<Blame> validate(JsonValue document) {
      List<Blame> all =
          sources.validator().get().blame(result.root().in(result.rejecting()), document);
      for (Blame blame : all) {
        JsonValue value = Pointers.find(document, blame.pointer());
        if (value != null) {
          rejectionsByPointer
              .computeIfAbsent(blame.pointer(), pointer -> new ArrayList<>())
              .add(new Rejection(value, Cause.of(blame)));
        }
      }
      return all;
    }

    private void addPointers(Blame blame, Occurrence occurrence, Edit edit) {
      pointersByCause
          .computeIfAbsent(Cause.of(blame), cause -> new LinkedHashSet<>())
          .addAll(pointersOf(blame, occurrence.generalize(blame.pointer(), edit)));
    }

    private List<Blame> firstBlames(Break found) {
      return requireNonNull(blames.get(found.firstCounterexample()));
    }

    void add(Break found) {
      List<Path> files = filesOf(found);
      Occurrence first = found.occurrences().get(0);
      List<Trail.Visit> alternatives =
          new Trail(result.root(), first.counterexample()).alternativesAround(first.pointer());
      for (List<BaselineAlias.Keys> required :
          List.of(List.of(ofEdit(found)), ofCounterexample(found), ofChoices(alternatives))) {
        if (!required.isEmpty()) {
          candidates.add(new Candidate(found.edit(), alias(files, required)));
          keepFromBeingStale(pair.later(), required);
        }
      }
      BaselineAlias.Keys consequences = consequencesOf(found, alternatives);
      if (!consequences.pointers().isEmpty()) {
        keepFromBeingStale(files, List.of(consequences));
        keepFromBeingStale(pair.later(), List.of(consequences));
      }
    }

    private List<Path> filesOf(Break found) {
      Stream<Span> blamed =
          result.rejecting() == Side.OLD
              ? Stream.empty()
              : Stream.concat(
                      firstBlames(found).stream(),
                      found.occurrences().stream().flatMap(OldBaselineKeys::ownBlames))
                  .map(blame -> blame.schema().span());
      Stream<Path> edited =
          Stream.concat(Stream.of(found.edit().at()), blamed)
              .flatMap(span -> Stream.ofNullable(span.source().file()));
      return Stream.concat(Stream.of(pair.newer().file()), edited).distinct().toList();
    }

    /** An entry for the edited keyword, or for what the validator says because of it. */
    private BaselineAlias.Keys ofEdit(Break found) {
      Edit edit = found.edit();
      Set<String> pointers = new LinkedHashSet<>();
      for (Occurrence occurrence : found.occurrences()) {
        pointers.add(DocumentPlace.pointer(occurrence.place().stepsOf(edit)));
        for (Blame blame : occurrence.blames()) {
          pointers.addAll(pointersOf(blame, occurrence.generalize(blame.pointer(), edit)));
        }
        for (InnerBreak inner : occurrence.inner()) {
          pointers.addAll(pointersOf(inner.blame(), inner.steps()));
        }
        if (edit.in(Side.NEW) == null
            && edit.keyword() == Keyword.PROPERTIES
            && result.rejecting() == Side.OLD) {
          // A keyword that was removed from an object and from its properties was recorded once.
          pointers.add(DocumentPlace.pointer(occurrence.place().steps()));
        }
      }
      Stream<String> blamed =
          found.occurrences().stream().flatMap(OldBaselineKeys::ownBlames).map(this::subjectOf);
      return keys(
          pointers.stream()
              .map(
                  pointer ->
                      found.isComplete()
                          ? pointer
                          : PointerPattern.endingLike(Pointers.steps(pointer))),
          Stream.concat(Stream.of(subjectOf(edit.keywordIn(result.rejecting()))), blamed));
    }

    /**
     * An entry for each value that is rejected in the first counterexample. One would not do, since
     * a new break may show in the same document as a recorded one.
     */
    private List<BaselineAlias.Keys> ofCounterexample(Break found) {
      Map<String, Set<Cause>> byPointer = new LinkedHashMap<>();
      for (Blame blame : firstBlames(found)) {
        Set<Cause> causes =
            byPointer.computeIfAbsent(blame.pointer(), pointer -> new LinkedHashSet<>());
        causes.add(Cause.of(blame));
        causes.addAll(recordedInPlaceOf(blame));
      }
      return byPointer.values().stream().distinct().map(this::ofCauses).toList();
    }

    /** What is blamed at the same pointer for a value that this keyword rejects too. */
    private List<Cause> recordedInPlaceOf(Blame blame) {
      Clause clause = blame.clause();
      if (clause == null || blame.kind() != Blame.Kind.OTHER) {
        return List.of();
      }
      Subschema keyword = SchemaBuilder.keywordOf(blame.schema(), clause);
      return rejectionsByPointer.getOrDefault(blame.pointer(), List.of()).stream()
          .filter(other -> !sources.validator().get().accepts(keyword, other.value()))
          .map(Rejection::cause)
          .toList();
    }

    private BaselineAlias.Keys ofCauses(Set<Cause> causes) {
      return keys(
          causes.stream().flatMap(cause -> requireNonNull(pointersByCause.get(cause)).stream()),
          causes.stream().map(cause -> subjectOf(cause.keyword())));
    }

    /** An entry for an {@code anyOf} or {@code oneOf} that the edit is in. */
    private List<BaselineAlias.Keys> ofChoices(List<Trail.Visit> alternatives) {
      return alternatives.isEmpty()
          ? List.of()
          : List.of(
              keys(
                  alternatives.stream().flatMap(this::pointersOfChoice),
                  Stream.of(Keyword.ANY_OF, Keyword.ONE_OF).map(this::subjectOf)));
    }

    /** A choice was recorded at its value, or at a property that tells its alternatives apart. */
    private Stream<String> pointersOfChoice(Trail.Visit alternative) {
      String pointer = DocumentPlace.pointer(alternative.place().steps());
      return Stream.concat(
          Stream.of(pointer),
          alternative.node().allIn(result.rejecting()).clauses(Keyword.PROPERTIES).stream()
              .flatMap(clause -> clause.named().entrySet().stream())
              .filter(property -> MergedView.always(property.getValue()).has(Keyword::listsValues))
              .map(property -> Pointers.child(pointer, property.getKey())));
    }

    /**
     * With one keyword of a subschema ignored, the first release went on to record its others, and
     * those of other alternatives. Such entries hide nothing, but they are not stale.
     */
    private BaselineAlias.Keys consequencesOf(Break found, List<Trail.Visit> alternatives) {
      Stream<List<String>> subschemas =
          found.occurrences().stream()
              .filter(each -> found.edit().hasSubschema())
              .map(each -> each.place().stepsOf(found.edit()));
      return keys(
          Stream.concat(subschemas, alternatives.stream().map(visit -> visit.place().steps()))
              .map(steps -> DocumentPlace.pointer(steps) + "/**"),
          Stream.of(Keyword.values()).map(this::subjectOf));
    }

    private String subjectOf(Blame blame) {
      return subjectOf(keywordOf(blame));
    }

    private String subjectOf(@Nullable Keyword keyword) {
      return Words.of(result.direction()) + (keyword == null ? "" : " " + keyword.spelling());
    }
  }

  private static BaselineAlias.Keys keys(Stream<String> pointers, Stream<String> subjects) {
    return new BaselineAlias.Keys(pointers.distinct().toList(), subjects.distinct().toList());
  }

  private static Stream<Blame> ownBlames(Occurrence occurrence) {
    return Stream.concat(
        occurrence.blames().stream(), occurrence.inner().stream().map(InnerBreak::blame));
  }

  /** An unwanted property was recorded at its object, unless the other version declared it. */
  private static List<String> pointersOf(Blame blame, List<String> place) {
    String pointer = DocumentPlace.pointer(place);
    return blame.kind() == Blame.Kind.UNWANTED && blame.name() != null
        ? List.of(pointer, Pointers.parent(pointer))
        : List.of(pointer);
  }
}

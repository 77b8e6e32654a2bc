package dev.jsongate.check.compat;

import dev.jsongate.check.compat.api.ApiContracts;
import dev.jsongate.check.compat.changes.ChangeFindings;
import dev.jsongate.check.compat.changes.DetectedChange;
import dev.jsongate.check.compat.contract.CompatRules;
import dev.jsongate.check.compat.contract.Contracts;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.check.compat.contract.SchemaContracts;
import dev.jsongate.check.compat.versions.SchemaPair;
import dev.jsongate.check.compat.versions.SchemaSources;
import dev.jsongate.check.compat.versions.SchemaVersion;
import dev.jsongate.check.compat.versions.Version;
import dev.jsongate.finding.Change;
import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.Prover;
import dev.jsongate.schema.prover.StructuralEquivalence;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the pairs of a module, and gathers the results. */
final class SchemaComparer {
  private final CompatOptions options;
  private final SchemaSources sources;
  private final Acceptances acceptances;
  private final History history = new History();
  private final ChangeFindings changeFindings = new ChangeFindings();
  private final OldBaselineKeys oldKeys;
  private final List<Comparison> comparisons = new ArrayList<>();
  private final List<Changelog> changelogs = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  SchemaComparer(CompatOptions options, SchemaSources sources) {
    this.options = options;
    this.sources = sources;
    this.oldKeys = new OldBaselineKeys(sources);
    this.acceptances = new Acceptances(options.accepted());
  }

  void compare(SchemaPair pair) {
    Finding unparsable = syntaxErrorOfOldDescription(pair);
    if (unparsable != null) {
      acceptances.of(pair.newer().file()).markIncomplete();
      findings.add(unparsable);
      return;
    }
    Contracts contracts = contractsOf(pair);
    if (contracts == null) {
      acceptances.of(pair.newer().file()).markIncomplete();
      directions()
          .forEach(
              direction ->
                  comparisons.add(pair.comparison(direction, Comparison.Verdict.UNDECIDED, null)));
    } else {
      compare(pair, contracts);
    }
  }

  /** No client can have been made from a description that can't be parsed, so its fix passes. */
  private static @Nullable Finding syntaxErrorOfOldDescription(SchemaPair pair) {
    Subschema newer = pair.newer().link().orElse(null);
    if (newer == null
        || ApiSpecification.of(newer.node()) == null
        || pair.older().isCurrent()
        || pair.older().link().isPresent()) {
      return null;
    }
    return pair.older().load().findings().stream()
        .filter(cause -> cause.isIn(Family.SYNTAX))
        .findFirst()
        .map(cause -> CompatRules.hiddenByFlaw("this description", newer.span(), cause))
        .orElse(null);
  }

  private List<Comparison.Direction> directions() {
    return options.mode().directions();
  }

  /** Null if a version fails to load, which is then reported. */
  private @Nullable Contracts contractsOf(SchemaPair pair) {
    ApiContracts.Side oldApi = apiSideOf(pair.older());
    ApiContracts.Side newApi = apiSideOf(pair.newer());
    if (oldApi != null && newApi != null && ApiContracts.applyTo(oldApi, newApi)) {
      return new ApiContracts(
              newProver(), options.policy(), directions(), sources.limits(), sources.hasPassed())
          .of(oldApi, newApi);
    }
    Subschema newer = pair.newer().load().reportTo(findings);
    Outcome<Subschema> loaded = pair.older().load();
    Subschema older = loaded.value();
    if (pair.older().isCurrent()) {
      loaded.reportTo(findings);
    } else if (newer != null && older == null) {
      findings.add(
          new Obstacles(pair, newer.span(), sources)
              .oldFailsToLoad(Part.ROOT, loaded.findings().get(0)));
    }
    if (older == null || newer == null) {
      return null;
    }
    return new SchemaContracts(
            newProver(),
            directions().get(0),
            pair.older().loader().get(),
            pair.newer().loader().get())
        .of(older, newer);
  }

  private Prover newProver() {
    return new Prover(
        sources.validator().get(),
        options.policy(),
        sources.limits(),
        new StructuralEquivalence(List.of()));
  }

  private static ApiContracts.@Nullable Side apiSideOf(SchemaVersion version) {
    return version
        .link()
        .map(root -> new ApiContracts.Side(root.resource().file(), version.loader().get()))
        .orElse(null);
  }

  private void compare(SchemaPair pair, Contracts contracts) {
    PairSearch search =
        new PairSearch(contracts, options.policy(), sources.validator().get(), sources.limits());
    Acceptances.OfSchema accepted = acceptances.of(pair.newer().file());
    List<PairSearch.PartResult> results = search.run(pair, directions(), history, accepted);
    ChangeDetector detector =
        new ChangeDetector(pair, contracts, search, results, directions(), accepted);
    List<DetectedChange> changes = detector.changes();
    history.add(
        pair,
        results.stream().map(PairSearch.PartResult::part).collect(Collectors.toSet()),
        detector.safeEdits());
    String allowed = pair.allowed() != null ? pair.allowed() : newMajorVersion(pair, contracts);
    List<Change> entries =
        Stream.concat(changes.stream().map(DetectedChange::entry), unreadableChanges(contracts))
            .toList();
    boolean hasOlderChanges = pair.between() != null && !search.diff().edits().isEmpty();
    Changelog.Bump bump =
        hasOlderChanges && entries.isEmpty() ? Changelog.Bump.MINOR : Changelog.Bump.of(entries);
    Verdicts verdicts = new Verdicts(pair, contracts, results, changes, bump, allowed);
    directions().forEach(direction -> comparisons.add(verdicts.of(direction)));
    if (pair.between() == null || !changes.isEmpty()) {
      addChangelog(pair.older(), pair.newer().name(), pair.family(), entries);
    }
    if (!contracts.unreadable().isEmpty()
        || !results.stream().allMatch(PairSearch.PartResult::isComplete)) {
      accepted.markIncomplete();
    }
    findings.addAll(contracts.findings());
    if (allowed == null) {
      ChangeFindings.PairNames names =
          new ChangeFindings.PairNames(pair.older().label(), pair.newer().label(), pair.remedies());
      changes.forEach(change -> changeFindings.add(names, change));
      results.forEach(result -> oldKeys.add(pair, result));
      findings.addAll(new Obstacles(pair, contracts.at(), sources).of(contracts, results));
    }
  }

  /** What has changed and can't be compared may break, so it needs more than a patch. */
  private static Stream<Change> unreadableChanges(Contracts contracts) {
    return contracts.unreadable().stream()
        .map(Contracts.Unreadable::part)
        .filter(part -> !contracts.advisory().contains(part))
        .map(
            part ->
                new Change(
                    Change.Kind.CHANGED,
                    Change.Impact.BREAKING,
                    List.of(part.place("")),
                    (part.equals(Part.ROOT) ? "the file" : part.label())
                        + " has changed (not proved to be safe)"));
  }

  /** A file that is compared with its previous state may state its version itself. */
  private @Nullable String newMajorVersion(SchemaPair pair, Contracts contracts) {
    String older = contracts.oldVersion();
    String newer = contracts.newVersion();
    return older == null || newer == null || pair.older().isCurrent()
        ? null
        : Version.of(newer).whyItMayBreak(Version.of(older), options.majorBreaks());
  }

  private void addChangelog(
      SchemaVersion older, String newer, String family, List<Change> changes) {
    changelogs.add(
        new Changelog(
            older.name(),
            newer,
            family,
            merged(changes).stream()
                .sorted(Comparator.comparing(Change::impact).thenComparing(Change::kind))
                .toList()));
  }

  /** A generated schema repeats one edit in several definitions, and readers need it once. */
  private static Collection<Change> merged(List<Change> changes) {
    Map<List<Object>, Change> byText = new LinkedHashMap<>();
    for (Change change : changes) {
      byText.merge(
          List.of(change.kind(), change.impact(), change.message()),
          change,
          (first, next) ->
              new Change(
                  first.kind(),
                  first.impact(),
                  Stream.concat(first.places().stream(), next.places().stream())
                      .distinct()
                      .toList(),
                  first.message()));
    }
    return byText.values();
  }

  void addRemoved(SchemaVersion older) {

    boolean isAccepted = acceptances.of(older.file()).reasonFor(Part.ROOT) != null;
    Change.Impact impact = isAccepted ? Change.Impact.ACCEPTED : Change.Impact.BREAKING;
    String message = addWholeFile(older, Change.Kind.REMOVED, impact);
    if (!isAccepted) {
      findings.add(
          CompatRules.REMOVED
              .at(Span.wholeFile(older.file()), message)
              .withPointer("")
              .withHelp(
                  "restore it from "
                      + older.label()
                      + "; or, if nothing uses it any more, add its place / to <acceptedBreaks>"));
    }
  }

  /** The {@code absent} version names where the schema would have been. */
  void addNew(SchemaVersion absent) {
    addWholeFile(absent, Change.Kind.ADDED, Change.Impact.SAFE);
  }

  /** Adds the changelog of a schema that only one version has, and returns its message. */
  private String addWholeFile(SchemaVersion older, Change.Kind kind, Change.Impact impact) {
    String file = older.file().toString();
    String message =
        "the schema "
            + Locations.relative(sources.module(), older.file())
            + " was "
            + Words.of(kind);
    addChangelog(older, file, file, List.of(new Change(kind, impact, List.of("/"), message)));
    return message;
  }

  Compatibility.Result result(List<Finding> otherFindings) {
    Map<Object, Finding> ofChanges = changeFindings.findings();
    List<Finding> all = new ArrayList<>(otherFindings);
    all.addAll(findings);
    all.addAll(ofChanges.values());
    if (!comparisons.isEmpty()) {
      all.addAll(acceptances.unused(sources.share()));
    }
    return new Compatibility.Result(comparisons, changelogs, all, oldKeys.aliases(ofChanges));
  }
}

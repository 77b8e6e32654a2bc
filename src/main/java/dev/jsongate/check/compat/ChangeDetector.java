package dev.jsongate.check.compat;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.compat.changes.DetectedChange;
import dev.jsongate.check.compat.changes.Site;
import dev.jsongate.check.compat.contract.Contracts;
import dev.jsongate.check.compat.contract.Conventions;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.check.compat.contract.PartSchemas;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.EditKinds;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.check.compat.versions.SchemaPair;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Change;
import dev.jsongate.finding.Comparison;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns what was found in one pair into its changes, each with the places that it affects. */
final class ChangeDetector {
  private final SchemaPair pair;
  private final List<Edit> edits;
  private final StructureSites structure;
  private final BreakingSites breaking;
  private final SafeSites safe;
  private final Contracts contracts;
  private final Acceptances.OfSchema accepted;
  private final Map<Part, PartSchemas> parts = new HashMap<>();

  ChangeDetector(
      SchemaPair pair,
      Contracts contracts,
      PairSearch search,
      List<PairSearch.PartResult> results,
      List<Comparison.Direction> directions,
      Acceptances.OfSchema accepted) {
    this.pair = pair;
    this.contracts = contracts;
    this.accepted = accepted;
    this.edits = search.diff().edits();
    this.structure = new StructureSites(contracts.changes(), directions, accepted);
    this.breaking = new BreakingSites(results, contracts, accepted);
    this.safe = new SafeSites(search, results, breaking.edits(), accepted);
    contracts.schemas().forEach(schemas -> parts.put(schemas.part(), schemas));
  }

  List<Edit> safeEdits() {
    return edits.stream().filter(edit -> !breaking.edits().contains(edit)).toList();
  }

  /** Between distant versions, only the breaks that no other pair shows. */
  List<DetectedChange> changes() {
    boolean isNext = pair.between() == null;
    List<DetectedChange> changes = new ArrayList<>();
    for (DetectedChange change : isNext ? structure.changes() : List.<DetectedChange>of()) {
      Span before = change.kind() == Change.Kind.REMOVED ? change.before() : null;
      changes.add(withOrigin(change, requireNonNullElse(before, change.at()), ""));
    }
    for (Edit edit : edits) {
      if (breaking.edits().contains(edit)) {
        changes.add(changeOf(edit, breaking.of(edit)));
      } else if (isNext && edit.type() != Edit.Type.LAYOUT && !edit.isRedundant()) {
        safe.of(edit).ifPresent(found -> changes.add(changeOf(edit, found)));
      }
    }
    return changes;
  }

  private DetectedChange changeOf(Edit edit, EditSites found) {
    List<Site> sites =
        found.sites().stream()
            .map(site -> underConventions(site, edit))
            .sorted(
                Comparator.comparing((Site site) -> !isWrittenIn(site.part(), edit))
                    .thenComparingInt(site -> Pointers.steps(site.pointer()).size()))
            .toList();
    List<String> further =
        found.isComplete() ? List.of() : sites.stream().map(Site::pattern).distinct().toList();
    DetectedChange change =
        new DetectedChange(
            edit.identity(),
            EditKinds.of(edit, found.first()),
            edit.at(),
            edit.before(),
            edit.keyword() == Keyword.CUSTOM ? edit.key() : edit.keyword().spelling(),
            sites,
            further,
            found.isProved(),
            null);
    boolean isRemoval = edit.in(Side.NEW) == null && edit.in(Side.OLD) != null;
    // All names of one list stand at its keyword.
    String entry = edit.keyword() == Keyword.REQUIRED ? Pointers.child("", edit.key()) : "";
    return withOrigin(change, isRemoval ? edit.before() : edit.at(), entry);
  }

  private Site underConventions(Site site, Edit edit) {
    Conventions conventions = requireNonNull(parts.get(site.part())).conventions();
    List<String> place = Pointers.steps(site.pointer());
    Site ruled = site.under(conventions.ruling(edit, site.rule()));
    if (ruled.rule() == null) {
      return ruled;
    }
    return ruled
        .orAccepted(site.rule() == null ? accepted.reasonFor(site.part(), List.of(place)) : null)
        .orAccepted(conventions.exemption(place));
  }

  /** Names the edited line of a change that has a finding, since an entry may accept that. */
  private DetectedChange withOrigin(DetectedChange change, Span edited, String entry) {
    String origin =
        change.sites().stream().anyMatch(site -> site.rule() != null)
            ? contracts.origins().apply(edited)
            : null;
    if (origin == null) {
      return change;
    }
    String reason = accepted.reasonForOrigin(origin + entry);
    return change.with(
        origin + entry, change.sites().stream().map(site -> site.orAccepted(reason)).toList());
  }

  /** Whether the edited line is a part of a definition, and not only used by it. */
  private boolean isWrittenIn(Part part, Edit edit) {
    return requireNonNull(parts.get(part)).newer().span().contains(edit.at());
  }
}

package dev.jsongate.check.compat.api;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.jsongate.check.apispec.model.ApiDescription;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.apispec.read.ApiRules;
import dev.jsongate.check.apispec.structure.Misspellings;
import dev.jsongate.check.compat.contract.CompatRules;
import dev.jsongate.check.compat.contract.Contracts;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.document.tree.Document;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.prover.Policy;
import dev.jsongate.schema.prover.Prover;
import dev.jsongate.source.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads two versions of an API description into the form that is compared in the given directions.
 */
public record ApiContracts(
    Prover prover,
    Policy policy,
    List<Comparison.Direction> directions,
    Limits limits,
    Predicate<LocalDate> hasPassed) {
  /** One version of a file, and the loader of the files that it refers to. */
  public record Side(SchemaFile file, SchemaLoader loader) {
    private @Nullable ApiSpecification specification() {
      return ApiSpecification.of(file.document().root());
    }
  }

  /** Whether either version is an API description. */
  public static boolean applyTo(Side older, Side newer) {
    return older.specification() != null || newer.specification() != null;
  }

  /** What a new misspelling hides would be reported as removed, so it is the only finding. */
  public Contracts of(Side older, Side newer) {
    Contracts all = compare(older, older.file().document(), newer);
    boolean mayDiffer =
        !(all.changes().isEmpty() && all.schemas().isEmpty() && all.unreadable().isEmpty());
    Finding misspelling = mayDiffer ? newMisspelling(older, newer) : null;
    if (misspelling == null) {
      boolean breaks = all.changes().stream().anyMatch(change -> !change.breaks().isEmpty());
      List<Finding> inOld =
          breaks ? Misspellings.in(older.file(), older.loader().store(), limits) : List.of();
      return inOld.isEmpty()
          ? all
          : compare(
              older,
              FixedMisspellings.applyTo(older.file().document(), inOld, newer.file().document()),
              newer);
    }
    // Nothing is compared, so no rule level or baseline may let the build pass.
    List<Contracts.Unreadable> cause =
        List.of(new Contracts.Unreadable(Part.ROOT, misspelling.withTraits(), false));
    return new Contracts(
        all.at(),
        List.of(),
        List.of(),
        Set.of(),
        cause,
        List.of(),
        all.oldVersion(),
        all.newVersion(),
        all.origins());
  }

  private @Nullable Finding newMisspelling(Side older, Side newer) {
    if (whyUnreadable(older) != null || whyUnreadable(newer) != null) {
      return null;
    }
    List<Finding> inNew = Misspellings.in(newer.file(), newer.loader().store(), limits);
    List<Finding> inOld =
        inNew.isEmpty() ? List.of() : Misspellings.in(older.file(), older.loader().store(), limits);
    // A known misspelling may have moved, or have been copied to a new operation.
    Set<String> known =
        inOld.stream().map(found -> requireNonNull(found.span()).text()).collect(toSet());
    return inNew.stream()
        .filter(found -> !known.contains(requireNonNull(found.span()).text()))
        .findFirst()
        .orElse(null);
  }

  private Contracts compare(Side older, Document oldRoot, Side newer) {
    Versions<ApiVersion> versions =
        new Versions<>(
            new ApiVersion(oldRoot, older, policy, limits),
            new ApiVersion(newer.file().document(), newer, policy, limits));
    ApiDifferences differences = new ApiDifferences(versions, this);
    Versions<ApiDescription> descriptions = versions.map(ApiVersion::description);
    List<Finding> findings = new ArrayList<>();
    boolean isReadable = isReadable(older, newer, differences, findings);
    boolean isLibrary = descriptions.older().operations().isEmpty();
    ComponentComparer components = new ComponentComparer(differences, directions.get(0));
    if (isReadable) {
      new OperationComparer(differences).compareAll(descriptions.map(ApiDescription::operations));
      new BindingComparer(differences).compareProtocols();
    }
    if (isReadable && isLibrary) {
      components.compareLibrary();
    }
    Versions<List<ApiValue>> subtypes =
        isLibrary ? versions.map(version -> List.of()) : new SubtypeComparer(differences).compare();
    Versions<Usage> usage = versions.zip(subtypes, Usage::new);
    // The errors in unused components come later, and don't fail a comparison.
    findings.addAll(versions.newer().findings());
    if (isReadable && !isLibrary) {
      components.compareUnused(usage);
    }
    usage.newer().files().forEach(file -> Lifecycle.checkSunsets(file, file.root(), findings));
    Span at = descriptions.newer().root().childOrSelf("openapi", "swagger", "asyncapi").span();
    differences.flaws().forEach(flaw -> findings.add(CompatRules.hiddenByFlaw("a part", at, flaw)));
    return new Contracts(
        at,
        differences.schemas(),
        differences.changes(),
        differences.unused(),
        differences.unreadable(),
        findings,
        descriptions.older().version(),
        descriptions.newer().version(),
        span -> referenceTo(span, usage));
  }

  private static @Nullable String referenceTo(Span span, Versions<Usage> usage) {
    String inNew = usage.newer().referenceTo(span);
    return inNew != null ? inNew : usage.older().referenceTo(span);
  }

  private static boolean isReadable(
      Side older, Side newer, ApiDifferences differences, List<Finding> findings) {
    Versions<ApiVersion> versions = differences.versions();
    Finding inOld = whyUnreadable(older);
    Finding inNew = whyUnreadable(newer);
    if (inOld == null && inNew == null) {
      // What is behind a new dead reference would be reported as removed.
      return differences.canCompare(Part.ROOT, versions.map(ApiVersion::unreadParts));
    }
    Finding cause = inNew != null ? inNew : requireNonNull(inOld);
    if (versions.map(ApiVersion::content).differ()) {
      differences.addUnreadable(Part.ROOT, cause, inNew == null);
    } else {
      findings.add(cause);
    }
    return false;
  }

  private static @Nullable Finding whyUnreadable(Side side) {
    Document document = side.file().document();
    if (side.specification() == null) {
      return CompatRules.UNDECIDED.at(
          document.span(document.root()), "only one of the two versions is an API description");
    }
    return side.specification() == ApiSpecification.UNKNOWN
        ? ApiRules.unknownVersion(document)
        : null;
  }
}

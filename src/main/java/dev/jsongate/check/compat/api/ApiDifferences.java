package dev.jsongate.check.compat.api;

import dev.jsongate.check.apispec.model.ApiSchema;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.apispec.model.Sender;
import dev.jsongate.check.compat.contract.Contracts;
import dev.jsongate.check.compat.contract.Conventions;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.check.compat.contract.PartSchemas;
import dev.jsongate.check.compat.contract.StructureChange;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Change.Kind;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.prover.Policy;
import dev.jsongate.schema.prover.Prover;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what there is to compare in two versions of a description. */
final class ApiDifferences {
  private final Versions<ApiVersion> versions;
  private final UnchangedSchemas unchanged;
  private final ApiContracts options;
  private final List<StructureChange> changes = new ArrayList<>();
  private final List<PartSchemas> schemas = new ArrayList<>();
  private final List<Contracts.Unreadable> unreadable = new ArrayList<>();

  private final Set<Part> unused = new HashSet<>();
  private final Set<Finding> flaws = new LinkedHashSet<>();
  private Scope scope = Scope.PUBLIC;

  ApiDifferences(Versions<ApiVersion> versions, ApiContracts options) {
    this.options = options;
    this.versions = versions;
    this.unchanged = new UnchangedSchemas(versions);
  }

  Versions<ApiVersion> versions() {
    return versions;
  }

  Policy policy() {
    return options.policy();
  }

  Prover prover() {
    return options.prover();
  }

  Lifecycle lifecycle() {
    return new Lifecycle(options.hasPassed());
  }

  /** How many flaws of the old version are in one of its values. */
  long flawsIn(Document file, @Nullable JsonValue value) {
    return flaws().stream()
        .map(Finding::span)
        .filter(flaw -> value != null && flaw != null && file.span(value).contains(flaw))
        .count();
  }

  Scope scope() {
    return scope;
  }

  /** Runs a comparison whose changes are all in another scope. */
  void within(Scope inner, Runnable comparison) {
    Scope outer = scope;
    scope = inner;
    comparison.run();
    scope = outer;
  }

  void add(ApiChange change) {
    add(change.in(options.directions(), scope));
  }

  void add(StructureChange change) {
    note(change.part());
    changes.add(change);
  }

  /** Adds the removal of something that the old version may have deprecated, or not promised. */
  void addRemoval(ApiChange change, ApiValue removed) {
    within(scope.inside(removed), () -> add(change.under(lifecycle().ofRemoval(removed.value()))));
  }

  private void note(Part part) {
    if (scope.isUnused()) {
      unused.add(part);
    }
  }

  /** Notes that the {@code subject} became required, or optional. */
  void compareRequired(
      Part part,
      String subject,
      Sender sender,
      Versions<Boolean> required,
      Versions<ApiValue> at,
      String without) {
    if (required.differ()) {
      String message = subject + (required.newer() ? " is now required" : " is no longer required");
      add(
          ApiChange.restricted(
                  part, required.newer(), message, at.map(value -> value.childOrSelf("required")))
              .breakingReceiver(sender, required.newer(), without));
    }
  }

  /** Notes a change of a name or a place that both sides must agree on. */
  void compareNames(Part part, String subject, Versions<String> names, Versions<ApiValue> at) {
    if (names.differ()) {
      Versions<String> quoted = names.map(Words::quote);
      String message = subject + " changed from " + quoted.older() + " to " + quoted.newer();
      add(
          ApiChange.edited(part, Kind.CHANGED, message, at)
              .breakingItsUsers("a message that uses " + subject + " " + quoted.older()));
    }
  }

  /** The same for names that are written as they are. It needs both of them. */
  void compareNames(Part part, String subject, @Nullable ApiValue older, @Nullable ApiValue newer) {
    if (older != null && newer != null) {
      Versions<ApiValue> at = new Versions<>(older, newer);
      compareNames(part, subject, at.map(name -> Values.text(name.value())), at);
    }
  }

  /** Compares what an operation or a parameter promises about its future. */
  void compareLifecycle(Part part, String subject, Versions<ApiValue> at) {
    ApiChange sunset = ApiChange.ofMember(part, subject, at, Lifecycle.SUNSET);
    if (sunset != null) {
      boolean isShorter = !scope.isUnused() && Lifecycle.shortensNotice(at.map(ApiValue::value));
      add(isShorter ? sunset.orWarning(ApiCompatRules.CHANGED_SUNSET) : sunset);
    }
    String mark = Lifecycle.instability(at.newer().value());
    if (mark != null && scope.exemption() == null) {
      add(
          ApiChange.edited(
                  part,
                  Kind.CHANGED,
                  subject + " is now marked as " + mark,
                  at.map(value -> value.childOrSelf(Lifecycle.INTERNAL, Lifecycle.STABILITY)))
              .orWarning(ApiCompatRules.LOWERED_STABILITY));
    }
    if (at.newer().isTrue("deprecated") && !at.older().isTrue("deprecated")) {
      add(
          ApiChange.edited(
              part,
              Kind.DEPRECATED,
              subject + " is now deprecated",
              at.map(value -> value.childOrSelf("deprecated"))));
    }
  }

  /** Adds the schemas of data that the sender sends. */
  void compareSchemas(Part part, Sender sender, Versions<ApiSchema> written) {
    compareSchemas(part, sender, written, null);
  }

  /** The same for data that may be sent as {@code text}. */
  void compareSchemas(
      Part part, Sender sender, Versions<ApiSchema> written, @Nullable WireText text) {
    for (Sender each :
        sender == Sender.EITHER ? List.of(Sender.CLIENT, Sender.SERVER) : List.of(sender)) {
      addSchemas(part, each, written, text);
    }
  }

  /** Adds the schemas of a definition, which may be used in any direction. */
  void compareDefinitions(Part part, Versions<ApiSchema> written) {
    addSchemas(part, Sender.EITHER, written, null);
  }

  private void addSchemas(
      Part part, Sender sender, Versions<ApiSchema> written, @Nullable WireText text) {
    Versions<Subschema> linked = link(part, sender, written);
    if (linked != null) {
      boolean received = sender == Sender.SERVER;
      Conventions conventions = new ClientConventions(this, scope, linked.older(), received, text);
      schemas.add(new PartSchemas(part, linked.older(), linked.newer(), received, conventions));
    }
  }

  /** The schemas, or null if they can't be compared, or need not be. */
  private @Nullable Versions<Subschema> link(
      Part part, Sender sender, Versions<ApiSchema> written) {
    if (unchanged.contains(written)) {
      return null;
    }
    note(part);
    Versions<List<Finding>> problems = versions.zip(written, ApiVersion::problemsOf);
    if (written.older() instanceof ApiSchema.Unsupported
        || written.newer() instanceof ApiSchema.Unsupported) {
      if (versions.zip(written, ApiVersion::textOf).differ()) {
        boolean isOld = problems.newer().isEmpty();
        addUnreadable(part, (isOld ? problems.older() : problems.newer()).get(0), isOld);
      }
      return null;
    }
    if (!canCompare(part, problems)) {
      return null;
    }
    Subschema older = versions.older().sentBy(sender, written.older());
    Subschema newer = versions.newer().sentBy(sender, written.newer());
    if (older == null && newer != null) {
      flaws.addAll(problems.older());
    }
    return older == null || newer == null ? null : new Versions<>(older, newer);
  }

  /**
   * An error that both versions have is no change, and a flaw of the old version must not block its
   * fix, so the rest can still be compared. Any other error makes the part unreadable.
   */
  boolean canCompare(Part part, Versions<List<Finding>> problems) {
    StepwisePairing<Finding> same = new StepwisePairing<>(problems).by(ApiDifferences::textOf);
    boolean isOld = same.added().isEmpty();
    List<Finding> causes =
        isOld
            ? same.removed().stream().filter(problem -> !versions.older().isFlaw(problem)).toList()
            : same.added();
    if (!causes.isEmpty()) {
      addUnreadable(part, causes.get(0), isOld);
    }
    if (causes.isEmpty() && part.equals(Part.ROOT)) {
      flaws.addAll(same.removed());
    }
    return causes.isEmpty();
  }

  /** The flaws of the old version behind which nothing could be compared. */
  Set<Finding> flaws() {
    return flaws;
  }

  /** The parts of components that no operation uses. */
  Set<Part> unused() {
    return unused;
  }

  private static String textOf(Finding problem) {
    Span span = problem.span();
    return problem.rule().id() + (span != null && span.hasPosition() ? span.text() : "");
  }

  void addUnreadable(Part part, Finding cause, boolean isOld) {
    unreadable.add(new Contracts.Unreadable(part, cause, isOld));
  }

  List<StructureChange> changes() {
    return changes;
  }

  List<PartSchemas> schemas() {
    return schemas;
  }

  List<Contracts.Unreadable> unreadable() {
    return unreadable;
  }
}

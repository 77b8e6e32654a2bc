package dev.jsongate.engine.collect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.apispec.ExampleSecrets;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.engine.check.CheckResult;
import dev.jsongate.engine.check.Ignores;
import dev.jsongate.engine.check.PartReader;
import dev.jsongate.engine.work.CrashBarrier;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Trait;
import dev.jsongate.report.Counts;
import dev.jsongate.report.Preview;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.mask.FindingMasker;
import dev.jsongate.report.secret.SecretNames;
import dev.jsongate.schema.extension.Extensions;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes the results of the checks of one file, or of one module check. It applies rule levels and
 * ignore comments, drops repeats, applies the baseline and the cap, and masks what is left. It is
 * for one thread at a time.
 */
public final class FindingCollector {
  private final @Nullable Path file;
  private final FindingContext context;
  private final CollectOptions options;

  /** All that the checks returned, apart from the findings. */
  private final CheckResult total = new CheckResult();

  /** The inputs, scopes and schemas of the total. Each example of a page may have its own. */
  private final Set<Object> inTotal = new HashSet<>();

  /** Made with the first finding, which most files never get. */
  private @Nullable Findings findings;

  private static final class Findings {
    final FileQuota quota;
    final IgnoreTracker ignores;
    final Set<String> seen = new HashSet<>();
    final Set<Severity> severities = EnumSet.noneOf(Severity.class);
    final List<Finding> unmasked = new ArrayList<>();
    final List<ReportedFinding> listed = new ArrayList<>();
    final Map<String, DeferredFinding> deferred = new TreeMap<>();
    final Map<String, Preview> previews = new TreeMap<>();
    boolean stopsChecks;
    boolean isTransient;

    Findings(FileQuota quota, IgnoreTracker ignores) {
      this.quota = quota;
      this.ignores = ignores;
    }

    CollectedFindings collected() {
      return new CollectedFindings(
          quota.trim(listed),
          List.copyOf(deferred.values()),
          quota.occurrences(),
          ignores.used(),
          previews,
          isTransient);
    }
  }

  /** The {@code file} is null for a module check. */
  FindingCollector(@Nullable Path file, FindingContext context, CollectOptions options) {
    this.file = file;
    this.context = context;
    this.options = options;
  }

  public void add(CheckResult result) {
    total.counts().add(result.counts());
    addMissing(result.inputs(), total.inputs());
    addMissing(result.scopes(), total.scopes());
    addMissing(result.schemasUsed(), total.schemasUsed());
    total.secrets().addAll(result.secrets());
    total.notes().addAll(result.notes());
    total.work().addAll(result.work());
    addAll(result.findings());
  }

  private <T> void addMissing(List<T> items, List<T> target) {
    for (int i = 0; i < items.size(); i++) {
      if (inTotal.add(items.get(i))) {
        target.add(items.get(i));
      }
    }
  }

  public void addAll(List<Finding> more) {
    for (int i = 0; i < more.size(); i++) {
      add(more.get(i));
    }
  }

  public void add(Finding raw) {
    // The result depends on the cause, also if the finding is turned off.
    if (raw.rule().has(Trait.TRANSIENT)) {
      findings().isTransient = true;
    }
    Finding finding =
        context.rulesOf(raw.file()).applyTo(options.fixCommand() == null ? raw.withFix(null) : raw);
    if (finding == null) {
      return;
    }
    Findings found = findings();
    if (found.ignores.hides(finding)) {
      return;
    }
    found.severities.add(finding.severity());

    if (!isOwn(finding) || (found.seen.add(finding.identity()) && admit(finding, found))) {
      found.unmasked.add(finding);
    }
  }

  private Findings findings() {
    if (findings == null) {
      findings =
          new Findings(
              new FileQuota(options.baseline(), total.counts()),
              new IgnoreTracker(context, options.limits()));
    }
    return findings;
  }

  /** Reports the ignore comments that the checks of the file's text have left unused. */
  public void addUnusedIgnores(Source text, Extensions extensions) {
    if (Ignores.mayBeIn(text)) {
      addAll(findings().ignores.unusedIn(text, extensions));
    }
  }

  /**
   * A schema that is not available is reported once, whichever files name it. Whether a comment is
   * unused is known only at the end of the run.
   */
  private boolean isOwn(Finding finding) {
    return file != null
        && file.equals(finding.file())
        && !finding.is(ConfigRules.UNFETCHED)
        && !finding.is(ConfigRules.UNUSED_IGNORE);
  }

  private boolean admit(Finding finding, Findings found) {
    found.stopsChecks |= finding.rule().has(Trait.STOPS_CHECKS);
    // The differences that diff finds are its result, so they have no cap.
    return finding.isIn(Family.DIFF)
        || found.quota.admits(
            finding.isError(),
            finding.rule().has(Trait.BASELINABLE)
                ? options.keyOf(
                    requireNonNull(file), finding.rule().id(), finding.pointer(), finding.subject())
                : null);
  }

  /** Runs a step of the work. If the step fails, that is a finding about the file. */
  public void guard(Runnable step) {
    CrashBarrier.run(requireNonNullElse(file, options.module()), options.limits(), step)
        .ifPresent(this::add);
  }

  /** Masks the values of these keys too. */
  public void keepSecret(Set<String> keys) {
    total.secrets().add(() -> new ExampleSecrets(keys, List.of()));
  }

  /** The keys whose values are masked in a text. */
  public Set<String> secretKeysOf(Source text) {
    Set<String> keys =
        new HashSet<>(context.secretKeysOf(text, total.schemasUsed(), total.inputs()));
    total.secrets().forEach(more -> keys.addAll(more.get().keys()));
    return keys;
  }

  public boolean has(Severity severity) {
    return findings != null && findings.severities.contains(severity);
  }

  /** Masks the findings so far, and so releases the text that they point into. */
  public void flush() {
    Findings found = findings;
    if (found == null) {
      return;
    }
    Map<Optional<Source>, List<Finding>> bySource = new LinkedHashMap<>();
    for (Finding finding : found.unmasked) {
      bySource
          .computeIfAbsent(
              Optional.ofNullable(finding.span()).filter(Span::hasPosition).map(Span::source),
              source -> new ArrayList<>())
          .add(finding);
    }
    // If masking fails, the finding that says so must not fail with them again.
    found.unmasked.clear();
    found.seen.clear();
    found.ignores.release();
    List<Unmasked> groups = new ArrayList<>();
    bySource.forEach((source, inSource) -> groups.add(unmasked(source.orElse(null), inSource)));
    for (Masked group : options.workers().map(groups, this::mask)) {
      keep(group, found);
    }
  }

  /** The findings in one text, and what is secret there. */
  private record Unmasked(
      @Nullable Source source, List<Finding> findings, Set<String> keys, List<Span> values) {}

  private record Masked(Unmasked of, List<ReportedFinding> findings, @Nullable Preview preview) {}

  private Unmasked unmasked(@Nullable Source source, List<Finding> inSource) {
    return new Unmasked(
        source,
        inSource,
        source == null ? Set.of() : secretKeysOf(source),
        total.secrets().stream().flatMap(more -> more.get().values().stream()).toList());
  }

  /** It changes nothing, so that the texts can be searched for secrets in parallel. */
  private Masked mask(Unmasked group) {
    FindingMasker masker =
        new FindingMasker(
            new SecretNames(group.keys(), group.values(), group.findings()),
            requireNonNullElse(options.fixCommand(), ""),
            options.reports().contains(ReportFormat.SARIF));
    List<ReportedFinding> masked = new ArrayList<>();
    for (Finding finding : group.findings()) {
      masked.add(masker.report(finding));
    }
    return new Masked(group, masked, previewOf(group, masker));
  }

  private @Nullable Preview previewOf(Unmasked group, FindingMasker masker) {
    Source source = group.source();
    Path path =
        source == null || !options.reports().contains(ReportFormat.HTML) ? null : source.file();
    Syntax syntax = path == null ? null : context.previewSyntaxOf(path);
    if (source == null || syntax == null) {
      return null;
    }
    List<Span> places =
        group.findings().stream().map(finding -> requireNonNull(finding.span())).toList();
    return masker.preview(source, places, PartReader.documentsIn(source, syntax, options.limits()));
  }

  private void keep(Masked group, Findings found) {
    for (int i = 0; i < group.findings().size(); i++) {
      Finding finding = group.of().findings().get(i);
      ReportedFinding masked = group.findings().get(i);
      if (isOwn(finding)) {
        found.listed.add(masked);
      } else {
        DeferredFinding deferred = DeferredFinding.of(finding, masked);
        found.deferred.merge(deferred.identity(), deferred, DeferredFinding::orMoreSerious);
      }
    }
    if (group.preview() != null) {
      found.previews.merge(
          requireNonNull(group.of().source()).name(), group.preview(), Preview::and);
    }
  }

  public CollectedResult finish() {
    if (findings != null) {
      guard(this::flush);
      flush();
    }
    Findings found = findings;
    boolean isComplete =
        total.counts().of(Counts.Count.NOT_VALIDATED) == 0 && (found == null || !found.stopsChecks);
    return new CollectedResult(
        total.counts(),
        isComplete,
        total.scopes(),
        total.schemasUsed(),
        total.inputs(),
        total.notes(),
        total.work(),
        found == null ? null : found.collected());
  }
}

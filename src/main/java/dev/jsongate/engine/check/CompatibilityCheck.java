package dev.jsongate.engine.check;

import dev.jsongate.check.compat.CompatOptions;
import dev.jsongate.check.compat.Compatibility;
import dev.jsongate.check.compat.contract.CompatRules;
import dev.jsongate.check.compat.versions.Against;
import dev.jsongate.check.compat.versions.PreviousVersions;
import dev.jsongate.check.compat.versions.SchemaSources;
import dev.jsongate.document.files.Glob;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.schemas.SchemaLookups;
import dev.jsongate.engine.schemas.SchemaRegistry;
import dev.jsongate.engine.select.Project;
import dev.jsongate.engine.select.Selection;
import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Located;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.link.LocalSchemas;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compares the versions of the schemas under {@code schemas}. */
public record CompatibilityCheck(
    Settings settings,
    Project project,
    Selection selection,
    SchemaRegistry registry,
    Consumer<String> log)
    implements ModuleCheck {

  @Override
  public Prepared prepare(CheckedFiles checked) {
    CompatOptions options = settings.compatibility();
    if (options.mode() == CompatOptions.Mode.NONE
        || (selection.schemas().isEmpty() && !looksForRemovedSchemas())) {
      return Prepared.NOTHING;
    }
    Comparing comparing = new Comparing(options.against());
    comparing.compatibility.logUncompared(comparing.paired);
    return comparing;
  }

  /** Each module has a release of its own. Any other old state is the same for all of them. */
  private boolean looksForRemovedSchemas() {
    return settings.compatibility().against() != null
        && (selection.isTopLevel()
            || (isAgainstRelease() && !settings.schemas().declared().isEmpty()));
  }

  private boolean isAgainstRelease() {
    Located<Against> against = settings.compatibility().against();
    return against != null && against.value() instanceof Against.Release;
  }

  /** The changelogs of the versions that stand side by side. It reports nothing. */
  public List<Changelog> changelogsOfFamilies() {
    return settings.compatibility().mode() == CompatOptions.Mode.NONE
        ? List.of()
        : new Comparing(null).compatibility.changelogsOfFamilies();
  }

  /** Where breaks don't fail the build, neither does a list of them that was cut short. */
  private Finding asSevereAsBreaks(Finding finding) {
    return finding.is(Limit.BREAKS.rule())
            && !isError(finding.as(CompatRules.BREAKING, finding.message()))
        ? finding.as(CompatRules.NOT_COMPARED, finding.message())
        : finding;
  }

  private boolean isError(Finding finding) {
    Finding configured = settings.optionsOf(List.of()).rules().applyTo(finding);
    return configured != null && configured.isError();
  }

  /** The same in every time zone. */
  private static boolean isOver(LocalDate day) {
    return LocalDate.now(ZoneOffset.UTC).isAfter(day);
  }

  private static CheckInput sunset(LocalDate day, boolean isOver) {
    return new CheckInput(CheckInput.Type.SUNSET, day.toString(), isOver ? "passed" : "ahead");
  }

  private final class Comparing implements Prepared {
    private final List<SchemaLookups> previousLookups = new ArrayList<>();
    private final Map<LocalDate, Boolean> sunsets = new TreeMap<>();
    private final SchemaSources sources = sources();
    private final Compatibility compatibility =
        new Compatibility(settings.compatibility(), sources, log);
    private final List<Finding> findings = new ArrayList<>();
    private final @Nullable PreviousVersions previous;
    private final PreviousVersions.@Nullable PairedSchemas paired;

    Comparing(@Nullable Located<Against> against) {
      // A module that has no schema of its own need not have a release.
      boolean isOptional = selection.schemas().isEmpty() && selection.hasSchemasInAnyModule();
      this.previous =
          against == null
              ? null
              : PreviousVersions.open(against, sources, isOptional, log).reportTo(findings);
      this.paired = previous == null ? null : previous.pair();
    }

    private SchemaSources sources() {
      List<Glob> patterns =
          settings.schemas().declared().stream().map(pattern -> pattern.value().glob()).toList();
      Set<Path> own = Set.copyOf(selection.schemas());
      Set<Path> others = new HashSet<>(registry.declared());
      others.removeAll(own);
      return new SchemaSources(
          selection.topDirectory(),
          project.buildDirectory(),
          isAgainstRelease() ? selection.schemas() : registry.declared(),
          patterns,
          settings.schemas().excludes(),
          settings.schemas().mappings(),
          project.resources(),
          project.artifacts(),
          registry::loader,
          this::loaderOf,
          registry::validator,
          settings.limits(),
          settings.switches().allowEmpty(),
          CompatibilityCheck.this::isError,
          day -> sunsets.computeIfAbsent(day, CompatibilityCheck::isOver),
          new SchemaSources.Share(
              project.directory(),
              own,
              others,
              isAgainstRelease() ? file -> true : selection::answersFor));
    }

    private SchemaLoader loaderOf(LocalSchemas.Tree tree, List<Path> files) {
      SchemaLookups store = registry.storeOf(tree);
      previousLookups.add(store);
      return registry.loaderOf(store, files);
    }

    @Override
    public @Nullable Object key() {
      return findings.isEmpty() ? Arrays.asList(sources.share().own(), paired) : null;
    }

    @Override
    public boolean isUnchanged(CheckInput input) {
      if (input.type() == CheckInput.Type.SUNSET) {
        LocalDate day = LocalDate.parse(input.name());
        return input.equals(sunset(day, isOver(day)));
      }
      return previous != null
          && registry.storeOf(previous).answerTo(input.name()).equals(input.fingerprint());
    }

    @Override
    public List<Scope> scopesOfDeletedFiles() {
      return previous == null ? List.of() : List.of(Scope.COMPATIBILITY);
    }

    @Override
    public boolean checksSchemas() {
      return true;
    }

    @Override
    public CheckResult run() {
      Compatibility.Result compared = compatibility.compare(paired);
      CheckResult result = CheckResult.of(findings);
      compared.findings().forEach(finding -> result.findings().add(asSevereAsBreaks(finding)));
      result.work().add(ModuleWork.on(selection.schemas(), compared));
      result.inputs().add(CheckInput.ALL_SCHEMAS);
      sunsets.forEach((day, isOver) -> result.inputs().add(sunset(day, isOver)));
      for (SchemaLookups store : previousLookups) {
        store
            .answers()
            .forEach(
                (uri, answer) ->
                    result
                        .inputs()
                        .add(new CheckInput(CheckInput.Type.PREVIOUS_SCHEMA, uri, answer)));
      }
      return result;
    }
  }
}

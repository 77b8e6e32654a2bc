package dev.jsongate.gate;

import dev.jsongate.compat.Compatibility;
import dev.jsongate.compat.PreviousVersions;
import dev.jsongate.compat.SchemaSources;
import dev.jsongate.config.Settings;
import dev.jsongate.files.Glob;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Words;
import dev.jsongate.report.RunResult;
import dev.jsongate.source.Locations;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs one goal on one module. */
public final class Gate {
  private final Invocation invocation;
  private final Goal goal;
  private final Settings settings;
  private final Project project;
  private final Workers workers;

  public Gate(Invocation invocation, Settings settings, Project project) {
    this.invocation = invocation;
    this.goal = invocation.goal();
    this.settings = settings;
    this.project = project;
    this.workers = new Workers(settings.limits(), settings.threads());
  }

  /** Checks all that can be checked. With {@code mistakes} in the set-up, it changes no file. */
  public RunResult run(List<Finding> mistakes) {
    return run(mistakes, null);
  }

  /** The same for {@code watch}, which has a memory in place of the cache. */
  RunResult run(List<Finding> mistakes, @Nullable Memory memory) {
    return workers.call(() -> check(new ArrayList<>(mistakes), memory));
  }

  private RunResult check(List<Finding> setUp, @Nullable Memory memory) {
    boolean mayChangeFiles = setUp.isEmpty();
    Selection selection = new Selection(settings, project, setUp::add);
    Job job = Job.of(invocation, settings, project, selection);
    Cache cache = newCache(job, memory);
    selectSets(selection, job, cache);
    List<Target> targets = targets(selection);
    if (settings.switches().fix() && mayChangeFiles) {
      setUp.addAll(
          fix(
              job,
              targets.stream().filter(target -> memory == null || !memory.knows(target)).toList()));
      // Nothing that was read before a fix is used after it.
      job = Job.of(invocation, settings, project, selection);
      cache = newCache(job, memory);
      cache.open();
    }
    setUp.forEach(job.shared());
    Results results = Results.of(job, mayChangeFiles);
    checkFiles(job, targets, results, cache, memory);
    Set<Path> schemas =
        goal.validates()
            ? checkSchemas(job, selection, results, cache.schemasOfSameRun(targets.size()))
            : null;
    // A comparison needs the schemas loaded, and so can't follow a run that is only repeated.
    cache.save(
        targets.size(), job.shared().toList().isEmpty() && !compares(selection) ? schemas : null);
    return finish(job, selection, results, memory);
  }

  private Cache newCache(Job job, @Nullable Memory memory) {
    return new Cache(
        job,
        settings.switches().cache()
            && memory == null
            && goal != Goal.VERSIONED_COMPATIBILITY_CHECK);
  }

  /** The cache and the schemas are read while the directories are walked. */
  private void selectSets(Selection selection, Job job, Cache cache) {
    if (goal != Goal.VERSIONED_COMPATIBILITY_CHECK) {
      workers.together(
          selection::selectSets,
          () ->
              Guard.run(
                  project.directory(),
                  settings.limits(),
                  failure -> {},
                  () -> readAhead(job, cache)));
    }
  }

  private void readAhead(Job job, Cache cache) {
    if (!cache.open() && goal.validates()) {
      job.readSchemasAhead();
    }
  }

  private boolean compares(Selection selection) {
    return goal.compares()
        && (goal != Goal.CHECK
            || !selection.schemas().isEmpty()
            || settings.compatibility().against() != null);
  }

  /** What follows the files and their schemas. */
  private RunResult finish(Job job, Selection selection, Results results, @Nullable Memory memory) {
    if (compares(selection)) {
      Guard.run(
          project.directory().resolve("pom.xml"),
          settings.limits(),
          job.shared(),
          () -> results.addComparisons(selection.schemas(), compare(job)));
    }
    if (goal == Goal.CHECK && usesSeals()) {
      Guard.run(
          project.seals(),
          settings.limits(),
          job.shared(),
          () -> results.addFiles(new SealCheck(job).run(selection, workers)));
    }
    if (memory != null) {
      job.schemas().filesInUse().stream()
          .map(file -> file.document().source().file())
          .filter(Objects::nonNull)
          .map(Locations::real)
          .forEach(memory::noteUseOf);
    }
    return results.finish();
  }

  private boolean usesSeals() {
    return settings.tasks().publicKey() != null
        || !settings.sealedSets().isEmpty()
        || Files.exists(project.seals(), LinkOption.NOFOLLOW_LINKS);
  }

  /** Returns their files, which are {@code known} if the cache vouches for them. */
  private Set<Path> checkSchemas(
      Job job, Selection selection, Results results, @Nullable Set<Path> known) {
    if (known == null) {
      job.preloadSchemas(selection);
    }
    Set<Path> schemas = known != null ? known : new SchemaCheck(job).run();
    results.addSchemas(schemas);
    if (goal == Goal.SCHEMA_VALIDATE
        && selection.schemas().isEmpty()
        && !settings.switches().allowEmpty()
        && selection.emptySets().isEmpty()
        && results.judgedNothing()) {
      job.shared()
          .accept(
              ConfigRules.NOTHING_TO_CHECK
                  .at(
                      settings.digest().span(),
                      "schema-validate has no document or schema to judge")
                  .withHelp(
                      "give a file set a <schema>, put $schema into the files, or list schemas in"
                          + " <schemas>; if having none is fine, set allowEmpty"));
    }
    return schemas;
  }

  /** Formatting leaves YAML and TOML alone, and the comparison reads its schemas itself. */
  private List<Target> targets(Selection selection) {
    List<Target> targets =
        goal == Goal.VERSIONED_COMPATIBILITY_CHECK ? new ArrayList<>() : selection.targets();
    targets.removeIf(Target::isOnlyForTasks);
    if (goal == Goal.CANONICALIZE) {
      targets.removeIf(
          target ->
              target.sets().isEmpty()
                  || (target.host() == null && !target.syntax().isJsonFamily()));
    }
    return targets;
  }

  private List<Finding> fix(Job job, List<Target> targets) {
    for (Optional<String> change :
        workers.map(targets, target -> new Fixer(job, target).run(), progress("fixed", targets))) {
      change.ifPresent(invocation.log());
    }
    return job.shared().toList().stream()
        .filter(
            finding ->
                finding.is(ConfigRules.UNWRITABLE)
                    || finding.is(ConfigRules.INTERNAL_ERROR)
                    || finding.isIn(Family.LIMIT))
        .toList();
  }

  private void checkFiles(
      Job job, List<Target> targets, Results results, Cache cache, @Nullable Memory memory) {
    if (memory != null) {
      memory.useCatalog(job.catalog());
    }
    List<FileResult> found =
        workers.map(
            targets,
            target -> {
              FileRun run = new FileRun(job, target, results.baseline(), cache);
              return memory == null ? run.run() : run.run(memory);
            },
            progress("checked", targets));
    for (int i = 0; i < targets.size(); i++) {
      results.add(targets.get(i), found.get(i));
    }
  }

  private IntConsumer progress(String verb, List<Target> targets) {
    return done ->
        invocation
            .log()
            .accept(verb + " " + done + " of " + Words.count(targets.size(), "file") + " so far");
  }

  private List<Comparison> compare(Job job) {
    Schemas schemas = job.schemas();
    List<Glob> patterns =
        settings.schemas().declared().stream().map(pattern -> pattern.value().glob()).toList();
    SchemaSources sources =
        new SchemaSources(
            project.directory(),
            project.roots().repository(),
            schemas.declared(),
            patterns,
            settings.schemas().mappings(),
            project.resources(),
            project.artifacts(),
            schemas::loader,
            schemas::loaderOf,
            schemas::validator,
            settings.limits(),
            settings.switches().allowEmpty());
    List<Finding> findings = new ArrayList<>();
    var against = settings.compatibility().against();
    Compatibility.Result result =
        new Compatibility(settings.compatibility(), sources, invocation.log())
            .compare(
                against == null
                    ? null
                    : PreviousVersions.open(against, sources, invocation.log()).reportTo(findings));
    findings.addAll(result.findings());
    findings.forEach(settings.rules().applyingTo(job.shared()));
    List<Comparison> comparisons = result.comparisons();
    if (goal != Goal.CHECK
        && comparisons.isEmpty()
        && settings.compatibility().against() == null
        && !settings.switches().allowEmpty()
        && job.shared().toList().isEmpty()) {
      job.shared()
          .accept(
              ConfigRules.NOTHING_TO_CHECK
                  .at(settings.digest().span(), "there is no pair of schemas to compare")
                  .withHelp(
                      (schemas.declared().isEmpty() ? "list the schemas in <schemas>, and " : "")
                          + "keep versions side by side, as order-1.0.json and order-1.1.json, or"
                          + " set against; if having none is fine, set allowEmpty"));
    }
    return comparisons;
  }
}

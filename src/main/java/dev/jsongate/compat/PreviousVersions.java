package dev.jsongate.compat;

import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Outcome;
import dev.jsongate.parse.TextFile;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.link.LocalSchemas;
import dev.jsongate.source.Locations;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The schemas that {@code against} names. It pairs each with today's: by path, else by {@code $id}.
 */
public final class PreviousVersions implements LocalSchemas.Tree {
  private static final String FIRST_RELEASE =
      " If there is nothing to compare with yet, as before a first release, set allowEmpty";

  private final Located<Against> against;
  private final SchemaSources sources;
  private final Consumer<String> log;
  private final OldTree tree;
  private final List<Path> files;

  private PreviousVersions(Located<Against> against, SchemaSources sources, Consumer<String> log)
      throws OldTree.Unavailable {
    this.against = against;
    this.sources = sources;
    this.log = log;
    this.tree = openTree();
    this.files =
        tree.files().stream()
            .filter(
                file ->
                    sources.isSchema(file)
                        && (sources.files().contains(file) || !Files.exists(file)))
            .sorted()
            .toList();
  }

  /** Finds the old files. It loads no schema. */
  public static Outcome<PreviousVersions> open(
      Located<Against> against, SchemaSources sources, Consumer<String> log) {
    try {
      return Outcome.of(new PreviousVersions(against, sources, log));
    } catch (OldTree.Unavailable e) {
      return Outcome.failed(unavailable(e, against, sources, log));
    } catch (FindingException e) {
      return Outcome.failed(List.of(e.finding()));
    }
  }

  /**
   * All that a comparison's result depends on, apart from the files that it reads with {@link
   * #read}.
   */
  public String fingerprint() {
    return files.stream().map(file -> file + "=" + tree.nameOf(file)).collect(joining("\n"));
  }

  private static List<Finding> unavailable(
      OldTree.Unavailable cause,
      Located<Against> against,
      SchemaSources sources,
      Consumer<String> log) {
    if (sources.allowEmpty()) {
      log.accept("nothing is compared, since " + cause.getMessage());
      return List.of();
    }
    return List.of(
        ConfigRules.INVALID_AGAINST
            .at(against.span(), String.valueOf(cause.getMessage()))
            .withHelp(cause.help + FIRST_RELEASE));
  }

  List<SchemaPair> pairs(List<Finding> findings) {
    List<SchemaPair.Side> removed = new ArrayList<>();
    List<SchemaPair> pairs = pair(files, removed);
    if (pairs.isEmpty() && !sources.allowEmpty()) {
      findings.addAll(
          unavailable(
              new OldTree.Unavailable("against pairs with no schema at all", whyNoPair()),
              against,
              sources,
              log));
    } else {
      removed.forEach(older -> findings.add(removal(older)));
    }
    return pairs;
  }

  private OldTree openTree() throws OldTree.Unavailable {
    Against where = against.value();
    if (where instanceof Against.Directory directory) {
      return DirectoryTree.open(directory.path(), sources);
    }
    return where instanceof Against.Commit commit
        ? GitTree.open(commit.ref(), sources.module(), log)
        : ReleaseTree.open(((Against.Release) where).version(), sources, log);
  }

  private String whyNoPair() {
    if (sources.files().isEmpty()) {
      return "list the schemas in <schemas>.";
    }
    String first = Locations.relative(sources.module(), sources.files().get(0));
    if (against.value() instanceof Against.Directory directory) {
      return first
          + " would pair with "
          + Locations.relative(sources.module(), directory.path().resolve(first))
          + ".";
    }
    return against.value() instanceof Against.Release
        ? "a schema is in a release only if it lies under a resource root."
        : "that commit has no " + first + ".";
  }

  private List<SchemaPair> pair(List<Path> old, List<SchemaPair.Side> removed) {
    SchemaLoader loader = sources.loaderOf().apply(this, old);
    List<SchemaPair> pairs = new ArrayList<>();
    for (Path file : old) {
      SchemaPair.Side older = new SchemaPair.Side(file, tree.nameOf(file), () -> loader);
      Optional<Path> newer =
          sources.files().contains(file)
              ? Optional.of(file)
              : older.id().flatMap(id -> movedTo(id, old));
      newer.ifPresentOrElse(
          path ->
              pairs.add(
                  new SchemaPair(
                      older, SchemaPair.Side.current(path, sources), path.toString(), null, null)),
          () -> removed.add(older));
    }
    return pairs;
  }

  /** A file that was there before isn't where another one went, even if it shares the id. */
  private Optional<Path> movedTo(String id, List<Path> old) {
    return sources.files().stream()
        .filter(
            file ->
                !old.contains(file)
                    && SchemaPair.Side.current(file, sources).id().equals(Optional.of(id)))
        .findFirst();
  }

  /**
   * A mapped directory that the old tree lacks holds downloaded or generated files, which are taken
   * as they are.
   */
  @Override
  public @Nullable TextFile read(Path file) {
    try {
      TextFile text = tree.speaksFor(file) ? tree.read(file) : null;
      boolean foreign =
          !tree.speaksFor(file)
              || sources.mappings().stream()
                  .anyMatch(mapping -> file.startsWith(mapping.directory()));
      return text == null && foreign ? LocalSchemas.Tree.disk(sources.limits()).read(file) : text;
    } catch (IOException e) {
      throw new FindingException(
          ConfigRules.INVALID_AGAINST.at(
              against.span(), tree.nameOf(file) + " can't be read: " + SafeFiles.reason(e)));
    }
  }

  private Finding removal(SchemaPair.Side older) {
    return CompatRules.REMOVED
        .at(
            Span.wholeFile(older.file()),
            "the schema " + Locations.relative(sources.module(), older.file()) + " was removed")
        .withPointer("")
        .withHelp(
            "restore it; or, if nothing uses it any more, name it in <acceptedBreaks> with the"
                + " place /");
  }
}

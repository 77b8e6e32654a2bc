package dev.jsongate.compat;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Located;
import dev.jsongate.schema.LocalSchemas;
import dev.jsongate.schema.validate.SchemaLoader;
import dev.jsongate.source.Locations;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Span;
import dev.jsongate.syntax.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Pairs each schema with its older self: by path, else by {@code $id}. */
record OlderSelves(
    Located<Against> against,
    SchemaSources sources,
    Consumer<Finding> findings,
    Consumer<String> log) {
  private static final String FIRST_RELEASE =
      " If there is nothing to compare with yet, as before a first release, set allowEmpty";

  List<Pair> pairs(boolean allowEmpty) {
    try {
      OldTree tree = open();
      List<Path> old =
          tree.files().stream()
              .filter(
                  file ->
                      sources.isSchema(file)
                          && (sources.files().contains(file) || !Files.exists(file)))
              .sorted()
              .toList();
      List<Pair.Side> removed = new ArrayList<>();
      List<Pair> pairs = pair(tree, old, removed);
      if (pairs.isEmpty() && !allowEmpty) {
        throw new OldTree.Unavailable("against pairs with no schema at all", whyNoPair());
      }
      removed.forEach(this::reportRemoved);
      return pairs;
    } catch (OldTree.Unavailable e) {
      if (allowEmpty) {
        log.accept("nothing is compared, since " + e.getMessage());
      } else {
        findings.accept(
            ConfigRules.INVALID_AGAINST
                .at(against.span(), String.valueOf(e.getMessage()))
                .withHelp(e.help + FIRST_RELEASE));
      }
    } catch (FindingException e) {
      findings.accept(e.finding());
    }
    return List.of();
  }

  private OldTree open() throws OldTree.Unavailable {
    Against where = against.value();
    if (where instanceof Against.Folder folder) {
      return FolderTree.open(folder.path(), sources);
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
    if (against.value() instanceof Against.Folder folder) {
      return first
          + " would pair with "
          + Locations.relative(sources.module(), folder.path().resolve(first))
          + ".";
    }
    return against.value() instanceof Against.Release
        ? "a schema is in a release only if it lies under a resource root."
        : "that commit has no " + first + ".";
  }

  private List<Pair> pair(OldTree tree, List<Path> old, List<Pair.Side> removed) {
    SchemaLoader loader = sources.loaderOf().apply(file -> read(tree, file), old);
    List<Pair> pairs = new ArrayList<>();
    for (Path file : old) {
      Pair.Side older = new Pair.Side(file, tree.nameOf(file), () -> loader);
      Optional<Path> newer =
          sources.files().contains(file)
              ? Optional.of(file)
              : older.id().flatMap(id -> movedTo(id, old));
      newer.ifPresentOrElse(
          path ->
              pairs.add(
                  new Pair(older, Pair.Side.current(path, sources), path.toString(), null, null)),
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
                    && Pair.Side.current(file, sources).id().equals(Optional.of(id)))
        .findFirst();
  }

  /**
   * A mapped directory that the old tree lacks holds downloaded or generated files, which are taken
   * as they are.
   */
  private @Nullable TextFile read(OldTree tree, Path file) {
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

  private void reportRemoved(Pair.Side older) {
    findings.accept(
        CompatRules.REMOVED
            .at(
                Span.wholeFile(older.file()),
                "the schema " + Locations.relative(sources.module(), older.file()) + " was removed")
            .withPointer("")
            .withHelp(
                "restore it; or, if nothing uses it any more, name it in <acceptedBreaks> with the"
                    + " place /"));
  }
}

package dev.jsongate.gate;

import dev.jsongate.compat.Against;
import dev.jsongate.config.FileOptions;
import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.files.FileFinder;
import dev.jsongate.files.Glob;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.lint.Linter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files of a module that the settings select. */
final class Selection {
  private final Settings settings;
  private final Consumer<Finding> findings;
  private final FileFinder finder;

  /** By the path without links, so that a file with several names is checked once. */
  private final Map<Path, Selected> selected = new LinkedHashMap<>();

  private final List<FileSet> emptySets = new ArrayList<>();

  private static final class Selected {
    Path path;
    final @Nullable BasicFileAttributes attributes;
    final BitSet sets = new BitSet();
    boolean isSchema;

    Selected(FileFinder.Found found) {
      this.path = found.path();
      this.attributes = found.attributes();
    }
  }

  /** Selects the schemas. */
  Selection(Settings settings, Project project, Consumer<Finding> findings) {
    this.settings = settings;
    this.findings = findings;
    List<Path> foreign = new ArrayList<>(project.foreignDirectories());
    Located<Against> against = settings.compatibility().against();
    if (against != null && against.value() instanceof Against.Directory older) {
      foreign.add(older.path());
    }
    this.finder =
        new FileFinder(
            project.roots().repository(),
            foreign,
            (path, failure) -> findings.accept(ConfigRules.unreadable(path, failure)));
    for (Located<FileSet.Pattern> pattern : settings.schemas().declared()) {
      for (FileFinder.Found found :
          find(
              pattern,
              project.directory(),
              List.of(),
              settings.switches().allowEmpty(),
              "the schemas pattern")) {
        note(found).isSchema = true;
      }
    }
  }

  /** Adds the files of the sets. */
  void selectSets() {
    for (int i = 0; i < settings.fileSets().size(); i++) {
      select(i, settings.fileSets().get(i));
    }
  }

  private void select(int index, FileSet set) {
    List<FileFinder.Found> files = find(set);
    for (FileFinder.Found found : files) {
      note(found).sets.set(index);
    }
    if (files.isEmpty() && set.allowEmpty()) {
      emptySets.add(set);
    }
  }

  /** The paths of one set, in order. Seals and outputs go by name, so a link counts for itself. */
  List<Path> pathsOf(FileSet set) {
    return find(set).stream().map(FileFinder.Found::path).distinct().sorted().toList();
  }

  /** The files of one set, each once and in order, by the paths that the set has for them. */
  List<Path> filesOf(FileSet set) {
    Map<Path, Path> byRealPath = new HashMap<>();
    find(set).forEach(found -> byRealPath.merge(found.real(), found.path(), Selection::plainer));
    return byRealPath.values().stream().sorted().toList();
  }

  private static Path plainer(Path first, Path second) {
    return Files.isSymbolicLink(first) && !Files.isSymbolicLink(second) ? second : first;
  }

  private Selected note(FileFinder.Found found) {
    Selected file = selected.get(found.real());
    if (file == null) {
      file = new Selected(found);
      selected.put(found.real(), file);
    } else {
      file.path = plainer(file.path, found.path());
    }
    return file;
  }

  private List<FileFinder.Found> find(FileSet set) {
    List<FileFinder.Found> files = new ArrayList<>();
    for (Located<FileSet.Pattern> include : set.includes()) {
      files.addAll(find(include, set.directory(), set.excludes(), set.mayBeEmpty(), "the include"));
    }
    return files;
  }

  private List<FileFinder.Found> find(
      Located<FileSet.Pattern> pattern,
      Path base,
      List<Glob> excludes,
      boolean mayBeEmpty,
      String noun) {
    List<FileFinder.Found> files = finder.find(pattern.value().glob(), excludes);
    if (files.isEmpty() && !mayBeEmpty) {
      findings.accept(
          ConfigRules.NO_MATCH
              .at(
                  pattern.span(),
                  noun + " " + Words.quote(pattern.value().text()) + " matches no file")
              .withHelp(whyNoMatch(pattern.value(), excludes, base)));
    }
    return files;
  }

  private String whyNoMatch(FileSet.Pattern pattern, List<Glob> excludes, Path base) {
    String otherwise = "if it may match nothing, set allowEmpty";
    if (!excludes.isEmpty() && !finder.find(pattern.glob(), List.of()).isEmpty()) {
      return "all that it matches is excluded; " + otherwise;
    }
    Path start = pattern.glob().starts().get(0);
    if (Files.isDirectory(start)) {
      return pattern.glob().matches(start)
          ? "it names a directory; for the files in it, write "
              + pattern.text().replaceFirst("/?\\**$", "")
              + "/**/*.json"
          : "a wildcard skips build directories, child modules, node_modules and what git ignores,"
              + " unless the pattern names them; "
              + otherwise;
    }
    return Siblings.closest(start)
        .map(name -> Spelling.didYouMean(name) + " Or, " + otherwise)
        .orElse("patterns are relative to " + base + "; " + otherwise);
  }

  List<Target> targets() {
    Map<BitSet, Target.Group> groups = new HashMap<>();
    List<Target> targets = new ArrayList<>(selected.size());
    for (Selected file : selected.values()) {
      Target.Group group = groups.get(file.sets);
      if (group == null) {
        List<FileSet> sets = file.sets.stream().mapToObj(settings.fileSets()::get).toList();
        FileOptions treatment = settings.treatment(sets);
        group =
            new Target.Group(
                file.sets.toString(),
                sets,
                treatment,
                sets.stream().anyMatch(FileSet::expectsInvalid),
                Linter.acceptsSimpleJson(treatment.rules()));
        groups.put(file.sets, group);
      }
      targets.add(
          Target.of(
              file.path, group, file.isSchema, settings.switches().fix() ? null : file.attributes));
    }
    return targets;
  }

  /** The files that are listed in {@code schemas}. */
  List<Path> schemas() {
    List<Path> schemas = new ArrayList<>();
    for (Selected file : selected.values()) {
      if (file.isSchema) {
        schemas.add(file.path);
      }
    }
    Collections.sort(schemas);
    return schemas;
  }

  /** The sets that are empty and may be. They don't need their schemas to exist. */
  List<FileSet> emptySets() {
    return emptySets;
  }
}

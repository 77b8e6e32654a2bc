package dev.jsongate.engine.select;

import dev.jsongate.document.files.FileFinder;
import dev.jsongate.document.files.Glob;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Preset;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Location;
import dev.jsongate.report.Notice;
import dev.jsongate.report.SkippedPath;
import dev.jsongate.source.Locations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files and directories of a module that could have been read and are not selected. */
public final class SkippedFiles {
  private final PatternSearch search;
  private final Settings settings;
  private final Project project;
  private final Set<Path> selected;
  private final List<SkippedPath> skipped = new ArrayList<>();
  private final List<Path> closed = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private @Nullable Set<Path> aboveSelected;
  private @Nullable List<FileSet> otherSets;

  /** The {@code selected} files are given without links. */
  SkippedFiles(PatternSearch search, Set<Path> selected) {
    this.search = search;
    this.settings = search.module().settings();
    this.project = search.module().project();
    this.selected = selected;
    Glob readable = Glob.of(project.directory(), Preset.RECOMMENDED.allFiles());
    for (FileFinder.FoundFile file :
        search.finder().find(readable, null, this::skipIfExcluded, new Stops())) {
      if (!selected.contains(file.real())) {
        skipped.add(SkippedPath.of(file.path(), reasonFor(file.path())));
      }
    }
    addModules();
    addNoticeOfOtherSyntaxes();
  }

  public List<SkippedPath> paths() {
    return skipped;
  }

  /** How to check what a user may expect to be checked. */
  public List<Notice> notices() {
    return notices;
  }

  private final class Stops implements FileFinder.Observer {
    @Override
    public boolean has(Path file) {
      return selected.contains(file);
    }

    @Override
    public void unreadable(Path path, IOException failure) {
      // A pattern that comes here reports the failure.
      skip(path, SkippedPath.Reason.NOT_SELECTED);
    }

    @Override
    public void ignored(Path path) {
      skip(path, SkippedPath.Reason.IGNORED_BY_GIT);
    }

    @Override
    public void closed(Path directory) {
      if (directory.endsWith("node_modules")) {
        skip(directory, SkippedPath.Reason.NODE_MODULES);
      } else if (!directory.equals(project.buildDirectory())
          && project.foreignDirectories().containsKey(directory)) {
        closed.add(directory);
      }
    }
  }

  /** An excluded directory is named as a whole, since it may be excluded for its size. */
  private boolean skipIfExcluded(Path directory) {
    boolean isExcluded =
        Stream.concat(
                    settings.fileSets().stream()
                        .flatMap(set -> search.module().excludesOf(set).stream()),
                    settings.sets().takenAway().stream())
                .anyMatch(exclude -> exclude.covers(directory))
            && !holdsSelected(directory);
    if (isExcluded) {
      skip(directory, SkippedPath.Reason.EXCLUDED);
    }
    return isExcluded;
  }

  private void skip(Path path, SkippedPath.Reason reason) {
    if (!holdsSelected(path)) {
      skipped.add(SkippedPath.of(path, reason));
    }
  }

  /** Whether the path is a selected file, or a directory above one. */
  private boolean holdsSelected(Path path) {
    if (aboveSelected == null) {
      aboveSelected = new HashSet<>();
      for (Path file : selected) {
        Path at = file;
        while (at != null && aboveSelected.add(at)) {
          at = at.getParent();
        }
      }
    }
    return aboveSelected.contains(Locations.real(path));
  }

  private SkippedPath.Reason reasonFor(Path file) {
    FileSet ofPreset = settings.sets().ofPreset();
    if (Glob.anyMatches(settings.sets().takenAway(), file)
        || search.isExcluded(file, settings.fileSets())
        || (ofPreset != null && search.isExcluded(file, List.of(ofPreset)))
        || Glob.anyMatches(search.module().schemaExcludes(), file)) {
      return SkippedPath.Reason.EXCLUDED;
    }
    SkippedPath.Reason byDefault = DefaultExclusions.of(file, project.directory());
    if (byDefault != null) {
      return byDefault;
    }
    if (settings.sets().chosen() != null) {
      return SkippedPath.Reason.NOT_ON_COMMAND_LINE;
    }
    if (otherSets == null) {
      otherSets = project.build().otherFileSets();
    }
    return otherSets.stream().anyMatch(set -> set.matches(file))
        ? SkippedPath.Reason.OTHER_EXECUTION
        : SkippedPath.Reason.NOT_SELECTED;
  }

  private void addModules() {
    List<Path> unchecked =
        closed.isEmpty()
            ? List.of()
            : project.build().uncheckedModules().stream().filter(closed::contains).toList();
    unchecked.forEach(module -> skip(module, SkippedPath.Reason.UNCHECKED_MODULE));
    if (!unchecked.isEmpty()
        && !settings.switches().aggregate()
        && settings.sets().chosen() == null) {
      notices.add(
          new Notice(
              Notice.Topic.CHILD_MODULES,
              "wildcards skip child modules, and these don't run jsongate themselves: "
                  + Words.list(unchecked.stream().map(module -> shown(module.toString())).toList())
                  + ". To check them from the top-level project, set <aggregate>true</aggregate>"));
    }
  }

  private void addNoticeOfOtherSyntaxes() {
    if (settings.preset() == Preset.NONE
        && settings.fileSets().stream().anyMatch(set -> set.isDefault() && set.schema() == null)) {
      skipped.stream()
          .filter(
              path ->
                  path.reason() == SkippedPath.Reason.NOT_SELECTED
                      && List.of(Syntax.YAML, Syntax.TOML).contains(Syntax.ofName(path.path())))
          .findFirst()
          .ifPresent(
              file ->
                  notices.add(
                      new Notice(
                          Notice.Topic.OTHER_SYNTAXES,
                          "YAML and TOML files, such as "
                              + shown(file.path())
                              + ", are not checked by default. To include them, set"
                              + " <preset>recommended</preset> or add a file set")));
    }
  }

  private String shown(String path) {
    return Location.pathFrom(project.roots().top(), path);
  }
}

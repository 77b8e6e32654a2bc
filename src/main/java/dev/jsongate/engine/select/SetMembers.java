package dev.jsongate.engine.select;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.files.FileFinder;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gives each selected file of a module the sets that it is in. */
final class SetMembers {
  private final Settings settings;
  private final Project project;
  private final PatternSearch search;
  private final ModulePatterns patterns;
  private final Set<FileSet> emptySets = Collections.newSetFromMap(new IdentityHashMap<>());

  /** By the path without links, so that a file with several names is checked once. */
  private final Map<Path, Membership> selected = new LinkedHashMap<>();

  private static final class Membership {
    Path path;
    final long size;
    final BitSet sets = new BitSet();
    boolean isSchema;

    Membership(FileFinder.FoundFile found) {
      BasicFileAttributes attributes = found.attributes();
      this.path = found.path();
      this.size = attributes == null ? -1 : attributes.size();
    }
  }

  SetMembers(PatternSearch search, ModulePatterns patterns) {
    this.settings = search.module().settings();
    this.project = search.module().project();
    this.search = search;
    this.patterns = patterns;
  }

  void addSchema(FileFinder.FoundFile found) {
    add(found).isSchema = true;
  }

  /** The name under which a file that has been added is checked. */
  Path nameOf(FileFinder.FoundFile found) {
    return requireNonNull(selected.get(found.real())).path;
  }

  /** The selected files, without links. */
  Set<Path> realPaths() {
    return selected.keySet();
  }

  /** The sets that have no file, and need none. */
  Set<FileSet> emptySets() {
    return emptySets;
  }

  /** The files of all sets, and the schemas. After a fix, their sizes are not {@code known}. */
  List<SelectedFile> select(boolean sizesAreKnown) {
    List<FileSet> sets = new ArrayList<>(settings.fileSets());
    FileSet chosen = settings.sets().chosen();
    FileSet ofPreset = settings.sets().ofPreset();
    if (chosen != null) {
      selectChosen(chosen, sets);
    } else {
      for (int i = 0; i < sets.size(); i++) {
        selectSet(i, sets.get(i));
      }
      if (ofPreset != null && sets.stream().noneMatch(set -> leavesNothingTo(ofPreset, set))) {
        selectRest(ofPreset, sets.size());
        sets.add(ofPreset);
      }
    }
    return filesIn(sets, sizesAreKnown);
  }

  /** A default set with the preset's pattern has made the same search, and has left out no more. */
  private static boolean leavesNothingTo(FileSet ofPreset, FileSet set) {
    return set.isDefault()
        && set.includes().get(0).value().glob().equals(ofPreset.includes().get(0).value().glob());
  }

  private void selectSet(int index, FileSet set) {
    List<FileFinder.FoundFile> files = patterns.files(set);
    if (files.isEmpty() && (set.allowEmpty() || patterns.isOneOfSeveral())) {
      emptySets.add(set);
    }
    if (settings.sets().ofPreset() != null && set.isDefault() && set.schema() == null) {
      // It stands for the preset's selection. Another execution may have this very set.
      removeWithOwnReading(
          files, project.build().otherFileSets().stream().filter(other -> !other.isDefault()));
    }
    for (FileFinder.FoundFile found : patterns.withoutTakenAway(files)) {
      add(found).sets.set(index);
    }
  }

  /**
   * Each file joins the POM's sets that match it, or else the command line's, which is the last.
   */
  private void selectChosen(FileSet chosen, List<FileSet> sets) {
    emptySets.addAll(sets);
    for (FileFinder.FoundFile found : patterns.withoutTakenAway(patterns.chosen(chosen))) {
      if (!patterns.isLeftToOwner(found.path())) {
        BitSet joined = add(found).sets;
        for (int i = 0; i < sets.size(); i++) {
          if (i == sets.size() - 1 ? joined.isEmpty() : search.matches(sets.get(i), found.path())) {
            joined.set(i);
            emptySets.remove(sets.get(i));
          }
        }
      }
    }
  }

  /** The preset takes no file that a set excludes, or that must be read in a way of its own. */
  private void selectRest(FileSet ofPreset, int index) {
    List<FileFinder.FoundFile> files = patterns.withoutTakenAway(search.find(ofPreset));
    removeWithOwnReading(
        files,
        Stream.concat(
            search.module().alone().fileSets().stream(), project.build().otherFileSets().stream()));
    for (FileFinder.FoundFile found : files) {
      Membership known = selected.get(found.real());
      if ((known == null || known.sets.isEmpty())
          && !search.isExcluded(found.path(), settings.fileSets())) {
        add(found).sets.set(index);
      }
    }
  }

  private static void removeWithOwnReading(List<FileFinder.FoundFile> files, Stream<FileSet> sets) {
    sets.filter(
            set ->
                set.expectsInvalid()
                    || set.options().syntax() != null
                    || set.options().placeholders() != null
                    || set.options().spring() != null)
        .forEach(set -> files.removeIf(found -> set.matches(found.path())));
  }

  private List<SelectedFile> filesIn(List<FileSet> sets, boolean sizesAreKnown) {
    Map<BitSet, FileGroup> groups = new HashMap<>();
    List<SelectedFile> files = new ArrayList<>(selected.size());
    for (Membership member : selected.values()) {
      FileGroup group = groups.get(member.sets);
      if (group == null) {
        group = new FileGroup(member.sets.stream().mapToObj(sets::get).toList(), settings);

        groups.put(member.sets, group);
      }
      SelectedFile file =
          SelectedFile.of(
              member.path,
              group,
              member.isSchema,
              project.filteringOf(member.path),
              project,
              sizesAreKnown ? member.size : -1);
      if (!file.isOnlyForTasks()) {
        files.add(file);
      }
    }
    return files;
  }

  private Membership add(FileFinder.FoundFile found) {
    Membership file = selected.get(found.real());
    if (file == null) {
      file = new Membership(found);
      selected.put(found.real(), file);
    } else {
      file.path = preferNonLink(file.path, found.path());
    }
    return file;
  }

  static Path preferNonLink(Path first, Path second) {
    return !first.equals(second) && Files.isSymbolicLink(first) && !Files.isSymbolicLink(second)
        ? second
        : first;
  }
}

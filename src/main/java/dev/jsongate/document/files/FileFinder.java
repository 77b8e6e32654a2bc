package dev.jsongate.document.files;

import dev.jsongate.source.Locations;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the files that globs match. It sees each directory as it was when it first read it. */
public final class FileFinder {
  /** The names of the directories that hold no sources of a module. */
  public static final Set<String> NEVER_BY_WILDCARD = Set.of(".git", ".jsongate", "node_modules");

  /**
   * A file by the path that was matched, and by its path without links. It has attributes if it is
   * a regular file.
   */
  public record FoundFile(Path path, Path real, @Nullable BasicFileAttributes attributes) {}

  /** Is told what a search does not take. */
  public interface Observer {
    void unreadable(Path path, IOException failure);

    /** Whether it knows of a file already, which is then not found again. */
    default boolean has(Path file) {
      return false;
    }

    /** A file or directory that no wildcard takes because git ignores it. */
    default void ignored(Path path) {}

    /** A directory that no wildcard enters, because it is foreign or has such a name. */
    default void closed(Path directory) {}
  }

  /**
   * A directory that the walk has come to, with what the glob still asks for below it.
   *
   * @param named the last directory on the way that the glob spells out
   */
  private record Candidate(Path path, Path real, Set<Route.Segment> steps, Path named) {}

  private final Set<Path> foreign;
  private final @Nullable GitIgnores ignored;
  private final Listings listings = new Listings();

  /**
   * No wildcard walks into the {@code foreign} directories: build directories and other modules.
   * Their paths must have no links. If {@code ignored} is null, it doesn't matter what git ignores.
   */
  public FileFinder(Collection<Path> foreign, @Nullable GitIgnores ignored) {
    this.foreign = new HashSet<>(foreign);
    this.ignored = ignored;
  }

  /** The files that the glob matches. A file may be found under several paths. */
  public List<FoundFile> find(Glob include, Observer observer) {
    return find(include, null, directory -> false, observer);
  }

  /**
   * The same, but without the directories that are {@code pruned}.
   *
   * @param module if it lies on the glob's way, the search starts there, whatever is in between
   */
  public List<FoundFile> find(
      Glob include, @Nullable Path module, Predicate<Path> pruned, Observer observer) {
    Map<Path, Set<Route.Segment>> starts = new LinkedHashMap<>();
    for (Route route : include.routes()) {
      Path start = module != null && module.startsWith(route.start()) ? module : route.start();
      starts.computeIfAbsent(start, key -> new HashSet<>()).addAll(route.stepsAt(start));
    }
    Walk walk = new Walk(pruned, observer);
    starts.forEach(walk::from);
    walk.found.removeIf(file -> !include.matchesRegex(file.path()));
    return walk.found;
  }

  private final class Walk {
    private final Predicate<Path> pruned;
    private final Observer observer;
    private final List<FoundFile> found = new ArrayList<>();
    private final Map<Path, Set<Route.Segment>> visited = new HashMap<>();

    /**
     * Linked directories wait at the back, so that a directory is first seen under its own name.
     */
    private final Deque<Candidate> directories = new ArrayDeque<>();

    Walk(Predicate<Path> pruned, Observer observer) {
      this.pruned = pruned;
      this.observer = observer;
    }

    void from(Path start, Set<Route.Segment> steps) {
      if (steps.isEmpty() || pruned.test(start)) {
        return;
      }
      if (Files.isDirectory(start)) {
        directories.add(new Candidate(start, Locations.real(start), steps, start));
      } else if (Route.Segment.isComplete(steps)
          && Files.exists(start, LinkOption.NOFOLLOW_LINKS)) {
        found.add(new FoundFile(start, Locations.real(start), null));
      } else if (isLockedAway(start)) {
        observer.unreadable(start, new AccessDeniedException(start.toString()));
      }
      while (!directories.isEmpty()) {
        list(directories.remove());
      }
    }

    private boolean isLockedAway(Path path) {
      Path parent = path.getParent();
      return parent != null && Files.isDirectory(parent) && !Files.isExecutable(parent);
    }

    private void list(Candidate directory) {
      if (!visited
          .computeIfAbsent(directory.real(), real -> new HashSet<>())
          .addAll(directory.steps())) {
        return;
      }
      try {
        for (Listings.Entry entry : listings.of(directory.path())) {
          if (!observer.has(entry.path)) {
            visit(entry, directory);
          }
        }
      } catch (IOException e) {
        observer.unreadable(directory.path(), e);
      }
    }

    private void visit(Listings.Entry entry, Candidate parent) {
      try {
        if (Route.Segment.anyTakes(parent.steps(), entry.name)) {
          visit(entry, entry.attributes(), parent);
        }
      } catch (NoSuchFileException e) {
        // It was deleted after the listing, as editors' temporary files are.
      } catch (IOException e) {
        observer.unreadable(entry.path, e);
      }
    }

    private void visit(Listings.Entry entry, BasicFileAttributes attributes, Candidate parent) {
      boolean isLink = attributes.isSymbolicLink();
      if (isLink ? Files.isDirectory(entry.path) : attributes.isDirectory()) {
        Set<Route.Segment> steps = Route.Segment.after(parent.steps(), entry.name, false);
        enter(
            entry,
            new Candidate(entry.path, realPath(entry, isLink, parent), steps, parent.named()),
            parent,
            isLink);
      } else if (Route.Segment.anyEndsWith(parent.steps(), entry.name, false)
          && (!isIgnored(entry, parent)
              || Route.Segment.anyEndsWith(parent.steps(), entry.name, true))) {
        found.add(
            new FoundFile(
                entry.path,
                realPath(entry, isLink, parent),
                attributes.isRegularFile() ? attributes : null));
      }
    }

    private Path realPath(Listings.Entry entry, boolean isLink, Candidate parent) {
      if (isLink) {
        return Locations.real(entry.path);
      }
      return parent.real().equals(parent.path())
          ? entry.path
          : parent.real().resolve(entry.path.getFileName());
    }

    private void enter(
        Listings.Entry entry, Candidate directory, Candidate parent, boolean isLink) {
      if (isLink && parent.real().startsWith(directory.real())) {
        return;
      }
      boolean isClosed =
          NEVER_BY_WILDCARD.contains(entry.name) || foreign.contains(directory.real());
      if (isClosed) {
        observer.closed(entry.path);
      }
      Candidate next =
          isClosed || isIgnored(entry, parent)
              ? new Candidate(entry.path, directory.real(), byName(entry, parent), entry.path)
              : directory;
      if (next.steps().isEmpty() || pruned.test(entry.path)) {
        return;
      }
      if (isLink) {
        directories.addLast(next);
      } else {
        directories.addFirst(next);
      }
    }

    private Set<Route.Segment> byName(Listings.Entry entry, Candidate parent) {
      return Route.Segment.after(parent.steps(), entry.name, true);
    }

    /** Naming an ignored directory asks for all that is in it. */
    private boolean isIgnored(Listings.Entry entry, Candidate parent) {
      boolean isIgnored =
          ignored != null
              && ignored.holds(parent.real(), entry.name)
              && !ignored.matchesRule(parent.named());
      if (isIgnored) {
        observer.ignored(entry.path);
      }
      return isIgnored;
    }
  }
}

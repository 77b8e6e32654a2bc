package dev.jsongate.document.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a glob: a path that it spells out, and the segments from the first wildcard
 * on.
 */
final class Route {
  private static final String ANY_DIRECTORIES = "**";

  private final Path start;
  private final Segment first;
  private final boolean endsOpen;

  private Route(Path start, List<String> segments) {
    Segment step = Segment.END;
    for (int i = segments.size() - 1; i >= 0; i--) {
      step = new Segment(segments.get(i), step);
    }
    this.start = start;
    this.first = step;
    this.endsOpen =
        !segments.isEmpty() && segments.get(segments.size() - 1).equals(ANY_DIRECTORIES);
  }

  static Route of(Path directory, String pattern) {
    String whole = pattern.endsWith("/") ? pattern + ANY_DIRECTORIES : pattern;
    int wildcard = whole.replace('?', '*').indexOf('*');
    int cut = wildcard < 0 ? whole.length() : whole.lastIndexOf('/', wildcard) + 1;
    List<String> segments = new ArrayList<>(Arrays.asList(whole.substring(cut).split("/", -1)));
    segments.removeAll(List.of("", "."));
    return new Route(directory.resolve(whole.substring(0, cut)).normalize(), segments);
  }

  Path start() {
    return start;
  }

  boolean endsOpen() {
    return endsOpen;
  }

  boolean matches(Path file) {
    return file.startsWith(start) && Segment.isComplete(stepsAt(file));
  }

  /** What remains to be matched below a path that begins with the start. */
  Set<Segment> stepsAt(Path path) {
    Set<Segment> steps = Set.of(first);
    for (int i = start.getNameCount(); i < path.getNameCount() && !steps.isEmpty(); i++) {
      steps = Segment.after(steps, path.getName(i).toString(), false);
    }
    return steps;
  }

  /** A segment that is still to be matched, with those that follow it. */
  static final class Segment {
    private static final Segment END = new Segment("", null);

    private final String segment;
    private final @Nullable Segment next;
    private final boolean literal;
    private final boolean isAnyDirectories;

    /** From here on letter case is free, so that {@code *.json} finds {@code A.JSON}. */
    private final int extension;

    /** What follows the last wildcard. */
    private final String tail;

    private Segment(String segment, @Nullable Segment next) {
      this.segment = segment;
      this.next = next;
      this.literal = segment.indexOf('*') < 0 && segment.indexOf('?') < 0;
      this.isAnyDirectories = segment.equals(ANY_DIRECTORIES);
      this.tail = segment.substring(segment.replace('?', '*').lastIndexOf('*') + 1);
      boolean hasExtension = next != null && next.next == null && segment.indexOf('.') >= 0;
      this.extension = hasExtension ? segment.lastIndexOf('.') : segment.length();
    }

    /** What remains after a name. If {@code onlyByName}, no wildcard may take it. */
    static Set<Segment> after(Set<Segment> steps, String name, boolean onlyByName) {
      Set<Segment> remaining = new HashSet<>(4);
      for (Segment step : steps) {
        step.take(name, onlyByName, remaining);
      }
      return remaining;
    }

    private void take(String name, boolean onlyByName, Set<Segment> remaining) {
      if (next == null) {
        return;
      }
      if (isAnyDirectories) {
        if (!onlyByName) {
          remaining.add(this);
        }
        next.take(name, onlyByName, remaining);
      } else if (matches(name, onlyByName)) {
        remaining.add(next);
      }
    }

    /** Whether anything remains after a name. Most names are files, which need no such set. */
    static boolean anyTakes(Set<Segment> steps, String name) {
      for (Segment step : steps) {
        if (step.next != null && (step.isAnyDirectories || step.matches(name, false))) {
          return true;
        }
      }
      return false;
    }

    /** Whether the name is the last that one of the steps asks for. */
    static boolean anyEndsWith(Set<Segment> steps, String name, boolean onlyByName) {
      for (Segment step : steps) {
        if (step.endsWith(name, onlyByName)) {
          return true;
        }
      }
      return false;
    }

    private boolean endsWith(String name, boolean onlyByName) {
      if (next == null) {
        return false;
      }
      return isAnyDirectories
          ? (!onlyByName && isComplete()) || next.endsWith(name, onlyByName)
          : next.isComplete() && matches(name, onlyByName);
    }

    private boolean matches(String name, boolean onlyByName) {
      return literal ? segment.equals(name) : !onlyByName && matchesWildcards(name);
    }

    static boolean isComplete(Set<Segment> steps) {
      for (Segment step : steps) {
        if (step.isComplete()) {
          return true;
        }
      }
      return false;
    }

    private boolean isComplete() {
      return next == null || (isAnyDirectories && next.isComplete());
    }

    /**
     * Only the last star ever needs to give way, which keeps the match from taking exponential
     * time.
     */
    private boolean matchesWildcards(String name) {
      // The preset has many patterns, and the end of a name rules out nearly all of them.
      if (!name.regionMatches(true, name.length() - tail.length(), tail, 0, tail.length())) {
        return false;
      }
      int at = 0;
      int afterStar = -1;
      int takenByStar = 0;
      int i = 0;
      while (i < name.length()) {
        int wanted = at < segment.length() ? segment.charAt(at) : -1;
        if (wanted == '*') {
          afterStar = ++at;
          takenByStar = i;
        } else if (wanted == '?') {
          at++;
          i = name.offsetByCodePoints(i, 1);
        } else if (wanted == name.charAt(i)
            || (at > extension && segment.regionMatches(true, at, name, i, 1))) {
          at++;
          i++;
        } else if (afterStar >= 0) {
          at = afterStar;
          i = ++takenByStar;
        } else {
          return false;
        }
      }
      while (segment.startsWith("*", at)) {
        at++;
      }
      return at == segment.length();
    }
  }
}

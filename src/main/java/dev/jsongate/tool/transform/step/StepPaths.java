package dev.jsongate.tool.transform.step;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.tool.diff.IgnoredPlaces;
import dev.jsongate.tool.jsonpath.Match;
import dev.jsongate.tool.jsonpath.PathDialect;
import dev.jsongate.tool.jsonpath.Selector;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** The {@code paths} of a step. A step without paths applies to the whole value. */
public record StepPaths(List<TrackedPath> paths, PathDialect dialect) {
  /** A path, and whether any input has had it. */
  public record TrackedPath(Selector selector, UsageTracker usage) {
    List<Match> select(JsonValue root, StepContext context) {
      return selector.select(root, context.limits(), usage.span());
    }
  }

  public boolean isEmpty() {
    return paths.isEmpty();
  }

  /** Whether the matches in a long array are the same when it is read a few items at a time. */
  public boolean selectPerItem() {
    return paths.stream().allMatch(path -> path.selector().selectsPerItem());
  }

  /** The matches of one path after another. Only RFC 9535 lists a value more than once. */
  public List<Match> matchesIn(JsonValue value, StepContext context) {
    return dialect == PathDialect.STANDARD
        ? allMatchesIn(value, context)
        : distinctMatchesIn(value, context);
  }

  public List<Match> distinctMatchesIn(JsonValue value, StepContext context) {
    return List.copyOf(new LinkedHashSet<>(allMatchesIn(value, context)));
  }

  public IgnoredPlaces locationsIn(JsonValue value, StepContext context) {
    return placesOf(allMatchesIn(value, context));
  }

  private static IgnoredPlaces placesOf(List<Match> matches) {
    IgnoredPlaces places = new IgnoredPlaces();
    matches.forEach(match -> places.add(match.steps()));
    return places;
  }

  private List<Match> allMatchesIn(JsonValue value, StepContext context) {
    if (isEmpty()) {
      return List.of(Match.root(value));
    }
    List<Match> all = new ArrayList<>();
    List<TrackedPath> unmatched = new ArrayList<>();
    for (TrackedPath path : paths) {
      if (all.addAll(path.select(value, context))) {
        path.usage().markUsed();
      } else {
        unmatched.add(path);
      }
    }
    unmatched.forEach(path -> noteMissedRecords(path, value, all, context));
    return all;
  }

  /**
   * A path for one record matches nothing in an array of records, and the reverse. That it matches
   * in another input must not hide this, since {@code omit} would leave a password in the output.
   */
  private static void noteMissedRecords(
      TrackedPath path, JsonValue value, List<Match> found, StepContext context) {
    List<List<String>> missed =
        value instanceof JsonArray array
            ? matchesInItems(path, array, context)
            : matchesAsItem(path, value, context);
    if (missed.isEmpty()) {
      return;
    }
    IgnoredPlaces places = placesOf(found);
    if (!missed.stream().allMatch(steps -> covers(places, steps))) {
      path.usage()
          .markMissed(
              requireNonNull(context.document().source().file()), value instanceof JsonArray);
    }
  }

  private static List<List<String>> matchesInItems(
      TrackedPath path, JsonArray array, StepContext context) {
    List<List<String>> matches = new ArrayList<>();
    for (int i = 0; path.selector().startsWithName() && i < array.items().size(); i++) {
      for (Match match : path.select(array.items().get(i), context)) {
        matches.add(Stream.concat(Stream.of(Integer.toString(i)), match.steps().stream()).toList());
      }
    }
    return matches;
  }

  private static List<List<String>> matchesAsItem(
      TrackedPath path, JsonValue record, StepContext context) {
    return path.select(Trees.array(List.of(record), record), context).stream()
        .map(match -> match.steps().stream().skip(1).toList())
        .filter(steps -> !steps.isEmpty())
        .toList();
  }

  private static boolean covers(IgnoredPlaces places, List<String> steps) {
    IgnoredPlaces at = places;
    for (int i = 0; i < steps.size() && !at.isHere(); i++) {
      at = at.under(steps.get(i));
    }
    return at.isHere();
  }
}

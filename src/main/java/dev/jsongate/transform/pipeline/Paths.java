package dev.jsongate.transform.pipeline;

import dev.jsongate.finding.FindingException;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.transform.diff.IgnoredPlaces;
import dev.jsongate.transform.path.Match;
import dev.jsongate.transform.path.Selector;
import dev.jsongate.tree.JsonValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The {@code paths} of a step. With none, it acts on the whole value. */
record Paths(List<Entry> entries) {
  record Entry(Selector selector, Mention mention) {}

  boolean isEmpty() {
    return entries.isEmpty();
  }

  boolean stayInRecords() {
    return entries.stream().allMatch(entry -> entry.selector().staysInRecords());
  }

  /** The matches of one path after another, each once. */
  List<Match> matchesIn(JsonValue value, Work work) {
    if (isEmpty()) {
      return List.of(Match.root(value));
    }
    Set<Match> all = new LinkedHashSet<>();
    for (Entry entry : entries) {
      for (Match match : matches(entry, value, work)) {
        entry.mention().meet();
        all.add(match);
      }
    }
    return List.copyOf(all);
  }

  private static List<Match> matches(Entry entry, JsonValue value, Work work) {
    try {
      return entry.selector().select(value);
    } catch (IllegalArgumentException e) {
      throw new FindingException(
          TransformRules.INVALID_PIPELINE
              .at(entry.mention().span(), "this path can't be applied: " + e.getMessage())
              .withRelated(work.document().span(value), "this is the input"));
    }
  }

  IgnoredPlaces placesIn(JsonValue value, Work work) {
    IgnoredPlaces places = new IgnoredPlaces();
    matchesIn(value, work).forEach(match -> places.add(match.steps()));
    return places;
  }
}

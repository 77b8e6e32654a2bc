package dev.jsongate.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the HTML report shows of a file next to its findings, with secrets masked.
 *
 * @param lines the lines around the findings, by their numbers
 */
public record Preview(SortedMap<Integer, String> lines, List<Tree> trees) {
  public static final Preview EMPTY = new Preview(Collections.emptySortedMap(), List.of());

  private static final int MAX_TREES = 20;

  /** A document that has findings, as the JSON that the report's script reads. */
  public record Tree(int firstLine, int lastLine, String json) {}

  public Preview and(Preview other) {
    SortedMap<Integer, String> both = new TreeMap<>(lines);
    both.putAll(other.lines);
    return new Preview(
        both,
        Stream.concat(trees.stream(), other.trees.stream())
            .distinct()
            .sorted(Comparator.comparingInt(Tree::firstLine))
            .limit(MAX_TREES)
            .toList());
  }
}

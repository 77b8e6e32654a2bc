package dev.jsongate.report.render;

import dev.jsongate.report.ReportedFinding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A finding that the console shows, and the later warnings that say the same. */
public record LogBlock(ReportedFinding finding, List<ReportedFinding> repeats) {
  private static final int MAX_SIMILAR_BLOCKS = 5;

  /**
   * The blocks for sorted findings, in the same order. Warnings with the same rule, message and
   * help share a block. So do those that differ only in the message, once a few have been shown.
   * Each error, and each finding with a diff, has its own.
   */
  public static List<LogBlock> of(List<ReportedFinding> findings) {
    Map<String, List<ReportedFinding>> groups = new LinkedHashMap<>();
    Map<String, List<String>> similarKeys = new HashMap<>();
    for (ReportedFinding finding : findings) {
      String key =
          finding.isError() || !finding.diff().isEmpty()
              ? Integer.toString(groups.size())
              : keyOf(finding, similarKeys);
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(finding);
    }
    return groups.values().stream()
        .map(group -> new LogBlock(group.get(0), List.copyOf(group.subList(1, group.size()))))
        .toList();
  }

  private static String keyOf(ReportedFinding warning, Map<String, List<String>> similarKeys) {
    String kind = warning.rule() + "\n" + warning.help();
    List<String> keys = similarKeys.computeIfAbsent(kind, unused -> new ArrayList<>());
    String key = kind + "\n" + warning.message();
    if (!keys.contains(key) && keys.size() < MAX_SIMILAR_BLOCKS) {
      keys.add(key);
    }
    return keys.contains(key) ? key : keys.get(keys.size() - 1);
  }

  /** Whether all its findings have the same message. */
  boolean isUniform() {
    return repeats.stream().allMatch(repeat -> repeat.message().equals(finding.message()));
  }

  /** At most {@code max} blocks, in their order. A warning never takes the place of an error. */
  public static List<LogBlock> mostSevere(List<LogBlock> blocks, int max) {
    if (blocks.size() <= max) {
      return blocks;
    }
    return IntStream.range(0, blocks.size())
        .boxed()
        .sorted(Comparator.comparing(index -> blocks.get(index).finding.severity()))
        .limit(max)
        .sorted()
        .map(blocks::get)
        .toList();
  }
}

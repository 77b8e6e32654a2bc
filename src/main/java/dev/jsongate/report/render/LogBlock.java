package dev.jsongate.report.render;

import dev.jsongate.report.ReportedFinding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A finding that the console shows, and the later warnings that say the same. */
public record LogBlock(ReportedFinding finding, List<ReportedFinding> repeats) {
  /**
   * The blocks for sorted findings, in the same order. Warnings with the same rule, message and
   * help share a block. Each error, and each finding with a diff, has its own.
   */
  public static List<LogBlock> of(List<ReportedFinding> findings) {
    Map<String, List<ReportedFinding>> groups = new LinkedHashMap<>();
    for (ReportedFinding finding : findings) {
      String key =
          finding.isError() || !finding.diff().isEmpty()
              ? Integer.toString(groups.size())
              : finding.rule() + "\n" + finding.messageWithHelp();
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(finding);
    }
    return groups.values().stream()
        .map(group -> new LogBlock(group.get(0), List.copyOf(group.subList(1, group.size()))))
        .toList();
  }

  /** At most {@code max} blocks, in their order. A warning never takes the place of an error. */
  public static List<LogBlock> mostSevere(List<LogBlock> blocks, int max) {
    return IntStream.range(0, blocks.size())
        .boxed()
        .sorted(Comparator.comparing(index -> blocks.get(index).finding.severity()))
        .limit(max)
        .sorted()
        .map(blocks::get)
        .toList();
  }
}

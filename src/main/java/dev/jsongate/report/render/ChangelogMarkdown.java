package dev.jsongate.report.render;

import dev.jsongate.finding.Change;
import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Location;
import dev.jsongate.report.Markdown;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changelogs in Markdown, as they can be pasted into release notes. */
public final class ChangelogMarkdown {
  /** Quoted values, and words that have more than letters in them, such as places and patterns. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*+\"|(?<!\\S)(?!\\(?[\\p{L}\\d'-]++[,.:)]?(?!\\S))\\S+?(?=[,.:]?(?!\\S))");

  private ChangelogMarkdown() {}

  /**
   * A section for each changelog, the newest version of each family first.
   *
   * @param level the level of the sections' headings
   * @param base the directory that paths are relative to
   */
  public static List<String> lines(List<Changelog> changelogs, int level, Path base) {
    Map<String, List<Changelog>> byFamily = new LinkedHashMap<>();
    changelogs.forEach(
        log -> byFamily.computeIfAbsent(log.family(), key -> new ArrayList<>()).add(0, log));
    List<String> lines = new ArrayList<>();
    byFamily
        .values()
        .forEach(family -> family.forEach(log -> addSection(log, "#".repeat(level), base, lines)));
    return lines;
  }

  private static void addSection(Changelog log, String heading, Path base, List<String> lines) {
    lines.add("\n" + heading + " " + Markdown.code(Location.pathFrom(base, log.newer())) + "\n");
    lines.add(
        "\nCompared with %s, this needs a **%s** version.%s\n"
            .formatted(
                Markdown.code(Location.pathFrom(base, log.older())),
                Words.of(log.bump()),
                log.changes().isEmpty() ? " Nothing that affects documents has changed." : ""));
    String last = "";
    for (Change change : log.changes()) {
      String group = groupOf(change);
      lines.add(
          (group.equals(last) ? "" : "\n**" + group + "**\n\n") + "- " + entry(change) + "\n");
      last = group;
    }
  }

  /** The heading that a change is listed under. */
  static String groupOf(Change change) {
    return switch (change.impact()) {
      case BREAKING -> "Breaking changes";
      case ACCEPTED -> "Accepted breaking changes";
      case SAFE -> change.kind().name().charAt(0) + Words.of(change.kind()).substring(1);
    };
  }

  private static String entry(Change change) {
    List<String> others = change.places().stream().skip(1).map(Markdown::code).toList();
    return withCode(change.message())
        + (others.isEmpty() ? "" : " (also at " + Words.list(others, 3) + ")");
  }

  /** In code, users' text mentions nobody and links nowhere. */
  private static String withCode(String message) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Matcher literal = LITERAL.matcher(message); literal.find(); copied = literal.end()) {
      text.append(plain(message.substring(copied, literal.start())))
          .append(Markdown.code(literal.group()));
    }
    return text.append(plain(message.substring(copied))).toString();
  }

  private static String plain(String words) {
    return words.startsWith(" ") ? " " + Markdown.text(words.substring(1)) : Markdown.text(words);
  }
}

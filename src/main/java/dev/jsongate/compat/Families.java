package dev.jsongate.compat;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Pairs the versions that stand side by side among a module's schemas. */
record Families(CompatOptions options, SchemaSources sources) {
  private static final String YEAR = "(?:19|20)\\d\\d";
  private static final String WITH_V =
      "(?:(?<![\\p{L}\\d])[vV]|(?<=\\p{Ll})V)\\d++(?:[._]\\d++){0,2}+(?!\\p{L}|\\.\\d)";
  private static final String DOTTED =
      "(?<!\\d|\\d\\.)(?!"
          + YEAR
          + "\\.|\\d\\d?\\.\\d\\d?\\."
          + YEAR
          + ")\\d++(?:\\.\\d++){1,2}+(?!\\.\\d)";
  private static final String WHOLE_NAME =
      "(?<![^/])(?!" + YEAR + "-|\\d\\d?-\\d\\d?-" + YEAR + ")\\d++-\\d++-\\d++(?=$|/|\\.\\p{L})";
  private static final Pattern VERSION = Pattern.compile(WITH_V + "|" + DOTTED + "|" + WHOLE_NAME);

  /** A file with each version in its path, as in {@code v1/order-1.2.json}. */
  private record Release(Path file, List<Version> versions) {
    /** The first of the versions in which it differs from another. */
    int differenceFrom(Release other) {
      return IntStream.range(0, versions.size())
          .filter(i -> versions.get(i).compareTo(other.versions.get(i)) != 0)
          .findFirst()
          .orElse(versions.size() - 1);
    }

    int compareTo(Release other) {
      return versions
          .get(differenceFrom(other))
          .compareTo(other.versions.get(differenceFrom(other)));
    }
  }

  List<SchemaPair> pairs() {
    Map<String, List<Release>> families = new TreeMap<>();
    sources.files().forEach(file -> add(file, families));
    List<SchemaPair> pairs = new ArrayList<>();
    families.forEach(
        (family, releases) -> {
          releases.sort(Release::compareTo);
          for (int newer = 1; newer < releases.size(); newer++) {
            for (int older = newer - 1; older >= 0; older--) {
              SchemaPair pair =
                  pair(releases.get(older), releases.get(newer), family.replace('\0', '*'));
              if (older == newer - 1 || pair.allowed() == null) {
                pairs.add(pair);
              }
            }
          }
        });
    return pairs;
  }

  /**
   * A pattern's version is its groups, or all that it matches. A family may change its syntax, so
   * the extension doesn't count.
   */
  private void add(Path file, Map<String, List<Release>> families) {
    String path = Locations.relative(sources.module(), file);
    List<Version> versions = new ArrayList<>();
    StringBuilder family = new StringBuilder();
    int copied = 0;
    for (Matcher match = requireNonNullElse(options.versionPattern(), VERSION).matcher(path);
        match.find(); ) {
      int start = match.groupCount() > 0 && match.start(1) >= 0 ? match.start(1) : match.start();
      int end =
          IntStream.rangeClosed(1, match.groupCount())
              .map(match::end)
              .filter(offset -> offset > start)
              .max()
              .orElse(match.end());
      Version version = Version.of(path.substring(start, end));
      if (!version.numbers().isEmpty() && start >= copied) {
        versions.add(version);
        family.append(path, copied, start).append('\0');
        copied = end;
      }
    }
    if (!versions.isEmpty()) {
      families
          .computeIfAbsent(
              family + path.substring(copied).replaceFirst("(?i)\\.(json[c5]?|ya?ml|toml)$", ""),
              key -> new ArrayList<>())
          .add(new Release(file, versions));
    }
  }

  private SchemaPair pair(Release older, Release newer, String family) {
    Version from = older.versions().get(newer.differenceFrom(older));
    Version to = newer.versions().get(newer.differenceFrom(older));
    String allowed =
        to.mayBreak(from, options.majorBreaks()) ? to.text() + " is a new major version" : null;
    String remedy;
    if (to.allowsMajorBreaks(options.majorBreaks())) {
      remedy = "name the new version " + from.nextMajor();
    } else {
      remedy =
          (to.mayBreak(from, CompatOptions.MajorBreaks.ALLOW)
                  ? ""
                  : "name the new version " + from.nextMajor() + " and ")
              + "set majorBreaks to allow";
    }
    return new SchemaPair(
        SchemaPair.Side.current(older.file(), sources),
        SchemaPair.Side.current(newer.file(), sources),
        family,
        allowed,
        remedy);
  }
}

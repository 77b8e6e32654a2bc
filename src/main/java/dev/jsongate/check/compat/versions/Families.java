package dev.jsongate.check.compat.versions;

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
import org.jspecify.annotations.Nullable;

/** The versions that stand side by side among a module's schemas. */
public final class Families {
  private static final String YEAR = "(?:19|20)\\d\\d";

  /** Only the usual words, since {@code order-1.0-request} is no pre-release of an order. */
  private static final String PRE_RELEASE =
      "(?:-(?i:alpha|beta|rc|cr|pre|preview|dev|draft|snapshot|milestone|next|canary|nightly|ea|m(?=\\d))"
          + "(?:[.-]?\\d++|\\.(?i:alpha|beta))*+(?!\\p{L}))?";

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
  private static final Pattern VERSION =
      Pattern.compile("(?:" + WITH_V + "|" + DOTTED + ")" + PRE_RELEASE + "|" + WHOLE_NAME);

  /** A file with each version in its path, as in {@code v1/order-1.2.json}. */
  private record Release(Path file, List<Version> versions) {
    /** The first of the versions in which it differs from another. */
    int differenceFrom(Release other) {
      return IntStream.range(0, versions.size())
          .filter(i -> versions.get(i).compareTo(other.versions.get(i)) != 0)
          .findFirst()
          .orElse(versions.size() - 1);
    }

    /** The version in which it differs from another. */
    Version versionBeside(Release other) {
      return versions.get(differenceFrom(other));
    }
  }

  private final Map<String, List<Release>> byName = new TreeMap<>();

  /** Without a {@code versionPattern}, the usual spellings of versions are recognized. */
  public Families(Path module, List<Path> files, @Nullable Pattern versionPattern) {
    files.forEach(
        file ->
            add(
                file,
                Locations.relative(module, file),
                requireNonNullElse(versionPattern, VERSION)));
    byName
        .values()
        .forEach(
            releases -> releases.sort((a, b) -> a.versionBeside(b).compareTo(b.versionBeside(a))));
  }

  /** The files that have a version in their path, family by family, the oldest first. */
  public List<Path> files() {
    return byName.values().stream().flatMap(List::stream).map(Release::file).toList();
  }

  /** A family's path, with a star for each version and without the extension. */
  private static String shown(String name) {
    return name.replace('\0', '*');
  }

  /**
   * Each version with the one before it, and then with each earlier one that it may not break. A
   * pair comes after all pairs of the versions between its own.
   *
   * @param maxDistance the most steps between the versions of a pair
   */
  public List<SchemaPair> pairs(SchemaSources sources, MajorBreaks policy, int maxDistance) {
    List<SchemaPair> pairs = new ArrayList<>();
    byName.forEach(
        (name, releases) -> {
          for (int newer = 1; newer < releases.size(); newer++) {
            for (int older = newer - 1; older >= 0 && newer - older <= maxDistance; older--) {
              if (older == newer - 1
                  || whyItMayBreak(releases.get(older), releases.get(newer), policy) == null) {
                pairs.add(
                    pair(
                        shown(name),
                        releases.stream().skip(older).limit(maxDistance + 1L).toList(),
                        newer - older,
                        sources,
                        policy));
              }
            }
          }
        });
    return pairs;
  }

  private static @Nullable String whyItMayBreak(Release older, Release newer, MajorBreaks policy) {
    return newer.versionBeside(older).whyItMayBreak(older.versionBeside(newer), policy);
  }

  /** The pair of the first of some releases and a later one. */
  private static SchemaPair pair(
      String family, List<Release> releases, int index, SchemaSources sources, MajorBreaks policy) {
    Release older = releases.get(0);
    Release newer = releases.get(index);
    List<String> remedies = new ArrayList<>();
    newer
        .versionBeside(older)
        .howToAllowBreaks(older.versionBeside(newer), policy)
        .ifPresent(remedies::add);
    remedies.add("if the old versions are only an archive, set mode=none");
    return new SchemaPair(
        SchemaVersion.current(older.file(), sources),
        SchemaVersion.current(newer.file(), sources),
        family,
        whyItMayBreak(older, newer, policy),
        remedies,
        index == 1 ? null : releases.get(index - 1).file(),
        releases.stream()
            .skip(index + 1L)
            .filter(later -> whyItMayBreak(older, later, policy) == null)
            .map(Release::file)
            .toList());
  }

  /**
   * A pattern's version is its groups, or all that it matches. A family may change its syntax, so
   * the extension doesn't count.
   */
  private void add(Path file, String path, Pattern pattern) {
    List<Version> versions = new ArrayList<>();
    StringBuilder family = new StringBuilder();
    int copied = 0;
    for (Matcher match = pattern.matcher(path); match.find(); ) {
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
      byName
          .computeIfAbsent(
              family + path.substring(copied).replaceFirst("(?i)\\.(json[c5]?|ya?ml|toml)$", ""),
              key -> new ArrayList<>())
          .add(new Release(file, versions));
    }
  }
}

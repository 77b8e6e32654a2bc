package dev.jsongate.document.files;

import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * One of Maven's file patterns, {@code %regex[...]} included, relative to a directory. It also
 * takes {@code {a,b}}.
 */
public final class Glob {
  private static final int MOST_ALTERNATIVES = 10_000;

  private static final String REGEX = "%regex[";
  private static final String ANT = "%ant[";

  private final Path directory;
  private final transient List<Route> routes;

  private final String pattern;

  /** What the path from the directory must match, in addition to a route. */
  private final @Nullable Pattern regex;

  private Glob(Path directory, String pattern, List<Route> routes, @Nullable Pattern regex) {
    this.directory = directory;
    this.regex = regex;
    this.pattern = pattern;
    this.routes = routes;
  }

  /**
   * Reads a pattern.
   *
   * @throws IllegalArgumentException if it is no path on this system, or has too many alternatives
   */
  public static Glob of(Path directory, String pattern) {
    if (pattern.startsWith(REGEX) && pattern.endsWith("]")) {
      return new Glob(directory, pattern, List.of(Route.of(directory, "**")), regexOf(pattern));
    }
    if (pattern.startsWith(ANT) && pattern.endsWith("]")) {
      return of(directory, pattern.substring(ANT.length(), pattern.length() - 1));
    }
    List<String> alternatives = new ArrayList<>();
    String slashed = pattern.replace('\\', '/');
    // What ${project.basedir} stands for is a name, whatever characters it has.
    String own = directory.toString().replace('\\', '/') + "/";
    String relative = slashed.startsWith(own) ? slashed.substring(own.length()) : slashed;
    expand(relative, 0, alternatives);
    List<Route> routes = new ArrayList<>();
    for (String alternative : alternatives) {
      routes.add(Route.of(directory, alternative));
    }
    return new Glob(directory, relative, routes, null);
  }

  private static Pattern regexOf(String pattern) {
    try {
      return Pattern.compile(pattern.substring(REGEX.length(), pattern.length() - 1));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  public static boolean hasRegex(String list) {
    return list.contains(REGEX);
  }

  /**
   * Splits a list at the commas outside braces and regular expressions, and drops blank entries.
   */
  public static List<String> split(String list) {
    List<String> entries = new ArrayList<>();
    for (String part : parts(list)) {
      if (!part.isBlank()) {
        entries.add(part.strip());
      }
    }
    return entries;
  }

  private static List<String> parts(String list) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < list.length(); i++) {
      if (list.startsWith(REGEX, i)) {
        i = Math.max(i, closer(list, i + REGEX.length() - 1, ']'));
      } else if (list.charAt(i) == '{') {
        i = Math.max(i, closer(list, i, '}'));
      } else if (list.charAt(i) == ',') {
        parts.add(list.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(list.substring(start));
    return parts;
  }

  /**
   * The end of the brackets or braces that open here, or -1. Only a regular expression has escapes.
   */
  private static int closer(String text, int opener, char closer) {
    int depth = 0;
    for (int i = opener; i < text.length(); i += closer == ']' && text.charAt(i) == '\\' ? 2 : 1) {
      depth += text.charAt(i) == text.charAt(opener) ? 1 : text.charAt(i) == closer ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static void expand(String pattern, int from, List<String> alternatives) {
    int open = pattern.indexOf('{', from);
    int close = open < 0 ? -1 : closer(pattern, open, '}');
    if (alternatives.size() > MOST_ALTERNATIVES) {
      throw new IllegalArgumentException("it has more than " + MOST_ALTERNATIVES + " alternatives");
    }
    if (close < 0) {
      alternatives.add(pattern);
      return;
    }
    List<String> choices = parts(pattern.substring(open + 1, close));
    if (choices.size() == 1) {
      // Braces without a choice may be part of a name, as in users/{id}.json.
      expand(pattern, open + 1, alternatives);
    }
    for (String choice : choices) {
      expand(
          pattern.substring(0, open) + choice + pattern.substring(close + 1), open, alternatives);
    }
  }

  List<Route> routes() {
    return routes;
  }

  /** Whether the pattern matches an absolute path, which need not exist. */
  public boolean matches(Path file) {
    for (Route route : routes) {
      if (route.matches(file)) {
        return matchesRegex(file);
      }
    }
    return false;
  }

  /** Whether a file that a route leads to also matches the regular expression, if there is one. */
  boolean matchesRegex(Path file) {
    return regex == null || regex.matcher(Locations.relative(directory, file)).matches();
  }

  /** Whether the pattern matches all that a directory holds. */
  public boolean covers(Path other) {
    return regex == null
        && routes.stream().anyMatch(route -> route.endsOpen() && route.matches(other));
  }

  /** Whether any of the patterns matches an absolute path. */
  public static boolean anyMatches(List<Glob> globs, Path file) {
    for (Glob glob : globs) {
      if (glob.matches(file)) {
        return true;
      }
    }
    return false;
  }

  /** The directory that it is relative to. */
  public Path directory() {
    return directory;
  }

  /** The paths that the pattern spells out before its first wildcard. */
  public List<Path> starts() {
    return routes.stream().map(Route::start).distinct().toList();
  }

  /** The pattern, without the directory if it was written with it. */
  public String relativeText() {
    return pattern;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glob that
        && directory.equals(that.directory)
        && pattern.equals(that.pattern);
  }

  @Override
  public int hashCode() {
    return pattern.hashCode();
  }

  @Override
  public String toString() {
    return pattern;
  }
}

package dev.jsongate.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A pattern of Maven's, with {@code {a,b}} too, relative to a directory. */
public final class Glob {
  private static final int MOST_ALTERNATIVES = 10_000;

  private final List<Route> routes;

  private final String pattern;

  private Glob(String pattern, List<Route> routes) {
    this.pattern = pattern;
    this.routes = routes;
  }

  /**
   * Reads a pattern.
   *
   * @throws IllegalArgumentException if it is no path on this system, or has too many alternatives
   */
  public static Glob of(Path directory, String pattern) {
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
    return new Glob(relative, routes);
  }

  /** Splits a list at the commas outside braces, and drops blank entries. */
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
      if (list.charAt(i) == '{') {
        i = Math.max(i, closer(list, i));
      } else if (list.charAt(i) == ',') {
        parts.add(list.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(list.substring(start));
    return parts;
  }

  private static int closer(String text, int opener) {
    int depth = 0;
    for (int i = opener; i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static void expand(String pattern, int from, List<String> alternatives) {
    int open = pattern.indexOf('{', from);
    int close = open < 0 ? -1 : closer(pattern, open);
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
        return true;
      }
    }
    return false;
  }

  /** Whether the pattern matches all that a directory holds. */
  boolean covers(Path directory) {
    for (Route route : routes) {
      if (route.endsOpen() && route.matches(directory)) {
        return true;
      }
    }
    return false;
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
  public String toString() {
    return pattern;
  }
}

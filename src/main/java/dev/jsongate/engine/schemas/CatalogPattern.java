package dev.jsongate.engine.schemas;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A {@code fileMatch} pattern, read as editors read it: with {@code *}, {@code ?}, {@code **},
 * classes, braces, and groups such as {@code !(name)}.
 */
final class CatalogPattern {
  private static final String SPECIAL = "*?[]{}()\\";

  private final String text;
  private final boolean isAnchored;
  private @Nullable Pattern regex;

  /**
   * A pattern matches at any depth of the repository. If it starts with a slash, it matches from
   * the module's directory.
   */
  CatalogPattern(String pattern) {
    this.isAnchored = pattern.startsWith("/") || pattern.startsWith("./");
    this.text = isAnchored ? pattern.substring(pattern.indexOf('/') + 1) : pattern;
  }

  /**
   * The text that every match ends with, in lower case. Testing that first spares compiling nearly
   * all patterns of a large catalog.
   */
  String suffix() {
    int start = text.length();
    while (start > 0
        && SPECIAL.indexOf(text.charAt(start - 1)) < 0
        && text.charAt(start - 1) != '/') {
      start--;
    }
    return text.substring(start).toLowerCase(Locale.ROOT);
  }

  /** Why the pattern can't be read, if it can't. */
  Optional<String> problem() {
    try {
      if (text.chars().anyMatch(c -> "[]{}()\\".indexOf(c) >= 0)) {
        regex();
      }
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(
          e instanceof PatternSyntaxException invalid
              ? invalid.getDescription()
              : String.valueOf(e.getMessage()));
    }
  }

  boolean matches(String pathInRepository, String pathInModule) {
    return regex().matcher(isAnchored ? pathInModule : pathInRepository).matches();
  }

  private synchronized Pattern regex() {
    if (regex == null) {
      regex =
          Pattern.compile(
              (isAnchored ? "(?!\\.\\./)" : "(?:.*/)?") + new GlobRegex(text).translate(),
              Pattern.DOTALL);
    }
    return regex;
  }
}

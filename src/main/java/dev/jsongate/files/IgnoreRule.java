package dev.jsongate.files;

import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * One line of a {@code .gitignore}.
 *
 * @param anchored whether it matches the path from its folder rather than a name at any depth
 */
record IgnoreRule(
    Path folder, Pattern pattern, boolean anchored, boolean onlyFolders, boolean negated) {
  private static final Pattern TOKEN =
      Pattern.compile("(?<![^/])\\*\\*+(?:/|$)|\\*+|\\[[!^]?+.(?:\\[:\\w+:]|[^\\]])*+]|\\\\?.");

  static Optional<IgnoreRule> of(String line, Path folder) {
    int end = line.length();
    while (line.startsWith(" ", end - 1) && !line.startsWith("\\", end - 2)) {
      end--;
    }
    boolean negated = line.startsWith("!");
    boolean onlyFolders = line.startsWith("/", end - 1);
    String glob = line.substring(negated ? 1 : 0, onlyFolders ? end - 1 : end);
    if (glob.isEmpty() || line.startsWith("#")) {
      return Optional.empty();
    }
    StringBuilder regex = new StringBuilder();
    for (Matcher token = TOKEN.matcher(glob.startsWith("/") ? glob.substring(1) : glob);
        token.find(); ) {
      regex.append(translate(token.group()));
    }
    try {
      return Optional.of(
          new IgnoreRule(
              folder, Pattern.compile(regex.toString()), glob.contains("/"), onlyFolders, negated));
    } catch (PatternSyntaxException e) {
      // To git, too, a malformed pattern matches nothing.
      return Optional.empty();
    }
  }

  private static String translate(String token) {
    if (token.startsWith("*")) {
      return token.endsWith("/") ? "(?:.*/)?" : token.length() > 1 ? ".*" : "[^/]*";
    }
    if (token.startsWith("[") && token.length() > 1) {
      return token.replaceFirst("^\\[!", "[^");
    }
    return token.equals("?")
        ? "[^/]"
        : Pattern.quote(token.startsWith("\\") ? token.substring(1) : token);
  }

  boolean matches(Path entry, boolean isFolder) {
    return (isFolder || !onlyFolders)
        && pattern
            .matcher(anchored ? Locations.relative(folder, entry) : Locations.name(entry))
            .matches();
  }
}

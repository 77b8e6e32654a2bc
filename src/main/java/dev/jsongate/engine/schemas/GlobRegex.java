package dev.jsongate.engine.schemas;

import java.util.ArrayList;
import java.util.List;

/** Translates an editor's glob to a regular expression. */
final class GlobRegex {
  /** Each one can multiply the time of a match. */
  private static final int MOST_WILDCARDS = 12;

  private final String glob;
  private int at;

  GlobRegex(String glob) {
    this.glob = glob;
  }

  /**
   * The regular expression.
   *
   * @throws IllegalArgumentException if the glob can't be read
   */
  String translate() {
    if (glob.replaceAll("\\*+", "*").chars().filter(c -> c == '*').count() > MOST_WILDCARDS) {
      throw new IllegalArgumentException("it has more than " + MOST_WILDCARDS + " wildcards");
    }
    return sequence("");
  }

  /** Reads up to one of the {@code enders}, or to the end. */
  private String sequence(String enders) {
    StringBuilder regex = new StringBuilder();
    while (at < glob.length() && enders.indexOf(glob.charAt(at)) < 0) {
      if (glob.startsWith("!(", at)) {
        // What is excluded is the group together with the rest of the pattern.
        at += 2;
        String excluded = alternatives('|', ')');
        String rest = sequence(enders);
        return regex + "(?!" + excluded + rest + (enders.isEmpty() ? "$" : "") + ")[^/]*" + rest;
      }
      regex.append(token());
    }
    return regex.toString();
  }

  private String token() {
    char c = glob.charAt(at++);
    if ("@?+*".indexOf(c) >= 0 && glob.startsWith("(", at)) {
      at++;
      return alternatives('|', ')') + (c == '@' ? "" : c);
    }
    return switch (c) {
      case '*' -> stars();
      case '?' -> "[^/]";
      case '[' -> characterClass();
      case '{' -> braces();
      case '(' -> alternatives('|', ')');
      case '\\' -> at < glob.length() ? literal(glob.charAt(at++)) : literal(c);
      // As in file sets, an extension after a wildcard matches in any letter case.
      case '.' -> isExtensionAfterWildcard() ? "\\.(?i)" : "\\.";
      default -> literal(c);
    };
  }

  private boolean isExtensionAfterWildcard() {
    return glob.substring(at).matches("\\w+") && glob.lastIndexOf('*') > glob.lastIndexOf('/');
  }

  private String stars() {
    int first = at - 1;
    while (glob.startsWith("*", at)) {
      at++;
    }
    boolean isGlobstar = at - first > 1 && (first == 0 || glob.charAt(first - 1) == '/');
    if (isGlobstar && glob.startsWith("/", at)) {
      at++;
      return "(?:.*/)?";
    }
    return isGlobstar && at == glob.length() ? ".*" : "[^/]*";
  }

  private String characterClass() {
    boolean negated = glob.startsWith("!", at) || glob.startsWith("^", at);
    int start = negated ? at + 1 : at;
    int end = glob.indexOf(']', start + 1);
    if (end < 0 || glob.startsWith("[:", start)) {
      throw new IllegalArgumentException(
          end < 0 ? "a [ is not closed" : "POSIX classes are not supported");
    }
    at = end + 1;
    return (negated ? "[^/" : "[")
        + glob.substring(start, end).replaceAll("[\\[\\]&^]", "\\\\$0")
        + "]";
  }

  /** Braces without a comma are part of a name, and {@code {1..3}} is a range. */
  private String braces() {
    int end = glob.indexOf('}', at);
    String inside = end < 0 ? "," : glob.substring(at, end);
    if (inside.matches("\\w\\.\\.\\w")) {
      at = end + 1;
      return "[" + inside.replace("..", "-") + "]";
    }
    if (inside.contains("..") && !inside.contains(",")) {
      throw new IllegalArgumentException("only ranges of single characters are supported");
    }
    return inside.contains(",") ? alternatives(',', '}') : literal('{');
  }

  private String alternatives(char separator, char closer) {
    List<String> choices = new ArrayList<>();
    do {
      choices.add(sequence("" + separator + closer));
      if (at == glob.length()) {
        throw new IllegalArgumentException("a " + closer + " is missing");
      }
    } while (glob.charAt(at++) == separator);
    return "(?:" + String.join("|", choices) + ")";
  }

  private static String literal(char c) {
    return c < 128 && !Character.isLetterOrDigit(c) ? "\\" + c : String.valueOf(c);
  }
}

package dev.jsongate.parse.json;

import dev.jsongate.parse.common.SyntaxRule;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises what template engines leave behind. */
final class Placeholders {
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "\\$?\\{\\{(?!\\s*\"[^\"]*\"\\s*:).*?}}+|[$#%]\\{[^}]*}|\\$\\([^)]*\\)|<%.*?%>|<\\w[\\w"
              + " .|-]*>|@[\\w.-]+@|%\\w+%|\\$[A-Z_][A-Z0-9_]*\\b|__[A-Z][A-Z0-9_]*__");

  private Placeholders() {}

  /** The end of the placeholder that starts here, or -1. */
  static int end(TextRange text, int start) {
    Matcher matcher = text.matcher(PLACEHOLDER, start);
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  static void report(SyntaxErrors mistakes, int start, int end) {
    mistakes.addQuoting(
        SyntaxRule.TEMPLATE_PLACEHOLDER,
        start,
        end,
        "is a template placeholder, not JSON",
        "put it in quotes; or exclude the template and check the file that it generates");
  }
}

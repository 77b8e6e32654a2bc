package dev.jsongate.report.mask;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out how far the value after a secret key reaches, and hides it. In doubt it hides more. */
final class SecretValues {
  private static final int MOST_LINES = 200;
  private static final Pattern GAP =
      Pattern.compile("(?:\\s++|/\\*[^*]*+\\*/|//.*+|#(?=\\s).*+|[&!]\\S*+(?=\\s))*+");
  private static final Pattern LITERAL =
      Pattern.compile("(?m)(?:true|false|null|\\.\\.\\.)[ \\t]*+(?:[,}\\]]|$)");
  private static final Pattern ALIAS = Pattern.compile("\\*([\\w-]++)");
  private static final String BLANKS = "[ \\t]*+";
  private static final String QUOTED_KEY = "[\"'][^\"'\\n]*+[\"']" + BLANKS + ":";
  private static final String BARE_KEY = "[\\w-]++" + BLANKS + "[:=]";
  private static final String CLOSER = "[}\\]]" + BLANKS + "(?:[,}\\]]|$)";
  private static final String COMMENT = "(?<=\\s)(?://|/\\*|#|<\\d)";
  private static final Pattern AFTER_STRING =
      Pattern.compile(
          "(?m)"
              + BLANKS
              + ",?"
              + BLANKS
              + "(?:"
              + String.join("|", "$", CLOSER, COMMENT, QUOTED_KEY, "(?<=[, ])" + BARE_KEY)
              + ")");
  private static final Pattern AFTER_BARE =
      Pattern.compile("(?m)$|," + BLANKS + "(?:$|" + QUOTED_KEY + ")|" + CLOSER);
  private static final Pattern KEY =
      Pattern.compile(
          "(?:\"[^\"\\r"
              + "\\n"
              + "]*+\"[ \\t]*+[:=]|'[^'\\r"
              + "\\n"
              + "]*+'[ \\t]*+[:=]|[\\w$.-]++(?:[ \\t]*+:(?=\\s)|[ \\t]++=))");
  private static final Pattern SCALAR =
      Pattern.compile("\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"?|[^\\s,{}\\[\\]]++");

  /** A schema's property named password has these, and they are no secret. */
  private static final Pattern SCHEMA_KEYWORD =
      Pattern.compile(
          "[\"']?(?:type|format|\\$ref|description|title|pattern|minLength|maxLength|writeOnly)[\"']?\\s*:");

  private final String text;
  private final BitSet hidden;
  private final Set<String> anchors = new HashSet<>();

  SecretValues(String text, BitSet hidden) {
    this.text = text;
    this.hidden = hidden;
  }

  /** Hides the value after the separator that ends at {@code from}, and returns its end. */
  int hide(int from, int keyStart, boolean quotedKey) {
    int start = Math.max(from, end(GAP, from));
    if (start == text.length() || end(LITERAL, start) >= 0) {
      return from;
    }
    boolean sameLine = IntStream.range(from, start).noneMatch(this::endsLine);
    hideBefore(from, start);
    if (text.charAt(start) == '{' || text.charAt(start) == '[') {
      return hideScalars(start, closer(start));
    }
    if (!sameLine && (end(KEY, start) >= 0 || text.startsWith("- ", start))) {
      return hideScalars(from, blockEnd(from, keyStart));
    }
    if ("\"'“‘".indexOf(text.charAt(start)) >= 0) {
      return hideString(start);
    }
    hideAnchored(start);
    return hideAll(
        start,
        quotedKey && "|>".indexOf(text.charAt(start)) < 0
            ? find(AFTER_BARE, start)
            : Math.max(blockEnd(from, keyStart), sameLine ? 0 : lineEnd(start)));
  }

  /** What was passed over as a tag or anchor may be the secret itself, as in {@code !s3cret}. */
  private void hideBefore(int from, int start) {
    for (int i = from; i < start; i++) {
      if (text.charAt(i) > ' ') {
        hidden.set(i);
      }
    }
  }

  /** Hides what follows a key that has lost its colon. */
  int hideOnLine(int from) {
    int start = from;
    while (text.startsWith(" ", start) || text.startsWith(";", start)) {
      start++;
    }
    if (endsLine(start) || ",]}".indexOf(text.charAt(start)) >= 0) {
      return from;
    }
    return text.charAt(start) == '"' ? hideString(start) : hideAll(start, find(AFTER_BARE, start));
  }

  /** Hides the values of a TOML table. */
  int hideTable(int from) {
    int next = text.indexOf("\n[", from);
    return hideScalars(from, next < 0 ? text.length() : next);
  }

  private void hideAnchored(int start) {
    Matcher alias = ALIAS.matcher(text).region(start, text.length());
    if (alias.lookingAt() && anchors.add(alias.group(1))) {
      Matcher anchor =
          Pattern.compile("&" + Pattern.quote(alias.group(1)) + "(?=\\s)").matcher(text);
      while (anchor.find()) {
        hide(anchor.end(), indentEnd(lineStart(anchor.start())), false);
      }
    }
  }

  private int hideString(int open) {
    String triple = text.substring(open, open + 1).repeat(3);
    if (text.startsWith(triple, open)) {
      int close = text.indexOf(triple, open + 3);
      return hideAll(open + 3, close < 0 ? text.length() : close);
    }
    int lines = 0;
    for (int i = open + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && !endsLine(i + 1)) {
        i++;
      } else if ((c == text.charAt(open) || c == '”' || c == '’')
          && end(AFTER_STRING, i + 1) >= 0) {
        return hideAll(open + 1, i);
      } else if ((c == '\n' || c == '\r')
          && (++lines > MOST_LINES || end(KEY, indentEnd(i + 1)) >= 0)) {
        return hideAll(open + 1, i);
      }
    }
    return hideAll(open + 1, text.length());
  }

  private boolean endsLine(int offset) {
    return offset >= text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  /** Hides the values in a stretch, and leaves its keys and brackets. */
  int hideScalars(int start, int end) {
    Matcher scalar = SCALAR.matcher(text);
    boolean plain = false;
    for (int at = start; at < end && scalar.region(at, end).find(); ) {
      int keyEnd = end(KEY, scalar.start());
      if (keyEnd >= 0) {
        plain = end(SCHEMA_KEYWORD, scalar.start()) >= 0;
        at = keyEnd;
      } else {
        at =
            plain || scalar.group().equals("-")
                ? scalar.end()
                : hideAll(scalar.start(), scalar.end());
      }
    }
    return end;
  }

  private int hideAll(int start, int end) {
    hidden.set(start, Math.max(start, end));
    return Math.max(start, end);
  }

  private int closer(int opener) {
    int depth = 0;
    for (int i = opener; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
      i = c == '"' ? end(SCALAR, i) - 1 : i;
    }
    return text.length();
  }

  /** The end of the lines that are indented under a key, or are the items of its list. */
  private int blockEnd(int from, int keyStart) {
    int column = keyStart - lineStart(keyStart);
    int end = lineEnd(from);
    boolean mayHaveItems = text.substring(from, end).isBlank();
    for (int next = end + 1; next < text.length(); next = lineEnd(next) + 1) {
      int content = indentEnd(next);
      if (content < lineEnd(content)) {
        if (content - next < column
            || (content - next == column && !(mayHaveItems && text.startsWith("- ", content)))) {
          break;
        }
        end = lineEnd(content);
      }
    }
    return end;
  }

  boolean startsLine(int offset) {
    int i = offset;
    while (i > 0 && (text.charAt(i - 1) == ' ' || text.charAt(i - 1) == '\t')) {
      i--;
    }
    return i == 0 || endsLine(i - 1);
  }

  private int lineStart(int offset) {
    int i = offset;
    while (i > 0 && !endsLine(i - 1)) {
      i--;
    }
    return i;
  }

  /** Passes a line's indentation, and the prefix of a quote in a page. */
  private int indentEnd(int lineStart) {
    int i = lineStart;
    while (i < text.length() && " \t>".indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }

  private int lineEnd(int offset) {
    int i = offset;
    while (!endsLine(i)) {
      i++;
    }
    return i;
  }

  /** The end of a match at an offset, or -1. */
  private int end(Pattern pattern, int offset) {
    Matcher matcher = pattern.matcher(text).region(offset, text.length());
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  private int find(Pattern pattern, int from) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find(from) ? matcher.start() : text.length();
  }
}

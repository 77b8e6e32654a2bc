package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.finding.Words;

/** Reads strings in quotes of any kind, and resolves their escapes. */
final class QuotedStrings {
  private final TextRange text;
  private final boolean json5;
  private final JsonScanner scanner;
  private final SyntaxErrors errors;
  private final StringEnds ends;

  QuotedStrings(JsonScanner scanner) {
    this.text = scanner.text;
    this.json5 = scanner.reader.isJson5();
    this.scanner = scanner;
    this.errors = scanner.errors;
    this.ends = new StringEnds(text);
  }

  /** Takes the string whose opening quote the scanner stands at. */
  String read(boolean key) {
    int start = scanner.position();
    if (errors.recovering()) {
      return recover(start, key);
    }
    int i = start + 1;
    int c = text.at(i);
    while (c >= ' ' && c != '"' && c != '\\') {
      c = text.at(++i);
    }
    if (c == '"' && text.at(start) == '"') {
      scanner.takeTo(i + 1);
      return text.slice(start + 1, i);
    }
    int close = ends.nextQuote(start, start + 1, text.end());
    return close < 0 ? unterminated(start, start + 1) : closed(start, close);
  }

  private String recover(int start, boolean key) {
    StringEnds.End end = ends.find(start, key);
    if (end.closing() == StringEnds.Closing.UNTERMINATED) {
      return unterminated(start, end.at());
    }
    if (end.closing() == StringEnds.Closing.INNER_QUOTE && isAllowedQuote(start)) {
      errors.add(
          SyntaxRule.UNESCAPED_QUOTE,
          end.firstQuote(),
          end.firstQuote() + 1,
          "this quote ends the string too early",
          "write each quote inside the string as \\" + (char) text.at(start));
      scanner.takeTo(end.at() + 1);
      return "";
    }
    return closed(start, end.at());
  }

  private String unterminated(int start, int end) {
    boolean escapedCloser = text.has("\\\"", Math.max(start, end - 2));
    if (escapedCloser) {
      errors.addAmbiguous(
          SyntaxRule.BAD_ESCAPE,
          end - 2,
          end,
          "this backslash escapes the closing quote",
          "write each backslash as \\\\");
    } else {
      errors.add(
          SyntaxRule.UNTERMINATED_STRING,
          start,
          end,
          "this string has no closing quote",
          "close it on the same line");
    }
    scanner.takeTo(end);
    return "";
  }

  private String closed(int start, int close) {
    scanner.takeTo(close + 1);
    if (!isAllowedQuote(start) || text.at(close) != text.at(start)) {
      reportQuotes(start, close);
    }
    return unescape(start, close);
  }

  private boolean isAllowedQuote(int offset) {
    return text.at(offset) == '"' || (json5 && text.at(offset) == '\'');
  }

  private void reportQuotes(int start, int close) {
    StringBuilder requoted = new StringBuilder("\"");
    for (int i = start + 1; i < close; i++) {
      char c = (char) text.at(i);
      if (c == '\\' && text.at(++i) == '\'') {
        requoted.append('\'');
      } else if (c == '\\') {
        requoted.append(c).append((char) text.at(i));
      } else {
        requoted.append(c == '"' ? "\\\"" : String.valueOf(c));
      }
    }
    boolean single = text.at(start) == '\'';
    SyntaxRule rule = single ? SyntaxRule.SINGLE_QUOTES : SyntaxRule.CURLY_QUOTES;
    String message =
        "a string needs straight double quotes, not " + (single ? "single" : "curly") + " ones";
    String help = "use straight double quotes";
    if (hasAmbiguousQuotes(start, close)) {
      errors.addAmbiguous(rule, start, close + 1, message, help);
    } else {
      errors.addFixable(rule, start, close + 1, message, help, requoted.append('"').toString());
    }
  }

  /**
   * SQL and YAML read {@code 'it''s'} as one apostrophe, but it may also be two strings. In {@code
   * "say “hi”} the last quote may be text.
   */
  private boolean hasAmbiguousQuotes(int start, int close) {
    String content = text.slice(start + 1, close);
    return switch (text.at(start)) {
      case '\'' -> content.replace("\\'", "").contains("''");
      case '"' -> content.chars().anyMatch(Chars::isCurlyDouble);
      default -> false;
    };
  }

  /** Reports only the first bad escape and control character: a Windows path is one error. */
  private String unescape(int start, int close) {
    StringBuilder value = new StringBuilder(close - start);
    boolean badEscape = false;
    boolean control = false;
    for (int i = start + 1; i < close; ) {
      char c = (char) text.at(i);
      int next = c == '\\' ? escape(i, text.at(start), value) : -1;
      if (next >= 0) {
        i = next;
        continue;
      }
      if (c == '\\' && !badEscape) {
        badEscape = true;
        reportEscape(i);
      } else if (c < ' ' && (!json5 || Chars.isLineEnd(c)) && !control && !badEscape) {
        control = true;
        reportControl(i, c);
      }
      value.append(c);
      i++;
    }
    return value.toString();
  }

  /** Appends what the escape at the backslash means and returns its end, or returns -1. */
  private int escape(int backslash, int quote, StringBuilder value) {
    if (text.at(backslash + 1) == '\'' && quote != '"') {
      value.append('\'');
      return backslash + 2;
    }
    return json5
        ? Escapes.appendJson5(text, backslash, value)
        : Escapes.appendJson(text, backslash, value);
  }

  private void reportEscape(int backslash) {
    int c = text.at(backslash + 1);
    String help =
        switch (c) {
          case 'u' ->
              "\\u needs four hex digits; for a backslash itself, as in a Windows path, write \\\\";
          case '\'' -> "an apostrophe needs no backslash";
          default ->
              "for a backslash itself, as in a Windows path or a regular expression, write \\\\";
        };
    int end = backslash + (Chars.isLineEnd(c) ? 1 : Character.isHighSurrogate((char) c) ? 3 : 2);
    errors.addQuoting(SyntaxRule.BAD_ESCAPE, backslash, end, "is not an escape", help);
  }

  private void reportControl(int offset, char c) {
    String name = c == '\t' ? "tab" : Chars.isLineEnd(c) ? "line break" : Words.character(c);
    String escaped =
        JsonWriter.quote(Chars.isLineEnd(c) ? "\n" : String.valueOf(c)).replace("\"", "");
    errors.add(
        SyntaxRule.CONTROL_CHARACTER,
        offset,
        Chars.isLineEnd(c) ? offset : offset + 1,
        "a string can't contain a raw " + name,
        "write it as " + escaped);
    if (Chars.isLineEnd(c)) {
      errors.doubtStructure();
    }
  }
}

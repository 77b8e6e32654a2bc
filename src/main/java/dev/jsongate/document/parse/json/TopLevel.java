package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.Syntax;

/**
 * Reads what stands before and after the root value. A partial example may show several values, or
 * members without their braces.
 */
final class TopLevel {
  private final JsonReader reader;
  private final TextRange text;
  private final JsonScanner scanner;
  private final SyntaxErrors errors;
  private final Brackets brackets;

  TopLevel(JsonScanner scanner, Brackets brackets) {
    this.reader = scanner.reader;
    this.text = scanner.text;
    this.scanner = scanner;
    this.errors = scanner.errors;
    this.brackets = brackets;
  }

  boolean hasFirstValue() {
    int c = scanner.peek();
    int start = scanner.position();
    if (c == Chars.END && errors.count() == 0 && !reader.partial()) {
      errors.add(
          SyntaxRule.EMPTY_FILE,
          text.start(),
          text.start(),
          "there is no JSON value here",
          "write {} for an empty object, or remove the file");
    } else if (c == '<' && startsMarkup(start)) {
      errors.add(
          SyntaxRule.HTML,
          start,
          text.horizon(start),
          "this is HTML or XML, not JSON",
          "a download may have saved an error or sign-in page; fetch the file again");
      return false;
    } else if (text.has("```", start)) {
      errors.add(
          SyntaxRule.UNQUOTED_VALUE,
          start,
          text.horizon(start),
          "this is the fence of a Markdown code block, not JSON",
          "remove the lines that start with ```");
      return false;
    }
    return c != Chars.END;
  }

  private boolean startsMarkup(int start) {
    boolean hasClosingTag = text.find("</", start, text.end()) >= 0;
    return text.has("<!", start)
        || text.has("<?", start)
        || (Character.isLetter(text.at(start + 1)) && (hasClosingTag || !reader.partial()));
  }

  /** Moves to a partial example's next value, or reports any text after the last value. */
  boolean hasNextValue() {
    int previous = text.at(scanner.previousEnd() - 1);
    int c = scanner.peek();
    boolean hasComma = reader.partial() && c == ',';
    if (hasComma) {
      scanner.take();
      c = scanner.peek();
    }
    int start = scanner.position();
    if (c == Chars.END) {
      return false;
    }
    if (reader.partial() && startsAnotherValue(previous, c, start, hasComma)) {
      return true;
    }
    reportTrailingText(c, start);
    return false;
  }

  /** On the same line, {@code "a" {}} is more likely a member without its colon. */
  private boolean startsAnotherValue(int previous, int c, int start, boolean afterComma) {
    if (text.ellipsisEnd(start) > start) {
      return true;
    }
    if (afterComma || text.isFirstOnLine(start)) {
      return Chars.isOpener(c)
          || Chars.isQuote(c)
          || startsBareMembers()
          || Placeholders.end(text, start) >= 0
          || BareWords.isLiteral(text.slice(start, text.wordEnd(start)));
    }
    return Chars.isOpener(c) && (Chars.isCloser(previous) || previous == '.' || previous == '…');
  }

  private void reportTrailingText(int c, int start) {
    if (c == ',' && text.skipSpace(start + 1) == text.end()) {
      errors.addFixable(
          SyntaxRule.TRAILING_COMMA,
          start,
          start + 1,
          "a comma can't follow the last value",
          "remove the comma",
          "");
      return;
    }
    errors.add(
        SyntaxRule.TRAILING_TEXT,
        start,
        text.trimBack(start, text.horizon(start)),
        "there is text after the end of the JSON value",
        helpForTrailingText(c, start));
  }

  private String helpForTrailingText(int c, int start) {
    if (Chars.isCloser(c)) {
      return "remove it, or look for a missing opening bracket";
    }
    if (reader.partial()) {
      return "remove it, or start it with // to make it a comment";
    }
    if (reader.syntax() != Syntax.JSONL && Chars.isOpener(c) && text.isFirstOnLine(start)) {
      return "if each line is a value, this is JSON Lines: rename the file to .jsonl, or include it"
          + " in a <fileSet> with <syntax>jsonl</syntax>; otherwise put the values in an"
          + " array";
    }
    return "there can be only one value; put several in an array"
        + (reader.syntax() == Syntax.JSONL
            ? " or on lines of their own"
            : ", or use JSON Lines (.jsonl)");
  }

  /** Whether a partial example continues with members, and shows no braces around them. */
  boolean startsBareMembers() {
    if (!reader.partial()) {
      return false;
    }
    int at = scanner.position();
    while (text.at(at) == '.' || text.at(at) == '…' || text.at(at) == ',') {
      at = text.skipSpace(at + 1);
    }
    int end = reader.isJson5() ? Identifiers.end(text, at) : at;
    end = Math.max(end, Placeholders.wordEnd(text, at, reader.unknowns()));
    return brackets.isKeyAt(at) || (end > at && text.at(text.skipBlanks(end)) == ':');
  }
}

package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.parse.common.Unknowns;
import dev.jsongate.document.tree.Chars;
import java.util.HashSet;
import java.util.Set;

/**
 * Reads what stands between the members or items of a container: commas, stray punctuation and
 * ellipses. A comma error gets a fix only if the text has no other plausible reading.
 */
final class Separators {
  private final TextRange text;
  private final JsonScanner scanner;
  private final SyntaxErrors errors;
  private final Brackets brackets;
  private final boolean partial;
  private final Unknowns unknowns;
  private final boolean allowsTrailingComma;
  private final Set<Integer> omitted = new HashSet<>();

  /** A comma that is missing at this offset is part of an error that was already reported. */
  private int suppressedComma = -1;

  Separators(JsonScanner scanner, Brackets brackets) {
    JsonReader reader = scanner.reader;
    this.text = scanner.text;
    this.scanner = scanner;
    this.errors = scanner.errors;
    this.brackets = brackets;
    this.partial = reader.partial();
    this.unknowns = reader.unknowns();
    // Avro's parser accepts comments, such as a licence header, but no trailing comma.
    this.allowsTrailingComma =
        reader.syntax().allowsCommentsAndTrailingCommas()
            && !reader.source().name().endsWith(".avsc");
  }

  /** The start offsets of the values that are omitted in whole or in part. */
  Set<Integer> omitted() {
    return omitted;
  }

  /** Reports no missing comma before the next token. */
  void suppressMissingComma() {
    scanner.peek();
    suppressedComma = scanner.position();
  }

  void skipStray() {
    int at = scanner.position();
    errors.add(
        SyntaxRule.UNEXPECTED_CHARACTER,
        at,
        at + 1,
        (char) text.at(at) + " is not allowed here",
        text.at(at) == ';'
            ? "separate members and items with commas"
            : "a colon is only allowed between a key and its value, in an object");
    scanner.take();
    suppressMissingComma();
  }

  /** Takes the next token if it is an ellipsis, or another way to omit content. */
  boolean takeEllipsis(boolean amongMembers) {
    int start = scanner.position();
    int end = partial ? Omissions.end(text, start, amongMembers) : text.ellipsisEnd(start);
    if (end == start) {
      return false;
    }
    if (!partial) {
      errors.addAmbiguous(
          SyntaxRule.ELLIPSIS,
          start,
          end,
          "JSON doesn't allow an ellipsis for omitted content",
          "write what is missing, or remove the dots");
    }
    scanner.takeTo(end);
    return true;
  }

  /** The entries of a container. If it is {@code bare}, it is an example that shows no braces. */
  Entries entriesOf(Brackets.Open open, boolean bare) {
    return new Entries(open, bare);
  }

  /** Steps from one member or item of a container to the next. */
  final class Entries {
    private final Brackets.Open open;
    private final boolean bare;

    /** Where the previous entry starts, or -1 before the first entry. */
    private int previous = -1;

    /** An ellipsis needs no commas around it. */
    private boolean afterOmission;

    private int comma;

    private Entries(Brackets.Open open, boolean bare) {
      this.open = open;
      this.bare = bare;
    }

    boolean hasNext() {
      comma = -1;
      while (true) {
        int c = scanner.peek();
        if (bare && (c == Chars.END || startsAnotherValue(c))) {
          return false;
        }
        Brackets.Action action = brackets.next(open, c);
        if (action == Brackets.Action.CLOSES || action == Brackets.Action.ABANDONS) {
          end(action);
          return false;
        }
        if (action == Brackets.Action.STAYS && !takePunctuation(c)) {
          return true;
        }
      }
    }

    /** Starts an ordinary entry at the next token. */
    void startEntry() {
      if (previous < 0 && comma >= 0) {
        leadingComma();
      } else if (previous >= 0
          && comma < 0
          && !afterOmission
          && suppressedComma != scanner.position()) {
        missingComma();
      }
      previous = scanner.position();
      afterOmission = false;
    }

    /** Notes that the text at this offset stands for any number of entries. */
    void omit(int start) {
      omitted.add(open.offset());
      previous = start;
      afterOmission = true;
      comma = -1;
    }

    /** After a blank line and no comma, an example without braces shows something else. */
    private boolean startsAnotherValue(int c) {
      return previous >= 0
          && (comma < 0 || Chars.isOpener(c))
          && text.hasBlankLine(scanner.previousEnd(), scanner.position());
    }

    private boolean takePunctuation(int c) {
      int start = scanner.position();
      if (c == ',') {
        takeComma();
      } else if (c == ':' || c == ';') {
        skipStray();
      } else if (takeEllipsis(open.isObject())) {
        omit(start);
      } else {
        return false;
      }
      return true;
    }

    private void takeComma() {
      int start = scanner.position();
      int end = start + 1;
      if (comma < 0) {
        comma = start;
      } else {
        while (text.at(end) == ',') {
          end++;
        }
        doubledComma(start, end);
      }
      scanner.takeTo(end);
    }

    /** In {@code ["south", , 31]} a cell may be empty. */
    private void doubledComma(int start, int end) {
      String message = "there is already a comma here";
      boolean endsLineOfOneItem =
          start == comma + 1 && previous >= 0 && text.isFirstOnLine(previous) && text.endsLine(end);
      if (open.isObject() || endsLineOfOneItem) {
        errors.addFixable(
            SyntaxRule.DOUBLED_COMMA, start, end, message, "remove the extra comma", "");
      } else {
        errors.addAmbiguous(
            SyntaxRule.DOUBLED_COMMA,
            start,
            end,
            message,
            "remove the extra comma, or write the missing item, such as null");
      }
    }

    private void leadingComma() {
      String message = "nothing comes before this comma";
      if (open.isObject()) {
        errors.addFixable(
            SyntaxRule.LEADING_COMMA, comma, comma + 1, message, "remove the comma", "");
      } else {
        errors.addAmbiguous(
            SyntaxRule.LEADING_COMMA,
            comma,
            comma + 1,
            message,
            "remove the comma, or write the missing item, such as null");
      }
    }

    /** On one line, {@code 12 500} may be one number, and {@code "alt="">"} one string. */
    private void missingComma() {
      int at = scanner.previousEnd();
      int next = scanner.position();
      String message = "a comma is missing after this " + entryNoun();
      boolean betweenContainers = Chars.isCloser(text.at(at - 1)) && Chars.isOpener(text.at(next));
      boolean separate = open.isObject() || betweenContainers || text.isFirstOnLine(next);
      boolean leadingZero = text.at(next) == '0' && Chars.isDigit(text.at(next + 1));
      // A placeholder may bring its own commas.
      boolean nextToPlaceholder =
          Placeholders.end(text, previous) >= 0
              || Placeholders.end(text, next) >= 0
              || unknowns.areIn(at - 1, next + 1);
      if (separate && !leadingZero && !nextToPlaceholder && !Chars.isInvisible(text.at(at))) {
        errors.addFixable(SyntaxRule.MISSING_COMMA, at, at, message, "add a comma", ",");
      } else {
        errors.addAmbiguous(
            SyntaxRule.MISSING_COMMA,
            at,
            at,
            message,
            nextToPlaceholder
                ? "add a comma, unless the placeholder's value has it"
                : helpForOneLine(at));
      }
    }

    private String helpForOneLine(int previousEnd) {
      return text.at(previousEnd - 1) == '"'
          ? "add a comma; or, if the string continues, write each quote inside it as \\\""
          : "add a comma; or, if this is one value, remove what separates its parts";
    }

    private void end(Brackets.Action action) {
      if (action == Brackets.Action.ABANDONS) {
        suppressedComma = scanner.position();
      } else if (comma >= 0 && previous < 0) {
        leadingComma();
      } else if (comma >= 0 && !allowsTrailingComma && !standsForMore()) {
        trailingComma();
      }
    }

    /** An omission before the last comma, or an example's comment after it, means more entries. */
    private boolean standsForMore() {
      return afterOmission || (partial && text.startsComment(text.skipSpace(comma + 1)));
    }

    /** In a row of a table, as in {@code [[1, 2], [3, ]]}, the last cell may be empty. */
    private void trailingComma() {
      String message = "a comma can't follow the last " + entryNoun();
      Brackets.Open parent = open.parent();
      if (!open.isObject() && parent != null && !parent.isObject() && !text.endsLine(comma + 1)) {
        errors.add(
            SyntaxRule.TRAILING_COMMA,
            comma,
            comma + 1,
            message,
            "remove the comma, or write the missing item, such as null");
      } else {
        errors.addFixable(
            SyntaxRule.TRAILING_COMMA, comma, comma + 1, message, "remove the comma", "");
      }
    }

    private String entryNoun() {
      return open.isObject() ? "member" : "item";
    }
  }
}

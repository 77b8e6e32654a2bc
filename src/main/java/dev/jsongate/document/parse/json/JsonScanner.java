package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.Comment;
import dev.jsongate.finding.Words;
import java.util.ArrayList;
import java.util.List;

/** A position in a text of the JSON family. It skips white space, comments and conflict markers. */
final class JsonScanner {
  private static final List<String> CONFLICT_MARKERS =
      List.of("<<<<<<<", "|||||||", "=======", ">>>>>>>");

  final JsonReader reader;
  final TextRange text;
  final SyntaxErrors errors;

  private final boolean allowsComments;
  private final List<Comment> comments = new ArrayList<>();
  private int position;
  private int previousEnd;
  private boolean inConflict;

  JsonScanner(JsonReader reader, TextRange text, SyntaxErrors errors) {
    this.reader = reader;
    this.text = text;
    this.errors = errors;
    this.allowsComments = reader.partial() || reader.syntax().allowsCommentsAndTrailingCommas();
    this.position = text.start();
    this.previousEnd = text.start();
  }

  /** Moves to the next token and returns its first character. */
  int peek() {
    while (true) {
      int c = text.at(position);
      while (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
        c = text.at(++position);
      }
      if (c == '"' || c == ',' || c == ':' || c == Chars.END || !skipNoise(c)) {
        return c;
      }
    }
  }

  int position() {
    return position;
  }

  /** Where the last token ended, which is where missing punctuation belongs. */
  int previousEnd() {
    return previousEnd;
  }

  /** Takes a token of one character. */
  void take() {
    takeTo(position + 1);
  }

  void takeTo(int end) {
    position = end;
    previousEnd = end;
  }

  List<Comment> comments() {
    return List.copyOf(comments);
  }

  private boolean skipNoise(int c) {
    return switch (c) {
      case '/' -> text.startsComment(position) && skipComment();
      case '#' ->
          !reader.unknowns().offsets().get(position) && startsHashComment() && skipHashComment();
      case '<', '|', '=', '>' -> skipConflictMarker();
      default -> Chars.isInvisible(c) && skipInvisible(c);
    };
  }

  private boolean skipComment() {
    int start = position;
    boolean block = text.has("/*", start);
    int close = block ? text.find("*/", start + 2, text.end()) : -1;
    if (block && close < 0) {
      position = text.end();
      errors.add(
          SyntaxRule.UNTERMINATED_COMMENT,
          start,
          start + 2,
          "this comment is never closed",
          "end it with */");
      return true;
    }
    position = block ? close + 2 : lineCommentEnd(start);
    if (allowsComments) {
      comments.add(new Comment(start, position, block));
    } else {
      errors.add(
          SyntaxRule.COMMENT,
          start,
          position,
          "JSON doesn't allow comments",
          "remove it; or, if the file's reader allows comments, name the file .jsonc or set its"
              + " syntax to jsonc");
    }
    return true;
  }

  private int lineCommentEnd(int start) {
    int i = start;
    while (!Chars.isLineEnd(text.at(i))
        && !(reader.isJson5() && (text.at(i) == 0x2028 || text.at(i) == 0x2029))) {
      i++;
    }
    return reader.partial() ? beforeSwallowedCloser(start, i) : i;
  }

  /** In an example such as <code>{ // the settings }</code> the bracket is meant to close. */
  private int beforeSwallowedCloser(int start, int lineEnd) {
    int last = text.trimBack(start, lineEnd) - 1;
    last -= text.at(last) == ',' ? 1 : 0;
    int opener = text.trimBack(text.start(), start) - 1;
    if (opener < text.start() || !Chars.isOpener(text.at(opener))) {
      return lineEnd;
    }
    boolean isObject = text.at(opener) == '{';
    boolean closes =
        text.at(last) == (isObject ? '}' : ']') && text.find(isObject ? "{" : "[", start, last) < 0;
    return closes ? last : lineEnd;
  }

  /** In {@code "color": #fff} and {@code #{name}} the sign is part of a value. */
  private boolean startsHashComment() {
    int next = text.at(position + 1);
    return text.isFirstOnLine(position)
        || !(Character.isLetterOrDigit(next) || next == '{' || next == '/');
  }

  private boolean skipHashComment() {
    int start = position;
    position = text.lineEnd(start);
    if (reader.partial()) {
      return true;
    }
    errors.add(
        SyntaxRule.COMMENT,
        start,
        position,
        allowsComments ? "# doesn't start a comment here" : "JSON doesn't allow comments",
        allowsComments ? "start it with // instead" : "remove it");
    return true;
  }

  /** Continues in our side of a conflict and skips theirs, so that one side's syntax is checked. */
  private boolean skipConflictMarker() {
    int start = position;
    if (!text.isFirstOnLine(start)
        || CONFLICT_MARKERS.stream().noneMatch(marker -> text.has(marker, start))) {
      return false;
    }
    position = text.lineEnd(start);
    boolean opens = text.at(start) == '<';
    if (opens || !inConflict) {
      errors.add(
          SyntaxRule.MERGE_CONFLICT,
          start,
          position,
          "a merge conflict is not resolved",
          "keep one side, and remove the markers");
    }
    inConflict = opens;
    while (!opens && position < text.end() && text.at(start) != '>') {
      int line = text.skipSpace(position);
      position = text.lineEnd(line);
      if (text.has(">>>>>>>", line)) {
        break;
      }
    }
    return true;
  }

  private boolean skipInvisible(int c) {
    int start = position;
    if (reader.isJson5() && Chars.isJson5Space(c)) {
      position++;
      return true;
    }
    position = text.skipBlanks(start);
    errors.add(
        SyntaxRule.INVISIBLE_CHARACTER,
        start,
        text.trimBack(start, position),
        "the invisible character " + Words.character(c) + " is not white space in JSON",
        "delete it, or type an ordinary space");
    return true;
  }
}

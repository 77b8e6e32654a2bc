package dev.jsongate.parse.json;

import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.Source;
import dev.jsongate.tree.Chars;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Syntax;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of JSON, JSONC and JSON5, for one pass over one value. Every mistake is reported and
 * reading goes on; the tree of a text with mistakes is thrown away.
 */
final class JsonGrammar {
  private final Source source;
  private final TextRange text;
  private final Syntax syntax;
  private final Limits limits;
  private final boolean partial;
  private final int deepest;
  private final SyntaxErrors mistakes;
  private final JsonScanner scanner;
  private final QuotedStrings strings;
  private final BareWords words;
  private final Brackets brackets;
  private final Set<Integer> omitted = new HashSet<>();

  /** A comma that is missing at this offset is part of a mistake that was already reported. */
  private int excusedComma = -1;

  JsonGrammar(JsonReader reader, TextRange text, SyntaxErrors mistakes, boolean byIndentation) {
    this.source = reader.source();
    this.text = text;
    this.syntax = reader.syntax();
    this.limits = reader.limits();
    this.partial = reader.partial();
    this.deepest = limits.of(Limit.DEPTH);
    this.mistakes = mistakes;
    this.scanner =
        new JsonScanner(
            text, syntax, partial || syntax.allowsCommentsAndTrailingCommas(), mistakes);
    this.strings = new QuotedStrings(text, syntax, scanner, mistakes);
    this.words = new BareWords(text, syntax, scanner, mistakes, source, limits);
    this.brackets = new Brackets(text, scanner, mistakes, byIndentation);
  }

  Document document() {
    JsonValue root = root();
    return new Document(
        source, syntax, root, scanner.comments(), Map.of(), Set.copyOf(omitted), null);
  }

  private JsonValue root() {
    int c = scanner.peek();
    int start = scanner.position();
    if (c == Chars.END && mistakes.count() == 0) {
      mistakes.add(
          SyntaxRule.EMPTY_FILE,
          text.start(),
          text.start(),
          "there is no JSON value here",
          "write {} for an empty object, or remove the file");
    } else if (c == '<'
        && (Character.isLetter(text.at(start + 1))
            || text.has("<!", start)
            || text.has("<?", start))) {
      mistakes.add(
          SyntaxRule.HTML,
          start,
          text.horizon(start),
          "this is HTML or XML, not JSON",
          "a download may have saved an error or sign-in page; fetch the file again");
    } else if (partial && startsBareMembers()) {
      return bareMembers();
    } else if (c != Chars.END) {
      JsonValue root = value(null);
      trailingText();
      return root;
    }
    return JsonNull.MADE;
  }

  private void trailingText() {
    int c = scanner.peek();
    int start = scanner.position();
    if (c == ',' && text.skipSpace(start + 1) == text.end()) {
      if (!partial) {
        mistakes.addFixable(
            SyntaxRule.TRAILING_COMMA,
            start,
            start + 1,
            "a comma can't follow the last value",
            "remove the comma",
            "");
      }
    } else if (c != Chars.END) {
      String help =
          Chars.isCloser(c)
              ? "remove it, or look for a missing opening bracket"
              : "there can be only one value; put several in an array"
                  + (syntax == Syntax.JSONL
                      ? " or on lines of their own"
                      : ", or use JSON Lines (.jsonl)");
      mistakes.add(
          SyntaxRule.TRAILING_TEXT,
          start,
          text.trimBack(start, text.horizon(start)),
          "there is text after the end of the JSON value",
          help);
    }
  }

  private JsonValue value(Brackets.@Nullable Open parent) {
    int c = scanner.peek();
    int start = scanner.position();
    char unopened = mistakes.recovering() ? brackets.unopened(parent) : 0;
    if (unopened != 0) {
      return container(open(start, unopened, parent));
    }
    if (c == '['
        || (c == '{' && (text.at(start + 1) != '{' || Placeholders.end(text, start) < 0))) {
      scanner.take();
      return container(open(start, c == '{' ? '}' : ']', parent));
    }
    if (c == '"' || Chars.isQuote(c)) {
      return new JsonString(strings.read(false), start, scanner.position());
    }
    if (c == '{') {
      scanner.takeTo(Placeholders.end(text, start));
      Placeholders.report(mistakes, start, scanner.position());
    } else if (takeEllipsis(c)) {
      omitted.add(start);
    } else {
      return words.value(parent != null && parent.isObject());
    }
    return new JsonNull(start, scanner.position());
  }

  private Brackets.Open open(int offset, char closer, Brackets.@Nullable Open parent) {
    int depth = parent == null ? 1 : parent.depth() + 1;
    if (depth > deepest) {
      throw limits.exceeded(Limit.DEPTH, source.span(offset, offset + 1), "nesting is too deep");
    }
    return new Brackets.Open(offset, closer, depth, parent);
  }

  private JsonValue container(Brackets.Open open) {
    Entries entries = new Entries(open);
    if (open.isObject()) {
      List<Member> members = new ArrayList<>();
      while (entries.hasNext()) {
        member(open, members);
      }
      return new JsonObject(members, open.offset(), scanner.previousEnd());
    }
    List<JsonValue> items = new ArrayList<>();
    while (entries.hasNext()) {
      items.add(value(open));
    }
    return new JsonArray(items, open.offset(), scanner.previousEnd());
  }

  private void member(Brackets.Open object, List<Member> members) {
    int c = scanner.peek();
    int start = scanner.position();
    String name =
        Chars.isQuote(c)
            ? strings.read(true)
            : Chars.isOpener(c) && Placeholders.end(text, start) < 0 ? null : words.key();
    if (name == null) {
      valueWithoutKey(object, start);
      return;
    }
    int keyEnd = scanner.position();
    if (colon() && hasValue(object)) {
      members.add(new Member(name, start, keyEnd, value(object)));
    }
  }

  private void valueWithoutKey(Brackets.Open object, int start) {
    int before = mistakes.count();
    JsonValue value = value(object);
    if (mistakes.count() == before) {
      mistakes.add(
          SyntaxRule.MISSING_KEY,
          start,
          Values.isContainer(value) ? start + 1 : value.end(),
          "a key is missing before this value",
          "each member of an object is written as \"key\": value");
    }
    scanner.peek();
    excusedComma = scanner.position();
  }

  /** Takes the colon, and tells whether the member goes on. */
  private boolean colon() {
    int keyEnd = scanner.position();
    int c = scanner.peek();
    if (c == ':') {
      scanner.take();
      return true;
    }
    mistakes.add(
        SyntaxRule.MISSING_COLON,
        keyEnd,
        keyEnd,
        "a colon is missing after this key",
        "each member of an object is written as \"key\": value");
    int at = scanner.position();
    if (c == '='
        || c == ';'
        || (c == ','
            && !brackets.isKeyAt(text.skipSpace(at + 1))
            && !Chars.isCloser(text.at(text.skipSpace(at + 1))))) {
      scanner.takeTo(at + (text.has("=>", at) ? 2 : 1));
      return true;
    }
    boolean alone = c == ',' || c == Chars.END || Chars.isCloser(c) || brackets.isKeyAt(at);
    if (alone) {
      excusedComma = at;
      mistakes.doubtStructure();
    }
    return !alone;
  }

  private boolean hasValue(Brackets.Open object) {
    int afterColon = scanner.position();
    int c = scanner.peek();
    while (c == ':') {
      skipStray();
      c = scanner.peek();
    }
    int at = scanner.position();
    boolean nextKey =
        mistakes.recovering()
            && brackets.isKeyAt(at)
            && text.isFirstOnLine(at)
            && text.indentation(at) <= text.indentation(afterColon);
    if (c != ','
        && c != Chars.END
        && c != object.closer()
        && !nextKey
        && (c != ']' || mistakes.recovering())) {
      return true;
    }
    mistakes.add(
        SyntaxRule.MISSING_VALUE,
        afterColon,
        afterColon,
        "a value is missing after this colon",
        "write a value, such as null");
    excusedComma = at;
    if (c == Chars.END) {
      brackets.excuseEnd();
    }
    return false;
  }

  private void skipStray() {
    int at = scanner.position();
    mistakes.add(
        SyntaxRule.UNEXPECTED_CHARACTER,
        at,
        at + 1,
        (char) text.at(at) + " can't stand here",
        text.at(at) == ';'
            ? "members and items are parted by commas"
            : "a colon stands only between a key and its value, in an object");
    scanner.take();
    scanner.peek();
    excusedComma = scanner.position();
  }

  private boolean takeEllipsis(int c) {
    int start = scanner.position();
    if (c != '…' && (c != '.' || !text.has("...", start))) {
      return false;
    }
    int end = start + 1;
    while (text.at(end) == '.') {
      end++;
    }
    if (!partial) {
      mistakes.add(
          SyntaxRule.ELLIPSIS,
          start,
          end,
          "JSON can't leave things out with an ellipsis",
          "write what is missing, or remove the dots");
      mistakes.doubtStructure();
    }
    scanner.takeTo(end);
    return true;
  }

  private boolean startsBareMembers() {
    int at = scanner.position();
    while (text.at(at) == '.' || text.at(at) == '…' || text.at(at) == ',') {
      at = text.skipSpace(at + 1);
    }
    return brackets.isKeyAt(at)
        || (syntax == Syntax.JSON5
            && Identifiers.end(text, at) > at
            && text.at(text.skipBlanks(Identifiers.end(text, at))) == ':');
  }

  /** The members of a partial example that shows no braces. */
  private JsonValue bareMembers() {
    Brackets.Open open = open(scanner.position(), '}', null);
    Entries entries = new Entries(open);
    entries.bare = true;
    List<Member> members = new ArrayList<>();
    while (entries.hasNext()) {
      member(open, members);
    }
    trailingText();
    omitted.add(open.offset());
    return new JsonObject(members, open.offset(), scanner.previousEnd());
  }

  /** Steps from one member or item of a container to the next, over the commas between them. */
  private final class Entries {
    private final Brackets.Open open;
    private boolean bare;
    private boolean any;

    /** An ellipsis needs no commas around it. */
    private boolean afterEllipsis;

    private int comma;

    Entries(Brackets.Open open) {
      this.open = open;
    }

    boolean hasNext() {
      comma = -1;
      while (true) {
        int c = scanner.peek();
        if (bare && c == Chars.END) {
          return false;
        }
        Brackets.Step step = brackets.next(open, c);
        if (step == Brackets.Step.CLOSES || step == Brackets.Step.ABANDONS) {
          end(step);
          return false;
        }
        if (step == Brackets.Step.STAYS && !takePunctuation(c)) {
          requireComma();
          return true;
        }
      }
    }

    private boolean takePunctuation(int c) {
      if (c == ',') {
        takeComma();
      } else if (c == ':' || c == ';') {
        skipStray();
      } else if (takeEllipsis(c)) {
        omitted.add(open.offset());
        afterEllipsis = true;
        any = true;
        comma = -1;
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
        mistakes.addFixable(
            SyntaxRule.DOUBLED_COMMA,
            start,
            end,
            "there is already a comma here",
            "remove the extra comma",
            "");
      }
      scanner.takeTo(end);
    }

    private void requireComma() {
      int at = scanner.previousEnd();
      if (!any && comma >= 0) {
        leadingComma();
      } else if (any && comma < 0 && !afterEllipsis && excusedComma != scanner.position()) {
        String message = "a comma is missing after this " + (open.isObject() ? "member" : "item");
        if (isGlued(at)) {
          mistakes.add(
              SyntaxRule.MISSING_COMMA,
              at,
              at,
              message,
              "add a comma, or remove what stands between the two parts of the value");
        } else {
          mistakes.addFixable(SyntaxRule.MISSING_COMMA, at, at, message, "add a comma", ",");
        }
      }
      any = true;
      afterEllipsis = false;
    }

    /**
     * In {@code 1 000}, and around an invisible character, there may be one value rather than two.
     */
    private boolean isGlued(int previousEnd) {
      int next = scanner.position();
      return Chars.isInvisible(text.at(previousEnd))
          || (text.at(next) == '0' && Chars.isDigit(text.at(next + 1)));
    }

    private void leadingComma() {
      mistakes.addFixable(
          SyntaxRule.LEADING_COMMA,
          comma,
          comma + 1,
          "nothing comes before this comma",
          "remove the comma",
          "");
    }

    private void end(Brackets.Step step) {
      if (step == Brackets.Step.ABANDONS) {
        excusedComma = scanner.position();
      } else if (comma >= 0 && !any) {
        leadingComma();
      } else if (comma >= 0 && !syntax.allowsCommentsAndTrailingCommas() && !followsComment()) {
        mistakes.addFixable(
            SyntaxRule.TRAILING_COMMA,
            comma,
            comma + 1,
            "a comma can't follow the last " + (open.isObject() ? "member" : "item"),
            "remove the comma",
            "");
      }
    }

    /** In a partial example, a comment after the last comma stands for further entries. */
    private boolean followsComment() {
      return partial && text.startsComment(text.skipSpace(comma + 1));
    }
  }
}

package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.Comment;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Limit;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of JSON, JSONC and JSON5, for one pass over one text. It reports every error and
 * continues; the tree of a text with errors is discarded.
 */
final class JsonGrammar {
  private static final String MEMBER_FORM = "each member of an object is written as \"key\": value";

  private final JsonReader reader;
  private final TextRange text;
  private final SyntaxErrors errors;
  private final JsonScanner scanner;
  private final QuotedStrings strings;
  private final BareWords words;
  private final Brackets brackets;
  private final Separators separators;
  private final TopLevel topLevel;

  JsonGrammar(JsonReader reader, TextRange text, SyntaxErrors errors, boolean byIndentation) {

    this.reader = reader;
    this.text = text;
    this.errors = errors;
    this.scanner = new JsonScanner(reader, text, errors);
    this.strings = new QuotedStrings(scanner);
    this.words = new BareWords(scanner);
    this.brackets = new Brackets(scanner, byIndentation);
    this.separators = new Separators(scanner, brackets);
    this.topLevel = new TopLevel(scanner, brackets);
  }

  /** The text's value. Only a partial example can have none, or several. */
  List<Document> documents() {
    List<JsonValue> roots = new ArrayList<>();
    for (boolean more = topLevel.hasFirstValue(); more; more = topLevel.hasNextValue()) {
      roots.add(topLevel.startsBareMembers() ? bareMembers() : value(null));
    }
    List<Comment> comments = scanner.comments();
    Set<Integer> omitted = Set.copyOf(separators.omitted());
    List<Document> documents = new ArrayList<>();
    for (JsonValue root : roots) {
      documents.add(new Document(reader.source(), reader.syntax(), root, comments, omitted, null));
    }
    return documents;
  }

  private JsonValue value(Brackets.@Nullable Open parent) {
    int c = scanner.peek();
    int start = scanner.position();
    char unopened = errors.recovering() ? brackets.unopened(parent) : 0;
    if (unopened != 0) {
      return container(open(start, unopened, parent));
    }
    if (c == '[' || (c == '{' && Placeholders.end(text, start) < 0)) {
      scanner.take();
      return container(open(start, c == '{' ? '}' : ']', parent));
    }
    if (Chars.isQuote(c)) {
      return new JsonString(strings.read(false), start, scanner.position());
    }
    String placeholder = takePlaceholder();
    if (placeholder != null) {
      return new JsonString(placeholder, start, scanner.position());
    }
    if (c == '{') {
      scanner.takeTo(Placeholders.end(text, start));
      Placeholders.report(text, errors, start, scanner.position());
    } else if (separators.takeEllipsis(false)) {
      separators.omitted().add(start);
    } else {
      return words.value(parent != null && parent.isObject());
    }
    return new JsonNull(start, scanner.position());
  }

  private @Nullable String takePlaceholder() {
    int start = scanner.position();
    int end = Placeholders.wordEnd(text, start, reader.unknowns());
    if (end < 0) {
      return null;
    }
    scanner.takeTo(end);
    return text.slice(start, end);
  }

  private Brackets.Open open(int offset, char closer, Brackets.@Nullable Open parent) {
    int depth = parent == null ? 1 : parent.depth() + 1;
    if (depth > reader.limits().of(Limit.DEPTH)) {
      Span opener = reader.source().span(offset, offset + 1);
      throw reader.limits().exceeded(Limit.DEPTH, opener, "nesting is too deep");
    }
    return new Brackets.Open(offset, closer, depth, parent);
  }

  private JsonValue container(Brackets.Open open) {
    Separators.Entries entries = separators.entriesOf(open, false);
    if (open.isObject()) {
      return object(open, entries);
    }
    List<JsonValue> items = new ArrayList<>();
    while (entries.hasNext()) {
      entries.startEntry();
      items.add(value(open));
    }
    return new JsonArray(items, open.offset(), scanner.previousEnd());
  }

  /** The members of a partial example that shows no braces. */
  private JsonValue bareMembers() {
    Brackets.Open open = open(scanner.position(), '}', null);
    separators.omitted().add(open.offset());
    return object(open, separators.entriesOf(open, true));
  }

  private JsonValue object(Brackets.Open open, Separators.Entries entries) {
    List<Member> members = new ArrayList<>();
    while (entries.hasNext()) {
      int start = scanner.position();
      int end = Placeholders.wordEnd(text, start, reader.unknowns());
      if (end >= 0 && text.at(text.skipSpace(end)) != ':') {
        // A placeholder without a colon stands for any number of members.
        scanner.takeTo(end);
        entries.omit(start);
        JsonString unknown = new JsonString(text.slice(start, end), start, end);
        members.add(new Member(unknown.value(), start, end, unknown));
      } else {
        entries.startEntry();
        member(open, members);
      }
    }
    return new JsonObject(members, open.offset(), scanner.previousEnd());
  }

  private void member(Brackets.Open object, List<Member> members) {
    int start = scanner.position();
    String name = key();
    if (name == null) {
      valueWithoutKey(object, start);
      return;
    }
    int keyEnd = scanner.position();
    if (colon() && hasValue(object)) {
      members.add(new Member(name, start, keyEnd, value(object)));
    }
  }

  private @Nullable String key() {
    int c = scanner.peek();
    if (Chars.isQuote(c)) {
      return strings.read(true);
    }
    String placeholder = takePlaceholder();
    if (placeholder != null) {
      return placeholder;
    }
    return Chars.isOpener(c) && Placeholders.end(text, scanner.position()) < 0 ? null : words.key();
  }

  private void valueWithoutKey(Brackets.Open object, int start) {
    int before = errors.count();
    JsonValue value = value(object);
    if (errors.count() == before) {
      errors.add(
          SyntaxRule.MISSING_KEY,
          start,
          Values.isContainer(value) ? start + 1 : value.end(),
          "a key is missing before this value",
          MEMBER_FORM);
    }
    separators.suppressMissingComma();
  }

  /** Takes the colon, and tells whether a value follows. */
  private boolean colon() {
    int keyEnd = scanner.position();
    int c = scanner.peek();
    if (c == ':') {
      scanner.take();
      return true;
    }
    errors.add(
        SyntaxRule.MISSING_COLON, keyEnd, keyEnd, "a colon is missing after this key", MEMBER_FORM);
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
      separators.suppressMissingComma();
      errors.doubtStructure();
    }
    return !alone;
  }

  private boolean hasValue(Brackets.Open object) {
    int afterColon = scanner.position();
    int c = scanner.peek();
    while (c == ':') {
      separators.skipStray();
      c = scanner.peek();
    }
    int at = scanner.position();
    boolean nextKey =
        errors.recovering()
            && brackets.isKeyAt(at)
            && text.isFirstOnLine(at)
            && text.indentation(at) <= text.indentation(afterColon);
    if (c != ','
        && c != Chars.END
        && c != object.closer()
        && !nextKey
        && (c != ']' || errors.recovering())) {
      return true;
    }
    errors.add(
        SyntaxRule.MISSING_VALUE,
        afterColon,
        afterColon,
        "a value is missing after this colon",
        "write a value, such as null");
    separators.suppressMissingComma();
    if (c == Chars.END) {
      brackets.suppressUnclosed();
    }
    return false;
  }
}

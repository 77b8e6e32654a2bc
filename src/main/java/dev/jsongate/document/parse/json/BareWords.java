package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Numbers;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what stands without quotes: numbers, literals, JSON5's keys, and many errors. */
final class BareWords {
  private final JsonScanner scanner;
  private final JsonReader reader;
  private final TextRange text;
  private final SyntaxErrors errors;

  BareWords(JsonScanner scanner) {
    this.scanner = scanner;
    this.reader = scanner.reader;
    this.text = scanner.text;
    this.errors = scanner.errors;
  }

  /**
   * Whether the word is a number or a literal, of JSON or of a language that is mistaken for it.
   */
  static boolean isLiteral(String word) {
    return Numbers.isJson(word)
        || word.equals("true")
        || word.equals("false")
        || word.equals("null")
        || Misspelling.of(word) != null;
  }

  JsonValue value(boolean inObject) {
    int start = scanner.position();
    int end = text.wordEnd(start);
    String word = text.slice(start, end);
    if (errors.recovering() && runsOn(end, inObject)) {
      return unquoted(start, inObject);
    }
    JsonValue value = literal(word, start, end);
    if (value != null) {
      scanner.takeTo(end);
      return value;
    }
    Misspelling misspelling = Misspelling.of(word);
    if (misspelling == null) {
      return unquoted(start, inObject);
    }
    scanner.takeTo(end);
    if (reader.isJson5() && Misspelling.isJson5(word)) {
      return word.endsWith("y") || word.endsWith("N")
          ? Numbers.nonFinite(word, start, end)
          : Numbers.respelt(word, start, end, reader.source(), reader.limits());
    }
    misspelling.report(errors, word, start, end);
    return new JsonNull(start, end);
  }

  private @Nullable JsonValue literal(String word, int start, int end) {
    if (Numbers.isJson(word)) {
      return Numbers.withinLimits(
          new JsonNumber(word, start, end), reader.source(), reader.limits());
    }
    return switch (word) {
      case "true" -> new JsonBoolean(true, start, end);
      case "false" -> new JsonBoolean(false, start, end);
      case "null" -> new JsonNull(start, end);
      default -> null;
    };
  }

  /**
   * Whether the word that ends here is only the start of a text, as in {@code 10:30} or {@code 2
   * days}.
   */
  private boolean runsOn(int end, boolean inObject) {
    int c = text.at(end);
    if (c == ':' || (c == '/' && !text.startsComment(end))) {
      return true;
    }
    if (c == '"') {
      return text.find("\"", end + 1, text.horizon(end)) < 0 || Chars.endsWord(text.at(end + 1));
    }
    int next = text.skipBlanks(end);
    int nextEnd = text.wordEnd(next);
    return nextEnd > next
        && (inObject || !isLiteral(text.slice(next, nextEnd)))
        && text.at(text.skipBlanks(nextEnd)) != ':';
  }

  private JsonValue unquoted(int start, boolean inObject) {
    int placeholderEnd = Placeholders.end(text, start);
    int end = Math.max(placeholderEnd, textEnd(start, inObject));
    scanner.takeTo(end);
    if (placeholderEnd >= 0) {
      Placeholders.report(text, errors, start, placeholderEnd);
    } else if (text.at(end - 1) == '"') {
      errors.addAmbiguous(
          SyntaxRule.UNQUOTED_VALUE,
          start,
          end,
          "this string has no opening quote",
          "start it with a double quote");
    } else {
      Optional<String> meant =
          Spelling.closest(text.slice(start, end), List.of("true", "false", "null"), 1);
      errors.addQuoting(
          SyntaxRule.UNQUOTED_VALUE,
          start,
          end,
          "is not a JSON value",
          meant
              .map(literal -> "did you mean " + literal + "? Text needs double quotes")
              .orElse("if it is text, put it in double quotes"));
    }
    return new JsonNull(start, end);
  }

  /**
   * Where text without quotes ends: at a closer that isn't its own, or a comma that ends the entry.
   */
  private int textEnd(int start, boolean inObject) {
    int limit = text.horizon(start);
    int depth = 0;
    int i = start + 1;
    for (; i < limit; i++) {
      int c = text.at(i);
      depth += Chars.isOpener(c) ? 1 : Chars.isCloser(c) ? -1 : 0;
      boolean comment = Chars.isBlank(text.at(i - 1)) && text.startsComment(i);
      if (depth < 0
          || comment
          || (c == ',' && (depth == 0 || i + 1 == limit) && endsEntry(start, i, inObject))) {
        break;
      }
      if (c == '\\') {
        i++;
      }
    }
    return Math.max(start + 1, text.trimBack(start, Math.min(i, limit)));
  }

  /** A comma in a sentence is followed by more words, and no key. */
  private boolean endsEntry(int start, int comma, boolean inObject) {
    int next = text.skipBlanks(comma + 1);
    int end = text.wordEnd(next);
    boolean aloneOnLine = text.isFirstOnLine(start) && Chars.isBlank(text.at(comma + 1));
    return end == next || !(inObject || aloneOnLine) || text.at(text.skipBlanks(end)) == ':';
  }

  /** Takes a key without quotes, or returns null if no colon follows, so that this is not a key. */
  @Nullable String key() {
    int start = scanner.position();
    int wordEnd = Identifiers.end(text, start);
    String identifier = reader.isJson5() ? Identifiers.name(text.slice(start, wordEnd)) : null;
    if (identifier != null
        && (!errors.recovering()
            || text.at(text.skipBlanks(wordEnd)) == ':'
            || Chars.isBlank(text.at(wordEnd))
            || Chars.isLineEnd(text.at(wordEnd))
            || text.startsComment(wordEnd))) {
      scanner.takeTo(wordEnd);
      return identifier;
    }
    int colon = colonAfterKey(start);
    if (colon < 0) {
      return null;
    }
    int end = text.trimBack(start, colon);
    String name = text.slice(start, end);
    scanner.takeTo(end);
    if (Placeholders.end(text, start) == end) {
      Placeholders.report(text, errors, start, end);
    } else if (name.chars()
            .anyMatch(
                c ->
                    c < ' '
                        || c == '\\'
                        || c == ','
                        || c == '`'
                        || Chars.isQuote(c)
                        || Chars.isInvisible(c))
        || name.contains("/*")
        || hasSecondColon(colon)) {
      errors.add(
          SyntaxRule.UNQUOTED_KEY,
          start,
          end,
          "a key needs double quotes at both ends",
          "put the key in double quotes");
    } else {
      errors.addFixable(
          SyntaxRule.UNQUOTED_KEY,
          start,
          end,
          "the key " + Words.shorten(name, 60) + " has no quotes",
          "put the key in double quotes",
          '"' + name + '"');
    }
    return name;
  }

  /** In {@code a:b:1} either colon could end the key. */
  private boolean hasSecondColon(int colon) {
    return text.at(text.wordEnd(colon + 1)) == ':' || text.has("//", colon + 1);
  }

  /** The first colon that a value follows; a key such as {@code test:unit} contains others. */
  private int colonAfterKey(int start) {
    int limit = text.horizon(start);
    int first = -1;
    for (int i = start + 1; i < limit; i++) {
      int c = text.at(i);
      int next = text.at(i + 1);
      if (c == ':'
          && (Chars.isBlank(next)
              || Chars.isLineEnd(next)
              || Chars.isQuote(next)
              || Chars.isOpener(next))) {
        return i;
      }
      if ((c == '"' && next != ':') || (c == ',' && (first >= 0 || Chars.isBlank(next)))) {
        break;
      }
      first = first < 0 && c == ':' ? i : first;
    }
    return first;
  }
}

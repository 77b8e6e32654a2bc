package dev.jsongate.parse.json;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.Source;
import dev.jsongate.tree.Chars;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the JSON family. A first pass knows nothing but the grammar, so no guess can touch a
 * well-formed text. Only if it fails is the text read again to name every mistake.
 */
public record JsonReader(Source source, Syntax syntax, Limits limits, boolean partial) {

  public Parsed whole() {
    return read(
        new TextRange(source.text(), 0, source.text().length()),
        new FastJsonParser(source.text(), limits));
  }

  /** Reads each line that isn't blank as a document of its own. */
  public Parsed lines() {
    TextRange all = new TextRange(source.text(), 0, source.text().length());
    FastJsonParser plain = new FastJsonParser(source.text(), limits);
    List<Document> documents = new ArrayList<>();
    List<Finding> mistakes = new ArrayList<>();
    for (int start = 0; start < all.end(); ) {
      int end = all.lineEnd(start);
      if (all.trimBack(start, end) > start) {
        Parsed line = read(new TextRange(source.text(), start, end), plain);
        documents.addAll(line.documents());
        mistakes.addAll(line.errors());
      }
      start = end + 1;
    }
    return new Parsed(documents, mistakes);
  }

  private Parsed read(TextRange text, FastJsonParser shortcut) {
    JsonValue value = shortcut.read(text.start(), text.end());
    return value != null
        ? new Parsed(List.of(Document.of(source, syntax, value)), List.of())
        : read(text);
  }

  Parsed read(TextRange text) {
    try {
      return new Parsed(
          List.of(new JsonGrammar(this, text, new SyntaxErrors(source, false), false).document()),
          List.of());
    } catch (FindingException e) {
      return Parsed.failed(e.finding());
    } catch (SyntaxErrors.Stop e) {
      return new Parsed(List.of(), mistakes(text));
    }
  }

  /** Indentation shows where a bracket is missing, unless it is sloppy: the shorter story wins. */
  private List<Finding> mistakes(TextRange text) {
    List<Finding> plain = recover(text, false);
    if (!isIndented(text) || plain.stream().noneMatch(JsonReader::mayBeAboutBrackets)) {
      return plain;
    }
    List<Finding> guided = recover(text, true);
    return guided.size() <= plain.size() ? guided : plain;
  }

  private static boolean mayBeAboutBrackets(Finding finding) {
    return Stream.of(
            SyntaxRule.UNCLOSED_BRACKET,
            SyntaxRule.MISMATCHED_BRACKET,
            SyntaxRule.UNOPENED_BRACKET,
            SyntaxRule.TRAILING_TEXT)
        .anyMatch(rule -> finding.is(rule.rule()));
  }

  private static boolean isIndented(TextRange text) {
    for (int i = text.start(); i < text.end(); i++) {
      if (Chars.isLineEnd(text.at(i)) && Chars.isBlank(text.at(i + 1))) {
        return true;
      }
    }
    return false;
  }

  private List<Finding> recover(TextRange text, boolean byIndentation) {
    SyntaxErrors mistakes = new SyntaxErrors(source, true);
    List<Finding> found = new ArrayList<>();
    try {
      new JsonGrammar(this, text, mistakes, byIndentation).document();
    } catch (FindingException e) {
      found.add(e.finding());
      mistakes.doubtStructure();
    } catch (SyntaxErrors.Stop e) {
      mistakes.doubtStructure();
    }
    found.addAll(0, mistakes.toList());
    if (found.isEmpty()) {
      // The first pass has the last word on whether a text is well formed.
      found.add(
          SyntaxRule.UNEXPECTED_CHARACTER
              .rule()
              .at(source.span(text.start(), text.start()), "this is not well-formed JSON"));
    }
    return found;
  }
}

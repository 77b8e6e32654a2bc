package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.parse.common.Unknowns;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JSON family. The first pass uses only the grammar, so no guess can affect a well-formed
 * text. If that pass fails, a second pass reports every error.
 */
public record JsonReader(Source source, Syntax syntax, Limits limits, Unknowns unknowns) {

  /** Whether the text is an example that may omit content. */
  boolean partial() {
    return unknowns.isPartial();
  }

  boolean isJson5() {
    return syntax == Syntax.JSON5;
  }

  /** The value of a text that is plain JSON, or null. It doesn't work out what is wrong. */
  public static @Nullable JsonValue plainValue(String text) {
    return new FastJsonParser(text, Limits.DEFAULTS).read(0, text.length());
  }

  public Parsed whole() {
    return read(
        new TextRange(source.text(), 0, source.text().length()),
        new FastJsonParser(source.text(), limits));
  }

  /** Reads each line that isn't blank as a document of its own. */
  public Parsed lines() {
    TextRange all = new TextRange(source.text(), 0, source.text().length());
    FastJsonParser fast = new FastJsonParser(source.text(), limits);
    List<Document> documents = new ArrayList<>();
    List<Finding> errors = new ArrayList<>();
    for (int start = 0; start < all.end(); ) {
      int end = all.lineEnd(start);
      if (all.trimBack(start, end) > start) {
        Parsed line = read(new TextRange(source.text(), start, end), fast);
        documents.addAll(line.documents());
        errors.addAll(line.errors());
      }
      start = end + 1;
    }
    return errors.size() > 1 && fast.read(0, all.end()) != null
        ? Parsed.failed(spansLines(errors.get(0)))
        : new Parsed(documents, errors);
  }

  private static Finding spansLines(Finding first) {
    return first
        .withMessage("this value continues on the next line, which JSON Lines doesn't allow")
        .withHelp(
            "write each record on one line, with no array around them; or, if the file is JSON,"
                + " name it .json or set its syntax to json");
  }

  private Parsed read(TextRange text, FastJsonParser fast) {
    JsonValue value = fast.read(text.start(), text.end());
    return value != null
        ? new Parsed(List.of(Document.of(source, syntax, value)), List.of())
        : read(text);
  }

  Parsed read(TextRange text) {
    try {
      return new Parsed(
          new JsonGrammar(this, text, new SyntaxErrors(source, false), false).documents(),
          List.of());
    } catch (FindingException e) {
      return Parsed.failed(e.finding());
    } catch (SyntaxErrors.Stop e) {
      return new Parsed(List.of(), errors(text));
    }
  }

  /** Indentation shows where a bracket is missing, unless it is sloppy: the fewer errors win. */
  private List<Finding> errors(TextRange text) {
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
    SyntaxErrors errors = new SyntaxErrors(source, true);
    List<Finding> found = new ArrayList<>();
    try {
      new JsonGrammar(this, text, errors, byIndentation).documents();
    } catch (FindingException e) {
      found.add(e.finding());
      errors.doubtStructure();
    } catch (SyntaxErrors.Stop e) {
      errors.doubtStructure();
    }
    found.addAll(0, errors.toList());
    if (found.isEmpty()) {
      // The first pass decides whether a text is well formed.
      found.add(
          SyntaxRule.UNEXPECTED_CHARACTER
              .rule()
              .at(source.span(text.start(), text.start()), "this is not well-formed JSON"));
    }
    return found;
  }
}

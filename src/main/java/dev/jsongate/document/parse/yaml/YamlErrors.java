package dev.jsongate.document.parse.yaml;

import dev.jsongate.document.parse.common.ForeignMarkers;
import dev.jsongate.document.parse.common.Spans;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.source.LineIndex;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Names the cause of a syntax error, which is often not the token at which reading stopped. */
final class YamlErrors {
  private static final Rule RULE = SyntaxRule.YAML.rule();
  private static final String QUOTE_TEXT = "if it is text, put it in quotes";

  private YamlErrors() {}

  /** A merge conflict or a Markdown fence explains whatever error it leads to. */
  private static FindingException failure(Source source, Finding finding) {
    Finding marker = ForeignMarkers.first(source, RULE);
    return new FindingException(marker != null ? marker : finding);
  }

  static FindingException at(YamlText text, YamlProblem problem, int offset) {
    return failure(text.source, problem.at(Spans.character(text.source, offset)));
  }

  static FindingException forbidden(Source source, int offset) {
    String character = Words.character(source.text().codePointAt(offset));
    return failure(
        source,
        RULE.at(Spans.character(source, offset), "YAML doesn't allow the character " + character)
            .withHelp("remove it, or write it as an escape in double quotes"));
  }

  static FindingException unsupportedVersion(YamlText text, int directive) {
    Span line = text.source.span(directive, text.lineEnd(directive));
    return failure(
        text.source,
        RULE.at(line, "this YAML version is not supported")
            .withHelp("write %YAML 1.2, or remove the line"));
  }

  static FindingException missingColon(YamlCursor cursor, int keyStart) {
    Finding lookalike = lookalikeCause(cursor, keyStart);
    return lookalike != null
        ? failure(cursor.text.source, lookalike)
        : at(cursor.text, YamlProblem.MISSING_COLON, keyStart);
  }

  /**
   * The error for a token that the grammar doesn't allow.
   *
   * @param general the problem, unless the token shows a more exact one
   * @param context the start of the value that was being read
   */
  static FindingException unexpected(YamlCursor cursor, YamlProblem general, int context) {
    Source source = cursor.text.source;
    Span token = Spans.character(source, cursor.at());
    Finding lookalike = cursor.isInBrackets() ? null : lookalikeCause(cursor, context);
    if (isReserved(cursor)) {
      return failure(
          source,
          RULE.at(token, "a value without quotes can't start with " + token.text())
              .withHelp(QUOTE_TEXT));
    } else if (lookalike != null) {
      return failure(source, lookalike);
    } else if (!cursor.isInBrackets() && cursor.startsLine() && cursor.tabBeforeToken() >= 0) {
      return at(cursor.text, YamlProblem.TAB, cursor.tabBeforeToken());
    }
    YamlProblem problem = cursor.isInBrackets() ? general : outsideBrackets(cursor, general);
    Finding finding = problem.at(token);
    return failure(
        source,
        problem != general || context == cursor.at()
            ? finding
            : finding.withRelated(
                Spans.character(source, context), "the enclosing value starts here"));
  }

  private static boolean isReserved(YamlCursor cursor) {
    String reserved = cursor.isInBrackets() ? "@`%|>" : "@`%";
    return reserved.indexOf(cursor.peek()) >= 0 && !cursor.isDirective();
  }

  private static YamlProblem outsideBrackets(YamlCursor cursor, YamlProblem general) {
    if (cursor.isDirective()) {
      return YamlProblem.BAD_DIRECTIVE;
    } else if (cursor.startsLine()) {
      return cursor.isIndicator(':') ? YamlProblem.MISSING_KEY : general;
    } else if (cursor.isIndicator(':') || cursor.isIndicator('?')) {
      return YamlProblem.MISPLACED_KEY;
    }
    return cursor.isIndicator('-') ? YamlProblem.MISPLACED_ITEM : general;
  }

  /** A character near the token that only looks like indentation, or like a list's hyphen. */
  private static @Nullable Finding lookalikeCause(YamlCursor cursor, int context) {
    YamlText text = cursor.text;
    LineIndex lines = text.source.lines();
    int line = lines.lineOf(cursor.at());
    for (int suspect : new int[] {line, lines.lineOf(context), Math.max(1, line - 1)}) {
      int start = lines.start(suspect);
      int found = InvisibleCharacters.inStartOfEntry(text, start, text.lineEnd(start));
      if (found >= 0) {
        return SyntaxRule.INVISIBLE_CHARACTER.at(
            Spans.character(text.source, found),
            Words.character(text.chars[found]) + " is not white space in YAML",
            "replace it with a space, or remove it");
      }
      int first = text.afterBlanks(start);
      if (Dashes.isIndicator(text, first)) {
        return RULE.at(
                Spans.character(text.source, first),
                Words.character(text.chars[first]) + " is not the hyphen that starts a list item")
            .withHelp("replace the dash with -");
      }
    }
    return null;
  }

  static FindingException unknownAlias(Span span, String name, Set<String> anchors) {
    if (!Character.isLetterOrDigit(name.charAt(0)) && name.charAt(0) != '_') {
      return failure(span.source(), YamlProblem.BAD_ALIAS.at(span));
    }
    String help =
        name.endsWith(":")
            ? "if the alias is a key, put a space before the colon"
            : Spelling.closest(name, new TreeSet<>(anchors))
                .map(Spelling::didYouMean)
                .orElse("define the anchor before this value and outside it; " + QUOTE_TEXT);
    String shown = Words.shorten(name, 80);
    return new FindingException(
        RULE.at(span, "the alias *" + shown + " refers to no earlier anchor")
            .quoting(shown)
            .withHelp(help));
  }

  static FindingException complexKey(Source source, int start, JsonValue key) {
    return failure(source, collectionAsKey(source, start, key));
  }

  private static Finding collectionAsKey(Source source, int start, JsonValue key) {
    if (start > 0 && source.text().startsWith("{{", start - 1)) {
      int end = Math.min(source.text().length(), Math.max(start, key.end()) + 1);
      return SyntaxRule.TEMPLATE_PLACEHOLDER.at(
          source.span(start - 1, end),
          "this is a template placeholder, not YAML",
          "put it in quotes; or exclude the template and check the file that it generates");
    }
    return RULE.at(
            Spans.character(source, start),
            "this key is " + key.type().phrase() + ", but only strings can be keys in JSON")
        .withHelp("use a string as the key");
  }
}

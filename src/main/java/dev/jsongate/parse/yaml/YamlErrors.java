package dev.jsongate.parse.yaml;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.parse.common.ForeignMarkers;
import dev.jsongate.parse.common.Spans;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.LineIndex;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonValue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlVersionException;

/** Turns the failures of the YAML library, which name tokens, into findings that name causes. */
final class YamlErrors {
  private static final Rule RULE = SyntaxRule.YAML.rule();
  private static final String QUOTE_TEXT = "if it is text, put it in quotes";

  private final YamlText yaml;
  private final Source source;
  private final MarkedYamlEngineException failure;

  /** Where the library stopped. */
  private final int at;

  /** The start of what the library was reading. */
  private final int context;

  private YamlErrors(YamlText yaml, MarkedYamlEngineException failure) {
    this.yaml = yaml;
    this.source = yaml.source();
    this.failure = failure;
    this.at = failure.getProblemMark().map(yaml::offset).orElse(0);
    this.context = failure.getContextMark().map(yaml::offset).orElse(at);
  }

  static Finding finding(YamlText yaml, YamlEngineException failure) {
    Source source = yaml.source();
    Finding marker = ForeignMarkers.first(source, RULE);
    if (marker != null) {
      return marker;
    }
    if (failure instanceof MarkedYamlEngineException marked) {
      return new YamlErrors(yaml, marked).explain();
    }
    if (failure instanceof ReaderException unreadable) {
      return forbidden(source, Math.max(0, source.text().indexOf(unreadable.getCodePoint())));
    }
    if (failure instanceof YamlVersionException) {
      int directive = Math.max(0, source.text().indexOf("%YAML"));
      return RULE.at(
              source.span(directive, yaml.lineEnd(directive)), "this YAML version is not supported")
          .withHelp("write %YAML 1.2, or remove the line");
    }
    return RULE.at(source.span(0, 0), "this text is not well-formed YAML")
        .withHelp("check the brackets, quotes and indentation");
  }

  private static Finding forbidden(Source source, int offset) {
    return RULE.at(
            Spans.character(source, offset),
            "YAML doesn't allow the character "
                + Words.character(source.text().codePointAt(offset)))
        .withHelp("remove it, or write it as an escape in double quotes");
  }

  private Finding explain() {
    LibraryProblem problem = LibraryProblem.of(failure);
    Finding invisible = problem.isAboutStructure() ? invisibleCause() : null;
    if (invisible != null) {
      return invisible;
    }
    return switch (problem) {
      case DELETE_CHARACTER -> forbidden(source, source.text().indexOf(0x7F, at));
      case RESERVED_CHARACTER -> reservedCharacter();
      case BAD_ALIAS -> starOfText(Spans.character(source, context));
      case BAD_ESCAPE -> problem.at(Spans.character(source, backslash()));
      case MISSING_COLON, UNCLOSED_STRING, BAD_ANCHOR, BAD_TAG, BAD_BLOCK_HEADER, BAD_DIRECTIVE ->
          problem.at(Spans.character(source, context));
      case BLANK_LINE_TOO_LONG -> problem.at(Spans.character(source, at));
      default -> withContext(problem.at(Spans.character(source, at)));
    };
  }

  private Finding withContext(Finding finding) {
    return context == at
        ? finding
        : finding.withRelated(Spans.character(source, context), "the enclosing value starts here");
  }

  /** After {@link ScalarRecovery}, the library's position is the string's opening quote. */
  private int backslash() {
    return source.text().startsWith("\"", at) && at == context
        ? at
        : source.text().lastIndexOf('\\', at - 1);
  }

  private Finding reservedCharacter() {
    Span span = Spans.character(source, at);
    return RULE.at(span, "a value without quotes can't start with " + span.text())
        .withHelp(QUOTE_TEXT);
  }

  /** A tab or an invisible character in the indentation near the failure. */
  private @Nullable Finding invisibleCause() {
    LineIndex lines = source.lines();
    int line = lines.lineOf(at);
    for (int suspect : new int[] {line, lines.lineOf(context), Math.max(1, line - 1)}) {
      int start = lines.start(suspect);
      int found =
          InvisibleCharacterInspector.inStartOfEntry(yaml.text(), start, yaml.lineEnd(start));
      if (found >= 0) {
        return SyntaxRule.INVISIBLE_CHARACTER
            .rule()
            .at(
                Spans.character(source, found),
                Words.character(source.text().charAt(found)) + " is not white space in YAML")
            .withHelp("replace it with a space, or remove it");
      }
    }
    return source.text().startsWith("\t", at)
        ? LibraryProblem.TAB.at(Spans.character(source, at))
        : null;
  }

  private static Finding starOfText(Span span) {
    return RULE.at(span, "a value that starts with * is read as an alias, and this is not one")
        .withHelp(QUOTE_TEXT + ", as in \"*\"; the name of an alias can't contain . / * or &");
  }

  static Finding unknownAlias(Span span, String name, Set<String> anchors) {
    String help =
        name.endsWith(":")
            ? "if the alias is a key, put a space before the colon"
            : Spelling.closest(name, new TreeSet<>(anchors))
                .map(Spelling::didYouMean)
                .orElse("define the anchor before this value and outside it; " + QUOTE_TEXT);
    String shown = Words.shorten(name, 80);
    return RULE.at(span, "the alias *" + shown + " refers to no earlier anchor")
        .quoting(shown)
        .withHelp(help);
  }

  static Finding complexKey(Source source, int start, JsonValue key) {
    if (start > 0 && source.text().startsWith("{{", start - 1)) {
      int end = Math.min(source.text().length(), Math.max(start, key.end()) + 1);
      return SyntaxRule.TEMPLATE_PLACEHOLDER
          .rule()
          .at(source.span(start - 1, end), "this is a template placeholder, not YAML")
          .withHelp(
              "put it in quotes; or exclude the template and check the file that it generates");
    }
    return RULE.at(
            Spans.character(source, start),
            "this key is " + key.type().phrase() + ", but only strings can be keys in JSON")
        .withHelp("use a string as the key");
  }
}

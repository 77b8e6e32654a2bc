package dev.jsongate.parse.yaml;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.parse.common.ConflictMarkers;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Chars;
import dev.jsongate.tree.JsonValue;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns the YAML library's failures, which speak of tokens, into findings that speak of causes. */
final class YamlErrors {
  private YamlErrors() {}

  static Finding finding(Source source, YamlEngineException failure) {
    Finding conflict = ConflictMarkers.first(source);
    if (conflict != null) {
      return conflict;
    }
    Rule rule = SyntaxRule.YAML.rule();
    if (failure instanceof ReaderException unreadable) {
      int at = Math.max(0, source.text().indexOf(unreadable.getCodePoint()));
      return rule.at(
              character(source, at),
              "YAML doesn't allow the character " + Words.character(unreadable.getCodePoint()))
          .withHelp("remove it, or write it as an escape in double quotes");
    }
    if (!(failure instanceof MarkedYamlEngineException marked)) {
      return rule.at(source.span(0, 0), "this YAML can't be read: " + failure.getMessage());
    }
    String problem = marked.getProblem();
    int at = offset(source, marked.getProblemMark());
    int context =
        marked.getContextMark().isPresent() ? offset(source, marked.getContextMark()) : at;
    if (problem.contains("could not find expected ':'")) {
      return rule.at(character(source, context), "a colon is missing after this key")
          .withHelp("write key: value, with a space after the colon");
    }
    if (problem.contains("unexpected end of stream")
        || problem.contains("unexpected document separator")) {
      return rule.at(character(source, context), "this string has no closing quote")
          .withHelp("close it with the same kind of quote");
    }
    Finding finding = inPlainWords(rule, character(source, at), problem);
    return context == at
        ? finding
        : finding.withRelated(
            character(source, context), "the part that was being read starts here");
  }

  private static Finding inPlainWords(Rule rule, Span span, String problem) {
    if (problem.contains("mapping values are not allowed")) {
      return rule.at(span, "a key can't start here")
          .withHelp("check the indentation; a value that holds \": \" needs quotes");
    }
    if (problem.contains("TAB")) {
      return rule.at(span, "YAML doesn't allow a tab here").withHelp("indent with spaces");
    }
    if (problem.startsWith("expected <block end>")) {
      return rule.at(span, "this doesn't continue the mapping or list above it")
          .withHelp("check the indentation, and the quotes before it");
    }
    return rule.at(span, problem.lines().findFirst().orElse(problem))
        .withHelp("check the brackets and indentation; text with special characters needs quotes");
  }

  static Finding complexKey(Source source, int start, JsonValue key) {
    if (start > 0 && source.text().startsWith("{{", start - 1)) {
      return SyntaxRule.TEMPLATE_PLACEHOLDER
          .rule()
          .at(
              source.span(
                  start - 1, Math.min(source.text().length(), Math.max(start, key.end()) + 1)),
              "this is a template placeholder, not YAML")
          .withHelp(
              "put it in quotes; or exclude the template and check the file that it generates");
    }
    return SyntaxRule.YAML
        .rule()
        .at(
            character(source, start),
            "a key can't be " + key.type().phrase() + " in data that JSON can hold")
        .withHelp("use a string as the key");
  }

  private static int offset(Source source, Optional<Mark> mark) {
    return source.lines().offsetOfCodePoint(mark.map(Mark::getIndex).orElse(0));
  }

  private static Span character(Source source, int offset) {
    boolean visible =
        offset < source.text().length() && !Chars.isLineEnd(source.text().charAt(offset));
    return source.span(offset, visible ? source.text().offsetByCodePoints(offset, 1) : offset);
  }
}

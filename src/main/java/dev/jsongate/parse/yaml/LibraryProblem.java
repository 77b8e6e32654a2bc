package dev.jsongate.parse.yaml;

import dev.jsongate.finding.Finding;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.Span;
import java.util.Arrays;
import java.util.List;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/**
 * The failures of the YAML library, in our words. The library has no error codes, so each one is
 * recognized by a part of its description. The first match wins.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum LibraryProblem {
  DELETE_CHARACTER("YAML doesn't allow this character", "remove it", "DEL character"),
  TAB("YAML doesn't allow a tab here", "indent with spaces", "(TAB)"),
  RESERVED_CHARACTER(
      "a value without quotes can't start with this character",
      "put the value in quotes",
      "cannot start any token"),
  MISSING_COLON(
      "a colon is missing after this key",
      "write key: value, with a space after the colon; if the line continues a value, indent it",
      "could not find expected ':'"),
  UNCLOSED_STRING(
      "this string has no closing quote",
      "close it with the same kind of quote",
      "while scanning a quoted scalar"),
  BAD_ESCAPE(
      "a backslash in double quotes must start a valid escape",
      "write \\\\ for a backslash, or use single quotes",
      "while scanning a double-quoted scalar"),
  BAD_ALIAS("this is not a valid alias", "put the value in quotes", "while scanning an alias"),
  BAD_ANCHOR(
      "a value that starts with & is read as an anchor, and this is not a usable name for one",
      "if it is text, put it in quotes; name an anchor with letters, digits, - and _",
      "while scanning an anchor"),
  BAD_DIRECTIVE(
      "a line that starts with % is read as a directive, and this is not a valid one",
      "if it is text, put it in quotes; a directive such as %YAML 1.2 appears once, before ---",
      "directive",
      "duplicate tag handle"),
  BAD_TAG(
      "a value that starts with ! is read as a tag, and this is not a valid one",
      "if it is text, put it in quotes; a tag needs a space after it",
      "while scanning a tag",
      "undefined tag handle"),
  BLANK_LINE_TOO_LONG(
      "a blank line above this first line of a block scalar has more spaces than this line",
      "remove the spaces from the blank line",
      "leading empty lines"),
  BAD_BLOCK_HEADER(
      "a value that starts with | or > is read as a block scalar, whose text starts on the next"
          + " line",
      "put the value in quotes, or move the text to the next line and indent it",
      "while scanning a block scalar"),
  MISPLACED_KEY(
      "a key can't start here",
      "check the indentation; a value that contains \": \" needs quotes",
      "mapping values are not allowed",
      "mapping keys are not allowed"),
  MISPLACED_ITEM(
      "a list item can't start here",
      "start the list on a new line; if the dash is text, put the value in quotes",
      "sequence entries are not allowed"),
  MISPLACED_IN_BLOCK(
      "this doesn't continue the mapping or list above it",
      "check the indentation, and the quotes before it",
      "expected <block end>"),
  UNCLOSED_LIST(
      "a comma or the closing ] is missing before this",
      "add it; text that contains brackets, commas or \": \" needs quotes",
      "expected ',' or ']'"),
  UNCLOSED_MAPPING(
      "a comma or the closing } is missing before this",
      "add it, and keep each key on one line with its colon; text with brackets needs quotes",
      "expected ',' or '}'"),
  MISSING_VALUE(
      "a value is missing here, or starts with a character that has a meaning in YAML",
      "add the value or the closing bracket; if it is text, put it in quotes",
      "expected the node content"),
  TEXT_AFTER_DOCUMENT(
      "this text comes after the end of the document's value",
      "check the indentation and the quotes above it; start another document with ---",
      "expected '<document start>'"),
  OTHER("this is not well-formed YAML", "check the brackets, quotes and indentation");

  private final String message;
  private final String help;
  private final List<String> signs;

  LibraryProblem(String message, String help, String... signs) {
    this.message = message;
    this.help = help;
    this.signs = List.of(signs);
  }

  static LibraryProblem of(MarkedYamlEngineException failure) {
    String description = failure.getContext() + " " + failure.getProblem();
    return Arrays.stream(values())
        .filter(problem -> problem.signs.stream().anyMatch(description::contains))
        .findFirst()
        .orElse(OTHER);
  }

  /** Whether wrong indentation can cause it. */
  boolean isAboutStructure() {
    return switch (this) {
      case MISSING_COLON, MISPLACED_KEY, MISPLACED_ITEM, MISPLACED_IN_BLOCK, TEXT_AFTER_DOCUMENT ->
          true;
      default -> false;
    };
  }

  Finding at(Span span) {
    return SyntaxRule.YAML.rule().at(span, message).withHelp(help);
  }
}

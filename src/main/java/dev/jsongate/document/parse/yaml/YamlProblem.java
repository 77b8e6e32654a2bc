package dev.jsongate.document.parse.yaml;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.finding.Finding;
import dev.jsongate.source.Span;

/** The syntax errors of YAML whose message and help are always the same. */
enum YamlProblem {
  TAB("YAML doesn't allow a tab here", "indent with spaces"),
  MISSING_COLON(
      "a colon is missing after this key",
      "write key: value, with a space after the colon; if the line continues a value, indent it"),
  MISSING_KEY(
      "a key is missing before this colon",
      "write the key on the line of its colon; if the colon is text, put the value in quotes"),
  UNCLOSED_STRING("this string has no closing quote", "close it with the same kind of quote"),
  BAD_ESCAPE(
      "a backslash in double quotes must start a valid escape",
      "write \\\\ for a backslash, or use single quotes"),
  BAD_ALIAS(
      "a value that starts with * is read as an alias, and this is not one",
      "if it is text, put it in quotes, as in \"*\""),
  BAD_ANCHOR(
      "a value that starts with & is read as an anchor, and this is not a usable name for one",
      "if it is text, put it in quotes; name an anchor with letters, digits, - and _"),
  BAD_DIRECTIVE(
      "a line that starts with % is read as a directive, and this is not a valid one",
      "if it is text, put it in quotes; a directive such as %YAML 1.2 appears once, before ---"),
  BAD_TAG(
      "a value that starts with ! is read as a tag, and this is not a valid one",
      "if it is text, put it in quotes; a tag needs a space after it"),
  SECOND_PROPERTY(
      "a value can have only one tag and one anchor",
      "remove one of the two; if this is text, put it in quotes"),
  ALIAS_WITH_PROPERTY(
      "an alias can't have a tag or an anchor",
      "move the tag or anchor to the value that the alias refers to; if this is text, put it in"
          + " quotes"),
  BLANK_LINE_TOO_LONG(
      "a blank line above this first line of a block scalar has more spaces than this line",
      "remove the spaces from the blank line"),
  BAD_BLOCK_HEADER(
      "a value that starts with | or > is read as a block scalar, whose text starts on the next"
          + " line",
      "put the value in quotes, or move the text to the next line and indent it"),
  MISPLACED_KEY(
      "a key can't start here", "check the indentation; a value that contains \": \" needs quotes"),
  MISPLACED_ITEM(
      "a list item can't start here",
      "start the list on a new line; if the dash is text, put the value in quotes"),
  BETWEEN_LEVELS(
      "this line is indented less than the entries above it, but more than their parent",
      "indent it exactly as far as the entries that it belongs with"),
  INDENTED_TOO_FAR(
      "this line is indented more than the entry above it, which already has a value",
      "indent it as far as that entry; if it belongs inside the entry, remove the entry's value"),
  OUTSIDE_BLOCK_SCALAR(
      "this line is indented less than the first line of the block scalar above it",
      "if it is part of that text, indent it as far as the first line; if not, as far as its key"),
  TEXT_AFTER_COMMENT(
      "a comment has ended the value above, so this line can't continue it",
      "if the # is text, put the value in quotes; if this is a new entry, indent it less"),
  ITEM_AMONG_KEYS(
      "this list item is among the keys of a mapping",
      "remove the dash; or put the item under a key that has no other value, and indent it"),
  KEY_AMONG_ITEMS(
      "this line is among the items of a list, but doesn't start with a dash",
      "start a new item with \"- \"; indent the line more to continue the item above, or less to"
          + " end the list"),
  DASH_WITHOUT_SPACE("a space is missing after the dash of this list item", "write \"- \""),
  TEXT_AFTER_QUOTE(
      "this text comes after the closing quote of the value",
      "put the whole value in quotes; inside them, write '' for ' or \\\" for \""),
  TEXT_AFTER_BRACKET(
      "this text comes after the closing bracket of the value",
      "a value that starts with [ or { is read as a list or mapping; if it is text, put it in"
          + " quotes"),
  TEXT_AFTER_ALIAS(
      "this text comes after an alias, which must be the whole value",
      "an alias can't be joined with other text; if the * is text, put the value in quotes"),
  COMMA_AFTER_VALUE("YAML has commas between values only inside brackets", "remove the comma"),
  STRAY_BRACKET("this bracket closes no list or mapping", "remove it, or add the opening bracket"),
  UNCLOSED_LIST(
      "a comma or the closing ] is missing before this",
      "add it; text that contains brackets, commas or \": \" needs quotes"),
  UNCLOSED_MAPPING(
      "a comma or the closing } is missing before this",
      "add it, and keep each key on one line with its colon; text with brackets needs quotes"),
  MISSING_VALUE(
      "a value is missing here, or starts with a character that has a meaning in YAML",
      "add the value or the closing bracket; if it is text, put it in quotes"),
  TEXT_AFTER_DOCUMENT(
      "this text comes after the end of the document's value",
      "check the indentation and the quotes above it; start another document with ---");

  private final String message;
  private final String help;

  YamlProblem(String message, String help) {
    this.message = message;
    this.help = help;
  }

  Finding at(Span span) {
    return SyntaxRule.YAML.at(span, message, help);
  }
}

package dev.jsongate.document.parse.common;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Span;
import java.util.Arrays;

/** The rules for text that is not well formed. */
@SuppressWarnings("ImmutableEnumChecker") // A Rule is a record of immutable parts.
public enum SyntaxRule {
  TRAILING_COMMA("A comma after the last member or item.", "[1, 2,]", "[1, 2]"),
  MISSING_COMMA("No comma between two members or items.", "[1 2]", "[1, 2]"),
  DOUBLED_COMMA("Two commas in a row.", "[1,, 2]", "[1, 2]"),
  LEADING_COMMA("A comma before the first member or item.", "[, 1]", "[1]"),
  MISSING_COLON("No colon after a key.", "{\"a\" 1}", "{\"a\": 1}"),
  MISSING_KEY("A value in an object without a key.", "{\"a\": 1, [2]}", "{\"a\": 1, \"b\": [2]}"),
  MISSING_VALUE("A key without a value.", "{\"a\": }", "{\"a\": null}"),
  SINGLE_QUOTES("A string in single quotes.", "['a']", "[\"a\"]"),
  CURLY_QUOTES("A string in a word processor's quotes.", "[“a”]", "[\"a\"]"),
  UNQUOTED_KEY("A key without quotes.", "{a: 1}", "{\"a\": 1}"),
  UNQUOTED_VALUE("Text without quotes.", "{\"a\": red}", "{\"a\": \"red\"}"),
  COMMENT("A comment, which only JSONC and JSON5 allow.", "[1] // one", "[1]"),
  UNTERMINATED_COMMENT(
      "A block comment that never ends.", "a.jsonc", "[1] /* one", "[1] /* one */"),
  WRONG_LITERAL("Another language's true, false or null.", "[True, None]", "[true, null]"),
  UNDEFINED("JavaScript's undefined.", "[undefined]", "[null]"),
  NAN("NaN, which only JSON5 allows.", "[NaN]", "[null]"),
  INFINITY("Infinity, which only JSON5 allows.", "[Infinity]", "[null]"),
  LEADING_ZERO("A number that starts with an extra zero.", "[007]", "[7, \"007\"]"),
  LEADING_PLUS("A number with a plus sign.", "[+1]", "[1]"),
  LEADING_POINT("No digit before a decimal point.", "[.5]", "[0.5]"),
  TRAILING_POINT("No digit after a decimal point.", "[5.]", "[5.0]"),
  HEX_NUMBER("A hexadecimal number.", "[0xFF]", "[255]"),
  INVALID_NUMBER("Text that starts like a number but is not one.", "[1e]", "[1e3]"),
  CONTROL_CHARACTER(
      "A raw tab, line break or other control character in a string.", "[\"a\nb\"]", "[\"a\\nb\"]"),
  BAD_ESCAPE("A backslash that starts no escape.", "[\"C:\\Users\"]", "[\"C:\\\\Users\"]"),
  UNESCAPED_QUOTE("A quote inside a string.", "[\"a \"big\" dog\"]", "[\"a \\\"big\\\" dog\"]"),
  UNTERMINATED_STRING("A string without its closing quote.", "[\"a]", "[\"a\"]"),
  UNCLOSED_BRACKET("An object or array that is never closed.", "{\"a\": [1}", "{\"a\": [1]}"),
  MISMATCHED_BRACKET(
      "An object or array that is closed with the other kind of bracket.", "[1}", "[1]"),
  UNOPENED_BRACKET("A closing bracket without an opening bracket.", "{\"a\": 1]}", "{\"a\": 1}"),
  TRAILING_TEXT("Text after the first value.", "{} {}", "[{}, {}]"),
  INVISIBLE_CHARACTER(
      "A no-break space or another invisible character outside a string.", "[1,\u00A02]", "[1, 2]"),
  MERGE_CONFLICT(
      "The markers of an unresolved merge.", "<<<<<<< HEAD\n1\n=======\n2\n>>>>>>> topic", "2"),
  HTML("An HTML or XML page in place of JSON.", "<html>Not found</html>", "{}"),
  TEMPLATE_PLACEHOLDER(
      "A placeholder that was not replaced by a value.", "{\"port\": ${PORT}}", "{\"port\": 80}"),
  ELLIPSIS("Three dots that stand for omitted content.", "[1, ...]", "[1, 2]"),
  EMPTY_FILE("A JSON, JSONC or JSON5 file without a value.", "", "{}"),
  UNEXPECTED_CHARACTER(
      "A character that is not allowed at its position.", "{\"a\":: 1}", "{\"a\": 1}"),
  INVALID_ENCODING(
      "Bytes that aren't valid in the file's encoding, as when é was saved as Windows-1252."),
  YAML(
      "YAML that is not well formed, or that has no JSON equivalent.",
      "a.yaml",
      "a: b: c",
      "a: 'b: c'"),
  TOML("TOML that is not well formed.", "a.toml", "a = red", "a = \"red\""),
  CSV("CSV that is not well formed, or whose delimiter or columns are ambiguous."),
  XML("XML that is not well formed, or that needs its DTD.");

  private final Rule rule;

  SyntaxRule(String summary) {
    this.rule = Rule.error(Family.SYNTAX, Words.of(this), summary);
  }

  SyntaxRule(String summary, String bad, String good) {
    this(summary, "a.json", bad, good);
  }

  SyntaxRule(String summary, String fileName, String bad, String good) {
    this.rule = Rule.error(Family.SYNTAX, Words.of(this), summary).withSample(fileName, bad, good);
  }

  public Rule rule() {
    return rule;
  }

  /** An error of this rule. */
  public Finding at(Span span, String message, String help) {
    return rule.at(span, message).withHelp(help);
  }

  /** Whether the finding is of a rule that {@link #obscuresStructure()}. */
  public static boolean obscuresStructure(Finding error) {
    return Arrays.stream(values())
        .anyMatch(known -> known.obscuresStructure() && error.is(known.rule));
  }

  /** Whether the error makes the text's structure uncertain, so that no fix in the text is safe. */
  public boolean obscuresStructure() {
    return switch (this) {
      case UNESCAPED_QUOTE,
          UNTERMINATED_STRING,
          UNTERMINATED_COMMENT,
          UNCLOSED_BRACKET,
          MISMATCHED_BRACKET,
          UNOPENED_BRACKET,
          MERGE_CONFLICT,
          TEMPLATE_PLACEHOLDER,
          UNEXPECTED_CHARACTER,
          MISSING_KEY,
          TRAILING_TEXT ->
          true;
      default -> false;
    };
  }
}

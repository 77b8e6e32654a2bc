package dev.jsongate.document.parse.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.testing.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The help of a syntax error depends on what the author probably meant. */
class SyntaxHelpTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          JSON       | [1; 2]                   | separate members and items with commas
          JSON       | [1, :2]                  | a colon is only allowed between a key and its value
          JSON       | [1, , 2]                 | or write the missing item, such as null
          JSON       | [, 2]                    | or write the missing item, such as null
          JSON       | [[1, 2], [3, ]]          | or write the missing item, such as null
          JSON       | [12 500]                 | if this is one value, remove what separates its parts
          JSON       | [ture]                   | did you mean true? Text needs double quotes
          JSON       | [NULL]                   | write true, false or null in lower case
          JSON       | [None]                   | write null
          JSON       | [01234]                  | as in a postcode, write a string
          JSON       | [+4930123]               | as in a phone number, write a string
          JSON       | {"a": b"}                | start it with a double quote
          JSON       | ["it\\'s"]                | an apostrophe needs no backslash
          JSON       | ["\\u12"]                 | needs four hex digits
          JSON       | ["C:\\dir"]               | as in a Windows path or a regular expression
          JSON       | {"a": ${PORT}}           | turn on filtering for this resource
          JSON       | {"a": ${PORT:80}}        | if it is replaced before the file is read
          JSON       | {"a": <id>}              | if the file is a template, exclude it
          JSON       | {"a": [1, 2              | is the file cut short?
          JSON       | <!DOCTYPE html>          | a download may have saved an error or sign-in page
          JSON       | {}~{}                    | this is JSON Lines: rename the file to .jsonl
          JSON       | {} 1                     | put several in an array, or use JSON Lines
          JSONL      | {} {}                    | put several in an array or on lines of their own
          JSON       | {} // note               | name the file .jsonc or set its syntax to jsonc
          JSONC      | {} # note                | start it with // instead
          TOML       | a = 01                   | remove it, or put the value in quotes
          TOML       | a = 99999999999999999999 | put it in quotes
          TOML       | []                       | write its name between the brackets
          TOML       | a = 1~a = 2              | remove one, or merge the two
          TOML       | a = {b = 1}~a.c = 2      | move this inside the brackets
          TOML       | a = 2026-13-01           | write it like 2026-01-31T09:30:00Z
          YAML       | a: [1                    | text that contains brackets, commas or ": " needs quotes
          YAML       | a: *b                    | define the anchor before this value and outside it
          YAML       | a: &base 1~b: *bsae      | did you mean "base"?
          YAML       | a: !!int x               | correct the value, or remove the tag
          YAML       | [a]: 1                   | use a string as the key
          YAML       | <<: 1                    | if << is meant as an ordinary key, put it in quotes
          PROPERTIES | a=C:\\users               | in a path, / also works
          """)
  void fitsTheMistake(Syntax syntax, String lines, String help) {
    assertThat(Json.parse(syntax, lines.replace('~', '\n')).errors())
        .singleElement()
        .extracting(Finding::help)
        .asString()
        .contains(help);
  }
}

package dev.jsongate.tool.docgen.describe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each line is a schema in JSON5, and the Markdown that its page must have. */
class WordingTest {
  @TempDir Path directory;

  private String page(String json5) {
    Sandbox module = new Sandbox(directory).file("s.json", Json.of(json5));
    assertThat(module.schemaDocs("schemas=s.json").findings()).isEmpty();
    return module.read("target/jsongate/docs/s.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          true => any | no |  |
          false => not allowed | no |  |
          {type: ['string', 'null'], minLength: 1} => string or null | no | Must have at least 1 character. |
          {type: 'integer', exclusiveMinimum: 0, multipleOf: 5} => integer | no | Must be greater than 0.<br/>Must be a multiple of 5. |
          {enum: ['a', 1, null], default: 'a'} => string, integer or null | no | Must be one of `"a"`, `1` or `null`.<br/>Default: `"a"` |
          {enum: ['a', 'b'], enumDescriptions: ['First.', 'Second.']} => string | no | Must be one of:<br/>• `"a"`: First.<br/>• `"b"`: Second. |
          {type: 'string', format: 'date'} => string | no | Must be a valid `date`. |
          {type: 'string', format: 'colour'} => string | no | Format: `colour` (not validated). |
          {type: 'string', pattern: '^(a|b)$'} => string | no | Must match the pattern `^(a\\|b)$`. |
          {deprecated: true, description: 'Use q.'} => any | no | **Deprecated.**<br/>Use q. |
          {type: 'integer', examples: [1, 'wrong']} => integer | no | Example: `1` |
          {type: 'array', items: {type: 'string', maxLength: 2}} => array of string | no | Each item: Must have at most 2 characters. |
          {type: 'array', items: {type: ['string', 'null']}} => array of (string or null) | no |  |
          {type: 'object', additionalProperties: {type: 'number'}} => map of number | no |  |
          {type: 'object', additionalProperties: false} => object | no | No properties are allowed. |
          {oneOf: [{type: 'string'}, {type: 'array', items: {type: 'string'}}]} => string or array of string | no |  |
          {oneOf: [{type: 'integer'}, {type: 'number'}]} => integer or number | no | Must match exactly one of these alternatives:<br/>• integer<br/>• number |
          {anyOf: [{const: 1, description: 'Fast.'}, {const: 2}]} => integer | no | Must match at least one of these alternatives:<br/>• `1`: Fast.<br/>• `2` |
          {allOf: [{type: 'number', minimum: 1}, {type: 'integer', minimum: 3}]} => integer | no | Must be at least 3. |
          {allOf: [{enum: ['a', 'b', 'c']}, {enum: ['c', 'b', 'd']}]} => string | no | Must be `"b"` or `"c"`. |
          {allOf: [{type: 'string'}, {type: 'null'}]} => not allowed | no |  |
          {type: 'string', writeOnly: true, default: 'quinceBough'} => string | no | Write-only.<br/>Default: `***` |
          {default: {user: 'a', password: 'quinceBough'}} => any | no | Default: `{"user":"a","password":"***"}` |
          {default: 'db://a:quinceBough@host'} => any | no | Default: `"db://a:***@host"` |
          """)
  void aRowDescribesAProperty(String property, String cells) {
    assertThat(page("{properties: {p: " + property + "}}"))
        .contains("| `p` | " + cells + "\n")
        .doesNotContain("quinceBough");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          if: {properties: {k: {const: 1}}, required: ['k']}, then: {required: ['a']} => If `k` is `1`, then the object must have the property `a`.
          if: {properties: {k: {const: 1}}}, then: {required: ['a']} => If `k` is `1` or is absent, then the object must have the property `a`.
          required: ['k'], if: {properties: {k: {const: 1}}}, else: {properties: {a: false}} => If `k` is not `1`, then `a` must not be present.
          if: {required: ['a', 'b']}, then: {properties: {a: {minimum: 1}}}, else: {maxProperties: 1} => If the object has both `a` and `b`, then `a` must be at least 1. Otherwise, the object must have at most 1 property.
          if: {required: ['a']}, then: {properties: {b: {description: 'B.'}}} => If the object has the property `a`, then the object must match [rules when the object has the property a](#at-rules-when-the-object-has-the-property-a).
          required: ['k'], if: {properties: {k: {const: 1}}}, else: {properties: {b: {description: 'B.'}}} => </a>rules when k is not 1¶
          if: {required: ['a']}, then: {title: 'Paid order', properties: {b: {}}} => </a>Paid order¶¶**Type:**
          if: {properties: {tags: {contains: {const: 1}}}}, then: {properties: {b: {description: 'B.'}}} => </a>rules when the object matches case with tags¶
          not: {properties: {a: {items: false}, b: {}, c: {}, d: {}}} => must not match [forbidden form with a, b, c and more]
          dependentSchemas: {a: {properties: {b: {description: 'B.'}}}} => </a>rules when a is present¶
          properties: {p: {oneOf: [{type: 'array', items: {properties: {a: {}}}}, false]}} => </a>p\\[\\] (alternative of type array)¶
          anyOf: [{type: 'object', properties: {a: {minimum: 1}}}, {type: 'object', properties: {a: {maximum: 0}}}] => </a>alternative with a, no. 2¶
          not: {required: ['a', 'b']} => The object must not have both `a` and `b`.
          not: {anyOf: [{required: ['a']}, {required: ['b']}]} => The object must not have the property `a` and must not have the property `b`.
          not: {properties: {a: {const: 1}, b: {const: 2}}, required: ['a', 'b']} => It must not be true that `a` is `1` and `b` is `2`.
          dependentRequired: {a: ['b']} => If `a` is present, then the object must have the property `b`.
          dependentSchemas: {a: {properties: {b: {type: 'string'}}}} => If `a` is present, then `b` must be a string.
          propertyNames: {maxLength: 3} => Each property name must have at most 3 characters.
          properties: {a: {contains: {const: 1}, maxContains: 2}} => Must have 1 to 2 items where the item is `1`.
          oneOf: [{required: ['a']}, {required: ['b']}] => exactly one of these alternatives:¶  - the object has the property `a`¶  - the object has the property `b`
          oneOf: [{type: 'object', required: ['a'], properties: {a: {}}}, false] => [object](#at-alternative-with-a) with `a`
          oneOf: [{type: 'object', properties: {k: {const: 1}}}, false] => [object](#at-alternative-where-k-is-1) where `k` is `1`
          allOf: [{properties: {a: {type: 'string'}}}, {properties: {a: {maxLength: 1}}, required: ['a']}] => | `a` | string | **yes** | Must have at most 1 character. |
          allOf: [{properties: {a: true}, additionalProperties: false}, {properties: {b: {type: 'string'}}}] => | `b` | not allowed |
          patternProperties: {'^x-': {type: 'string'}}, additionalProperties: false => | *names that match* `^x-` | string | no |  |¶¶No other properties are allowed.
          properties: {t: {prefixItems: [{type: 'number'}], minItems: 1, items: false}} => | `[0]` | number | **yes** |  |¶¶No further items are allowed.
          properties: {dbPassword: {default: 'quinceBough'}} => Default: `***`
          """)
  void aSectionExplainsAnObject(String keywords, String text) {
    assertThat(page("{type: 'object', " + keywords + "}")).contains(text.replace('¶', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {readOnly: true} => Read-only.
          {contentEncoding: 'base64', contentMediaType: 'image/png'} => Encoding: `base64`.<br/>Media type: `image/png`.
          {uniqueItems: true} => Must have unique items.
          {type: 'string', items: {type: 'null'}} => Each item: Type: null
          {items: {minimum: 1, maximum: 2}} => Each item:<br/>• Must be at least 1.<br/>• Must be at most 2.
          {properties: {a: {}}, additionalProperties: {type: 'null'}} => | *any other name* | null | no |
          {prefixItems: [{}], items: {type: 'null'}} => | *any further item* | null | no |
          {title: 'Payer', properties: {a: {}}} => </a>p¶¶Payer¶
          {properties: {a: {}}, anyOf: [{properties: {b: {}}}, {required: ['a']}], unevaluatedProperties: false} => No other properties are allowed, except those of a matching alternative or condition.
          {not: {allOf: [{minimum: 1}, {maximum: 2}]}} => It must not be true that the value is at least 1 and is at most 2.
          {not: {oneOf: [{minimum: 1}, {maximum: 2}]}} => None or several of these must be true (the value is at least 1; the value is at most 2).
          {not: {anyOf: [{minimum: 1}]}} => The value must not be at least 1.
          {not: {$ref: '#/properties/p/$defs/a'}, $defs: {a: {minimum: 1}}} => The value must not match [a](#def-a).
          {not: {type: 'string', enum: ['a']}} => The value must not be `"a"`.
          {type: 'object', if: {type: 'object', required: ['a']}, then: {required: ['b']}} => If the object has the property `a`, then
          {if: {minimum: 1}, then: {}} => | `p` | any | no |  |
          {oneOf: [{type: 'object', required: ['k'], properties: {k: {enum: [1, 2]}}}, false]} => where `k` is `1` or `2`
          """)
  void describesRarerKeywords(String property, String text) {
    assertThat(page("{properties: {p: " + property + "}}")).contains(text.replace('¶', '\n'));
  }

  @Test
  void saysThatNoValueIsValid() {
    assertThat(page("{not: {}}"))
        .contains("**Type:** no value is valid", "No valid example was found.");
  }
}

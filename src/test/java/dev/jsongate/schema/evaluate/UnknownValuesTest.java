package dev.jsongate.schema.evaluate;

import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownValuesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {properties: {a: {type: 'integer'}, b: {type: 'integer'}}} | {"a": "${port}", "b": «"x"»} | type
          {additionalProperties: false} | {«"a"»: "${port}"} | additionalProperties
          {properties: {a: {}}, additionalProperties: false, required: ['a']} | {"${key}": 1} |
          {required: ['b']} | «{"a": "${port}"}» | required
          {items: {oneOf: [{type: 'string'}, {type: 'integer'}]}} | ["@port@"] |
          {oneOf: [{required: ['a']}, {type: 'object'}]} | «{"a": "@port@"}» | oneOf
          {items: {not: {type: 'integer'}}} | ["@port@"] |
          {not: {required: ['a']}} | «{"a": "@port@"}» | not
          {if: {properties: {a: {const: 1}}}, then: {required: ['b']}, else: {required: ['c']}} | {"a": "${x}"} |
          {if: {not: {properties: {a: {const: 1}}}}, else: {required: ['c']}} | {"a": "${x}"} |
          {if: {properties: {a: {const: 1}}}, then: {required: ['zz']}} | «{"a": 1, "c": "${x}"}» | required
          {enum: [[1], [2]]} | ["${x}"] |
          {uniqueItems: true} | ["${x}", "${x}", 1, «1»] | uniqueItems
          {items: {anyOf: [{type: 'string'}, {type: 'integer', deprecated: true}]}} | ["${x}"] |
          """)
  void reportsOnlyWhatDoesNotDependOnAPlaceholder(String schema, String marked, String keyword) {
    new Sandbox(directory)
        .file("s.json", Json.of(schema))
        .assertFindings(
            "a.json",
            marked,
            keyword == null ? List.of() : List.of("schema/" + keyword),
            "schema=s.json",
            "placeholders=true");
  }
}

package dev.jsongate.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaLoaderTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {maximum: .inf, minimum: -.inf} |
          {minimum: .inf} | schema-lint/invalid-schema
          {multipleOf: .nan} | schema-lint/invalid-schema
          {$defs: {old: {$id: "urn:old", $schema: "http://json-schema.org/draft-07/schema#", type: text}}} | schema-lint/invalid-schema
          {items: {$schema: "http://json-schema.org/draft-07/schema#"}} | schema-lint/ignored-keyword
          """)
  void skipsNoKeywordInSilence(String schema, String rule) {
    Sandbox module = new Sandbox(directory).file("s.yaml", schema).file("a.json", "1");
    assertThat(Sandbox.rules(module.check("includes=a.json", "schemas=s.yaml")))
        .filteredOn(found -> found.startsWith("schema"))
        .isEqualTo(rule == null ? List.of() : List.of(rule));
  }
}

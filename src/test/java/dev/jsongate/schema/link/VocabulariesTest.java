package dev.jsongate.schema.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VocabulariesTest {
  private static final String STANDARD = "'https://json-schema.org/draft/2020-12/vocab/";

  @TempDir Path directory;

  private List<String> check(String vocabularies, String document) {
    Sandbox module =
        new Sandbox(directory)
            .file(
                "meta.json",
                Json.of(
                    "{$schema: 'https://json-schema.org/draft/2020-12/schema', $vocabulary: {"
                        + STANDARD
                        + "core': true, "
                        + STANDARD
                        + "applicator': true, "
                        + vocabularies
                        + "}}"))
            .file(
                "s.json",
                Json.of(
                    "{$schema: 'meta.json', properties: {n: {minimum: 5}, at: {format: 'date'}, no:"
                        + " false}}"))
            .file("a.json", Json.of(document));
    return Sandbox.rules(module.check("includes=a.json", "schema=s.json", "assertFormats=false"));
  }

  @Test
  void ignoresTheKeywordsOfAVocabularyThatIsNotListed() {
    assertThat(check("", "{n: 1, no: 1}")).containsExactly("schema/properties");
    assertThat(check(STANDARD + "validation': true", "{n: 1}")).containsExactly("schema/minimum");
  }

  @Test
  void assertsFormatsIfTheMetaschemaRequiresIt() {
    assertThat(check(STANDARD + "format-annotation': true", "{at: 'soon'}")).isEmpty();
    assertThat(check(STANDARD + "format-assertion': true", "{at: 'soon'}"))
        .containsExactly("schema/format");
  }

  @Test
  void rejectsAnUnknownVocabularyOnlyIfItIsRequired() {
    assertThat(check("'https://example.com/units': false", "{}")).isEmpty();
    assertThat(check("'https://example.com/units': true", "{}"))
        .containsExactly("schema-lint/invalid-schema");
  }
}

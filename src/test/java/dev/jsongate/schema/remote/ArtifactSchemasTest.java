package dev.jsongate.schema.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.finding.Limits;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.schema.link.LocalSchemas;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.source.Span;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArtifactSchemasTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "'', classpath:/model/a.json, true",
    "., classpath:model/a.json, true",
    "META-INF/x/, classpath:/META-INF/x/model/a.json, true",
    "META-INF/x, classpath:/model/a.json, false",
    "'', classpath:/model/b.json, false"
  })
  void findsAResourceAtItsPathInTheArtifact(String targetPath, String uri, boolean exists) {
    Sandbox module = new Sandbox(directory).file("resources/model/a.json", "{}");
    SchemaStore store =
        new ArtifactSchemas(
            module.project().artifacts(),
            Limits.HIGHEST,
            List.of(ArtifactSchemas.mappingOf(module.path("resources"), targetPath)),
            LocalSchemas.Tree.disk(Limits.HIGHEST));

    SchemaStore.Found found = store.find(uri, Span.wholeFile(directory));

    assertThat(found == null ? null : found.file().source().file())
        .isEqualTo(exists ? module.path("resources/model/a.json") : null);
  }

  @ParameterizedTest
  @CsvSource({"classpath:/s.json", "classpath:/META-INF/s.json"})
  void findsAResourceOfADirectoryThatIsCopiedToTwoPlaces(String uri) {
    Sandbox module =
        new Sandbox(directory)
            .withResources("src/main/resources", "META-INF")
            .file("src/main/resources/s.json", "{\"type\": \"string\"}")
            .file("a.json", "1");

    assertThat(module.check("includes=a.json", "schema=" + uri).findings())
        .extracting(ReportedFinding::rule)
        .containsExactly("schema/type");
  }
}

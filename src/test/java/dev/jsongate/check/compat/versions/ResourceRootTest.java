package dev.jsongate.check.compat.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourceRootTest {
  private static final Path RESOURCES = Path.of("module", "resources").toAbsolutePath();

  @ParameterizedTest
  @CsvSource({
    "'', a/b.json, a/b.json",
    "., a/b.json, a/b.json",
    "META-INF/schemas, META-INF/schemas/b.json, b.json",
    "META-INF/schemas/, META-INF/schemas/b.json, b.json"
  })
  void mapsAnEntryBackThroughTheTargetPath(String targetPath, String entry, String file) {
    assertThat(new ResourceRoot(RESOURCES, targetPath).fileOf(entry))
        .contains(RESOURCES.resolve(file));
  }

  @ParameterizedTest
  @CsvSource({"schemas, schemas-old/b.json", "schemas, b.json", "'', ../b.json"})
  void hasNoFileForAnEntryOutsideIt(String targetPath, String entry) {
    assertThat(new ResourceRoot(RESOURCES, targetPath).fileOf(entry)).isEmpty();
  }
}

package dev.jsongate.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocationsTest {
  @ParameterizedTest
  @CsvSource({
    "/project/.vscode/settings.json, .vscode",
    ".vscode/settings.json, .vscode",
    "/settings.json, ''",
    "settings.json, ''"
  })
  void namesTheDirectoryOfAPath(String path, String directory) {
    assertThat(Locations.directoryName(Path.of(path))).isEqualTo(directory);
  }
}

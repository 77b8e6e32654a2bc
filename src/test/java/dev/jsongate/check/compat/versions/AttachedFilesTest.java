package dev.jsongate.check.compat.versions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finds the schemas that were released beside the main artifact. */
class AttachedFilesTest {
  @TempDir Path directory;

  /** A release without a jar, whose attachments are the files in a directory. */
  private record Release(Path repository) implements OneRelease {
    @Override
    public Path resolve(String coordinates) throws IOException {
      throw new IOException("no repository has " + coordinates);
    }

    @Override
    public Optional<Path> attachment(String version, String extension, String classifier) {
      return Optional.of(repository.resolve(classifier + "." + extension)).filter(Files::exists);
    }

    @Override
    public Optional<String> classifierOf(Path file) {
      return Optional.of("contract");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shop.yaml, compat/removed",
    "contract.yaml, compat/removed",
    "openapi.json, compat/removed",
    "other.yaml, config/invalid-against"
  })
  void findsADescriptionByItsClassifier(String attached, String rule) {
    Sandbox module =
        new Sandbox(directory)
            .file("repository/" + attached, "openapi: 3.0.3\npaths: {/a: {get: {}}}")
            .file("target/shop.yaml", "openapi: 3.0.3\npaths: {}");

    assertThat(rulesAgainstRelease(module, "target/shop.yaml")).containsExactly(rule);
  }

  @Test
  void doesNotTakeTodaysFileForOneThatWasNotReleased() {
    String description =
        "openapi: 3.0.3\n"
            + "paths: {/a: {put: {requestBody: {content: {application/json: {schema: {$ref:"
            + " order.yaml}}}}}}}";
    Sandbox module =
        new Sandbox(directory)
            .file("repository/shop.yaml", description)
            .file("api/shop.yaml", description)
            .file("api/order.yaml", "required: [id]");

    assertThat(rulesAgainstRelease(module, "api/shop.yaml")).contains("compat/not-compared");
  }

  private static List<String> rulesAgainstRelease(Sandbox module, String schema) {
    module.withArtifacts(new Release(module.path("repository")));
    return Sandbox.rules(
        module.run(Goal.VERSIONED_COMPATIBILITY_CHECK, "schemas=" + schema, "against=release"));
  }
}

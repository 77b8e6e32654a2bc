package dev.jsongate.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Repository;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Installs the plugin as a new user would, into a scratch local repository, and runs a project
 * outside the checkout.
 */
class InstallIT {
  @TempDir Path scratch;

  @Test
  void worksFromAClone() throws Exception {
    new Repository(scratch)
        .git("clone", "--quiet", Path.of("").toAbsolutePath().toUri().toString(), "clone");

    assertThat(maven("clone", "install", "-Dquick")).contains("BUILD SUCCESS");
    assertFindsTheExamplesMistakes("--offline");
  }

  @Test
  void worksFromTheJarAndPomAlone() throws Exception {
    Path jar = Files.copy(Path.of(System.getProperty("jar")), scratch.resolve("plugin.jar"));
    Path pom = Files.copy(Path.of("pom.xml"), scratch.resolve("plugin.pom"));

    assertThat(
            maven(
                "",
                "org.apache.maven.plugins:maven-install-plugin:3.2.0:install-file",
                "-Dfile=" + jar,
                "-DpomFile=" + pom))
        .contains("BUILD SUCCESS");
    assertFindsTheExamplesMistakes("--no-snapshot-updates");
  }

  private void assertFindsTheExamplesMistakes(String option) throws Exception {
    Path example = Path.of("it/example").toAbsolutePath();
    Sandbox project = new Sandbox(scratch.resolve("shop"));
    Corpora.files(example)
        .forEach(file -> project.file(example.relativize(file).toString(), Corpora.text(file)));

    assertThat(maven("shop", "validate", option))
        .contains("jsongate: 6 errors in 5 of 7 files", "[compat/breaking]", "BUILD FAILURE");
  }

  /**
   * Everything but the plugin itself comes from the local repository of the build that runs this
   * test.
   */
  private String maven(String directory, String... arguments) throws Exception {
    String settings =
        Files.readString(Path.of("it/settings.xml"))
            .replace(
                "@localRepositoryUrl@",
                Path.of(System.getProperty("localRepository")).toUri().toString());
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("mvn"),
                "--batch-mode",
                "--settings",
                Files.writeString(scratch.resolve("settings.xml"), settings).toString(),
                "-Dmaven.repo.local=" + scratch.resolve("repository")));
    command.addAll(List.of(arguments));
    Process maven =
        new ProcessBuilder(command)
            .directory(scratch.resolve(directory).toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(maven.getInputStream().readAllBytes(), UTF_8);
    maven.waitFor();
    return log;
  }
}

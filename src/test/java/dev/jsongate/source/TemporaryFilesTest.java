package dev.jsongate.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFilesTest {

  @Test
  void removesOnlyTheFilesOfBuildsThatHaveEnded(@TempDir Path directory) throws IOException {
    Path running = Files.createFile(TemporaryFiles.beside(directory.resolve("a.json")));
    Path killed = Files.createFile(directory.resolve(".jsongate-2000000000-3fa9.tmp"));
    Path withoutProcess = Files.createFile(directory.resolve(".jsongate-3fa9c0.tmp"));
    Path ofAnotherBuild =
        Files.createFile(
            directory.resolve(
                ".jsongate-" + ProcessHandle.current().parent().orElseThrow().pid() + "-3fa9.tmp"));
    Path usersDirectory = Files.createDirectory(directory.resolve(".jsongate-2000000000-ab.tmp"));
    Path otherPrefix = Files.createFile(directory.resolve(".otherapp-2000000000-3fa9.tmp"));
    Path killedWithOurId =
        Files.createFile(
            directory.resolve(".jsongate-" + ProcessHandle.current().pid() + "-3fa9.tmp"));
    Path usersOwn = Files.createFile(directory.resolve(".jsongate-notes.tmp"));

    TemporaryFiles.removeAbandoned(directory);

    assertThat(running).exists();
    assertThat(usersOwn).exists();
    assertThat(killed).doesNotExist();
    assertThat(withoutProcess).doesNotExist();
    assertThat(killedWithOurId).doesNotExist();
    assertThat(List.of(ofAnotherBuild, usersDirectory, otherPrefix)).allMatch(Files::exists);
  }
}

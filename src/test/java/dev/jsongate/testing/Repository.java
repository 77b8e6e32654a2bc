package dev.jsongate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A git repository that a test makes up. */
public record Repository(Path directory) {
  public static Repository create(Path directory) {
    return new Repository(directory).git("init", "--quiet", "--initial-branch=main");
  }

  public Repository commit() {
    return git("add", "--all").git("commit", "--quiet", "--allow-empty", "--message=Change");
  }

  public Repository git(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "git",
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.com",
                "-c",
                "commit.gpgsign=false",
                "-c",
                "protocol.file.allow=always"));
    command.addAll(List.of(arguments));
    try {
      Process git =
          new ProcessBuilder(command)
              .directory(directory.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(git.getInputStream().readAllBytes(), UTF_8);
      assertThat(git.waitFor()).as(output).isZero();
      return this;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}

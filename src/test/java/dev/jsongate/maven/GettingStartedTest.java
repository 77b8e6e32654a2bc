package dev.jsongate.maven;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.source.Edit;
import dev.jsongate.testing.Sandbox;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/**
 * Follows {@code docs/getting-started.md} with the real mojos, and compares the log with the page.
 * {@code -DupdateDocs} writes the log into the page.
 */
class GettingStartedTest {
  private static final Path PAGE = Path.of("docs/getting-started.md");

  /** A block, with the name of a file if the sentence before it ends with one. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?s)(?:`(?<file>[^`\\n"
              + "]+)`:\\n"
              + "\\n"
              + ")?(?<fence>````?)(?<language>\\w+)\\n"
              + "(?<text>.*?\\n"
              + ")\\k<fence>\\n");

  private static final Pattern COMMAND =
      Pattern.compile("mvn (?:validate|jsongate:(\\S+))(?: -D(\\S+))?\\n");

  private Sandbox module;
  private String configuration = "";

  @Test
  void showsTheRealOutput(@TempDir Path directory) throws Exception {
    module = new Sandbox(directory);
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    List<Edit> outputs = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(page); block.find(); ) {
      String text = block.group("text");
      if (block.group("language").equals("xml")) {
        configuration = text.replaceAll("(?s).*<configuration>|</configuration>.*", "");
      } else if (block.group("file") != null) {
        module.file(block.group("file"), text);
      } else {
        String log = run(text);
        assertThat(block.find()).isTrue();
        outputs.add(new Edit(block.start("text"), block.end("text"), log));
      }
    }
    if (Boolean.getBoolean("updateDocs")) {
      Files.writeString(PAGE, Edit.apply(page, outputs));
    }

    assertThat(outputs).hasSizeGreaterThan(3);
    assertThat(Files.readString(PAGE).replace("\r\n", "\n"))
        .as("run mvn test -Dtest=GettingStartedTest -DupdateDocs")
        .isEqualTo(Edit.apply(page, outputs));
  }

  private String run(String command) throws Exception {
    Matcher words = COMMAND.matcher(command);
    assertThat(words.matches()).as(command).isTrue();
    String goal = requireNonNullElse(words.group(1), "check");
    ConfiguredMojo mojo = goal.equals("check") ? new CheckMojo() : new CompatibilityMojo();
    MavenSession session = OneModuleBuild.prepare(mojo, module, goal, configuration);
    Optional.ofNullable(words.group(2))
        .ifPresent(flag -> session.getUserProperties().put(flag, "true"));
    MojoExtension.setVariableValueToObject(mojo, "buildContext", new DefaultBuildContext());
    RecordingLog log = new RecordingLog();
    mojo.setLog(log);
    try {
      mojo.execute();
      log.info("BUILD SUCCESS");
    } catch (MojoFailureException e) {
      log.info("BUILD FAILURE");
    }
    return log.text
        .toString()
        .replace(module.path("").toString(), "/home/me/shop")
        .replace(File.separator, "/")
        .replaceAll("\\([\\d.]+ s\\)", "(0.3 s)");
  }

  private static final class RecordingLog extends SystemStreamLog {
    final StringBuilder text = new StringBuilder();

    @Override
    public void debug(CharSequence message) {}

    @Override
    public void info(CharSequence message) {
      text.append("[INFO] ").append(message).append('\n');
    }

    @Override
    public void warn(CharSequence message) {
      text.append("[WARNING] ").append(message).append('\n');
    }

    @Override
    public void error(CharSequence message) {
      text.append("[ERROR] ").append(message).append('\n');
    }
  }
}

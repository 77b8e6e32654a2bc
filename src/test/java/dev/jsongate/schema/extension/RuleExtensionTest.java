package dev.jsongate.schema.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.api.CustomRule;
import dev.jsongate.api.Node;
import dev.jsongate.api.Reporter;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.finding.Severity;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleExtensionTest {
  private static final String WORD = "lint/word";

  @TempDir Path directory;
  @TempDir Path jarDirectory;
  private ServiceJar jar;
  private Sandbox module;

  @BeforeEach
  void loadTheRule() {
    jar = new ServiceJar(jarDirectory).add(TestExtensions.Word.class);
    module = new Sandbox(directory).withExtensions(jar.load("first build"));
  }

  @Test
  void pointsAtValuesAndKeys() {
    List<ReportedFinding> findings =
        module.assertFindings(
            "a.json", "{\"a/b\": [1, «\"a todo\"»], «\"todo\"»: 2}", List.of(WORD, WORD));

    assertThat(findings).extracting(ReportedFinding::pointer).containsExactly("/a~1b/1", "/todo");
    assertThat(findings.get(0).help()).isEqualTo("remove the word");
    assertThat(findings).allMatch(ReportedFinding::isError);
  }

  @Test
  void checksEverySyntaxAndCodeExamples() {
    module.assertFindings("a.yaml", "a: 1\n---\nb: «todo»\n", List.of(WORD));
    module.assertFindings("a.toml", "a = «\"todo\"»\n", List.of(WORD));
    module.assertFindings("a.jsonl", "1\n«\"todo\"»\n", List.of(WORD));
    module.assertFindings("a.md", "```json\n[«\"todo\"»]\n```\n", List.of(WORD));
  }

  @Test
  void takesALevelAndAnOptionForEachFileSet() {
    module
        .file("a.json", "[\"todo\", \"later\"]")
        .file("b.json", "[\"todo\", \"later\"]")
        .file("c.json", "[\"todo\", \"later\"]")
        .configure(
            """
            <fileSets>
              <fileSet><includes>a.json</includes></fileSet>
              <fileSet><includes>b.json</includes><rules><word>warning:later</word></rules></fileSet>
              <fileSet><includes>c.json</includes><rules><word>off</word></rules></fileSet>
            </fileSets>
            """);

    RunResult run = module.check();

    assertThat(module.places(run)).containsExactly("a.json:1:2 " + WORD, "b.json:1:10 " + WORD);
    assertThat(run.findings().get(1).severity()).isEqualTo(Severity.WARNING);
  }

  @Test
  void reportsAnInvalidOptionAndAMisspelledName() {
    RunResult run = module.file("a.json", "1").check("rules=word=error:two words,wrod=off");

    assertThat(run.findings())
        .extracting(ReportedFinding::help)
        .containsExactlyInAnyOrder("write one word", "did you mean \"word\"?");
  }

  @Test
  void masksACredentialThatTheMessageRepeats() {
    RunResult run = module.file("a.json", "{\"password\": \"todo-hunter2\"}").check();

    assertThat(Sandbox.rules(run)).containsExactly(WORD);
    for (ReportFormat format : ReportFormat.values()) {
      assertThat(module.render(format, run)).contains(WORD).doesNotContain("hunter2");
    }
  }

  @Test
  void keepsFindingsInTheBaselineUntilTheyAreFixed() {
    module.file("a.json", "[\"todo\"]").check("updateBaseline");

    assertThat(module.check().findings()).isEmpty();
    assertThat(Sandbox.rules(module.file("a.json", "[]").check()))
        .containsExactly("config/stale-baseline");
  }

  @Test
  void checksAgainOnlyWhenTheJarChanges() {
    module.file("a.json", "[\"fine\"]").withExtensions(jar.load("first build")).check();
    module.withExtensions(jar.load("first build")).check();
    assertThat(module.cacheUse()).contains("had 2 of 2");
    module.withExtensions(jar.load("second build")).check();
    assertThat(module.cacheUse()).contains("had 0 of 2");

    module.withExtensions(jar.add(Misreporting.class).load("third build"));

    assertThat(module.check().findings())
        .singleElement()
        .extracting(ReportedFinding::message)
        .asString()
        .contains("Misreporting failed with a report at a node that is not part of");
  }

  @Test
  void namesARuleThatThrowsAndStillRunsTheOthers() {
    RunResult run =
        module.file("a.json", "{\"a\": 1, \"a\": \"boom\"}").file("b.json", "\"todo\"").check();

    assertThat(module.places(run))
        .containsExactly(
            "a.json:1:1 config/extension-failed",
            "a.json:1:10 lint/duplicate-key",
            "b.json:1:1 " + WORD);
    assertThat(run.findings().get(0).message())
        .contains("TestExtensions$Word failed with IllegalStateException in TestExtensions.java:")
        .doesNotContain("secret");
  }

  @Test
  void ignoresPlaceholders() {
    module.assertFindings("a.json", "[\"@todo@\", «\"todo\"»]", List.of(WORD), "placeholders");
  }

  @Test
  void knowsThePathOfTheFileAlsoAfterItIsMoved() throws IOException {
    module.withExtensions(jar.add(NamesTheFile.class).load("second build"));
    module.file("a/b.yaml", "c: 1").file("page.md", "```json\n[1]\n```\n");
    assertThat(module.check("includes=*/b.yaml,page.md").findings())
        .extracting(ReportedFinding::message)
        .containsExactly("in a/b.yaml", "in page.md");

    Files.move(module.path("a"), module.path("d"));

    assertThat(module.check("includes=*/b.yaml,page.md").findings())
        .extracting(ReportedFinding::message)
        .containsExactly("in d/b.yaml", "in page.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          silent => a report that has no message => fix the extension
          unlinked => NoClassDefFoundError (com/example/Gone) => add the libraries that it needs
          """)
  void saysHowARuleFailed(String value, String cause, String help) {
    module.withExtensions(jar.add(Failing.class).load("second build"));

    ReportedFinding finding =
        module.file("a.json", JsonWriter.quote(value)).check().findings().get(0);

    assertThat(finding.message()).contains("Failing failed with " + cause);
    assertThat(finding.help()).startsWith(help);
  }

  public record Failing() implements CustomRule {
    @Override
    public String name() {
      return "failing";
    }

    @Override
    public String summary() {
      return "Fails in the way that the document names.";
    }

    @Override
    public void check(Node document, Reporter reporter) {
      if (document.asString().orElseThrow().equals("unlinked")) {
        throw new NoClassDefFoundError("com/example/Gone");
      }
      reporter.report(document, " ", "");
    }
  }

  public record NamesTheFile() implements CustomRule {
    @Override
    public String name() {
      return "names-the-file";
    }

    @Override
    public String summary() {
      return "Reports the file of the first child.";
    }

    @Override
    public void check(Node document, Reporter reporter) {
      reporter.report(document, "in " + document.walk().get(1).file().orElseThrow(), "");
    }
  }

  public record Misreporting() implements CustomRule {
    @Override
    public String name() {
      return "misreporting";
    }

    @Override
    public String summary() {
      return "Reports at a node of its own.";
    }

    @Override
    public void check(Node document, Reporter reporter) {
      reporter.report(Node.of(1), "wrong", "");
    }
  }
}

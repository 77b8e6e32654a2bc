package dev.jsongate.document.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.RunResult;
import dev.jsongate.source.Locations;
import dev.jsongate.testing.Repository;
import dev.jsongate.testing.Sandbox;
import dev.jsongate.testing.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  @TempDir Path directory;

  private Sandbox with(String... names) {
    Sandbox module = new Sandbox(directory);
    Stream.of(names).forEach(name -> module.file(name, "{}"));
    return module;
  }

  private static List<String> checked(Sandbox module, String... properties) {
    RunResult run = module.check(properties);
    assertThat(module.console(run)).isEmpty();
    return run.files().keySet().stream()
        .map(file -> Locations.relative(module.path(""), Path.of(file)))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          **/*.json          | a/b/c.json     | true
          **/*.json          | c.JSON         | true
          *.json             | a/c.json       | false
          a/**               | a/b/c          | true
          a/                 | a/b/c          | true
          a/**/b/?.json      | a/b/é.json     | true
          {a,b/{c,d}}/*.json | b/d/e.json     | true
          users/{id}.json    | users/{id}.json| true
          a\\*.json          | a/b.json       | true
          *a*a*a*a*a*a*a*b   | aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa | false
          """)
  void matchesLikeMavenWithBraces(String pattern, String path, boolean matches) {
    assertThat(Glob.of(directory, pattern).matches(directory.resolve(path))).isEqualTo(matches);
  }

  @Test
  void findsExactlyTheFilesThatAPatternMatches() {
    List<String> names = new ArrayList<>();
    for (String parent : List.of("", "a/", "b.json/", "a/a/", "a/b.json/", "a/a/b.json/")) {
      Stream.of("a.json", "ab.JSON", "b", "c.yml").forEach(name -> names.add(parent + name));
    }
    with(names.toArray(String[]::new));
    List<String> segments = List.of("**", "*", "a", "b", "b.json", "*.json", "a*", "?", "{a,b*}");
    Random random = new Random(1);

    for (int i = 0; i < 500; i++) {
      String pattern =
          Stream.generate(() -> Texts.pick(random, segments))
              .limit(random.nextInt(1, 5))
              .collect(Collectors.joining("/"));
      Glob glob = Glob.of(directory, pattern);

      assertThat(new FileFinder(List.of(), null).find(glob, (path, failure) -> {}))
          .as(pattern)
          .map(FileFinder.FoundFile::path)
          .hasSameElementsAs(names.stream().map(directory::resolve).filter(glob::matches).toList());
    }
  }

  @Test
  void anExcludeThatMatchesADirectoryDoesNotExcludeItsFiles() {
    Sandbox module = with("data/a.json", "data/sub/b.json");

    assertThat(checked(module, "excludes=data/*")).containsExactly("data/sub/b.json");
    module.configure("<fileSets><fileSet><excludes>data/*</excludes></fileSet></fileSets>");
    assertThat(checked(module)).containsExactly("data/sub/b.json");
  }

  @Test
  void takesAllJsonByDefaultButForWhatIsNotTheModulesOwn() {
    Sandbox module =
        with(
            "a.json",
            ".hidden/b.JSONC",
            "c.ndjson",
            "d.yaml",
            "package-lock.json",
            "src/test/e.json",
            "target/f.json",
            "web/node_modules/g.json",
            ".jsongate/h.json",
            "src/target/i.json5");

    assertThat(checked(module))
        .containsExactly(".hidden/b.JSONC", "a.json", "c.ndjson", "src/target/i.json5");
  }

  @Test
  void entersASkippedDirectoryThatThePatternNames() {
    Sandbox module =
        with("target/a.json", "web/node_modules/b/c.json", "dist/d/e.json")
            .file(".gitignore", "dist/\n");

    assertThat(checked(module, "includes=target/*.json,**/node_modules/**/*.json,dist/**"))
        .containsExactly("dist/d/e.json", "target/a.json", "web/node_modules/b/c.json");
  }

  @Test
  void honoursGitignoreButNotForTrackedFiles() {
    Sandbox module =
        with(
                "a.local.json",
                "keep.local.json",
                "top.json",
                "sub/top.json",
                "sub/inner.json",
                "out/tracked.json",
                "out/other.json",
                "x/deep/y/z.json")
            .file(".gitignore", "# comment\n*.local.json\n!keep.*\n/top.json\nout\nx/**/z.json \n")
            .file("sub/.gitignore", "[h-j]nner.json\r\n");
    Repository.create(directory).git("add", "--force", "out/tracked.json");

    assertThat(checked(module))
        .containsExactly("keep.local.json", "out/tracked.json", "sub/top.json");
  }

  @Test
  void followsLinksOnceAndNotInCircles() throws IOException {
    Sandbox module = with("real/a.json");
    Files.createSymbolicLink(module.path("real/up"), Path.of(".."));
    Files.createSymbolicLink(module.path("alias"), Path.of("real"));
    Files.createSymbolicLink(module.path("0.json"), Path.of("real/a.json"));

    assertThat(checked(module)).containsExactly("real/a.json");
  }

  @Test
  void reportsAFileThatCannotBeReadAndChecksTheOthers() throws IOException {
    Sandbox module = with().file("z.json", "[1,]");
    Files.createSymbolicLink(module.path("gone.json"), Path.of("nowhere"));
    Files.createSymbolicLink(module.path("loop.json"), Path.of("loop.json"));

    assertThat(module.places(module.check()))
        .containsExactly(
            "gone.json config/unreadable-file",
            "loop.json config/unreadable-file",
            "z.json:1:3 syntax/trailing-comma");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%regex[.*/bad-\\d{1,2}\\.json]", "x/*.json, y/*.json", "%ant[?/bad-*]"})
  void readsAnExcludeAsMavenDoes(String exclude) {
    Sandbox module =
        with("a.json", "x/bad-1.json", "y/bad-22.json")
            .configure(
                "<fileSets><fileSet><excludes><exclude>"
                    + exclude
                    + "</exclude></excludes></fileSet></fileSets>");

    assertThat(checked(module)).containsExactly("a.json");
  }

  @Test
  void appliesNoOuterGitignoreInsideASubmodule() {
    Sandbox module = with("a.local.json", "lib/b.local.json").file(".gitignore", "*.local.json\n");
    Repository.create(directory);
    Repository.create(module.path("lib"));

    assertThat(checked(module)).containsExactly("lib/b.local.json");
  }

  @Test
  void warnsIfGitCannotListTheTrackedFiles() {
    Sandbox module = with("a.local.json").file(".gitignore", "*.local.json\n");
    Repository.create(directory).git("add", "--force", "a.local.json");
    module.file(".git/index", "damaged");

    assertThat(Sandbox.rules(module.check())).containsExactly("config/git-failed");
    assertThat(module.check("rules=git-failed=off").findings()).isEmpty();
  }
}

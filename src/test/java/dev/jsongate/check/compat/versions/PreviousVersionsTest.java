package dev.jsongate.check.compat.versions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.check.compat.Pair;
import dev.jsongate.engine.config.Goal;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Repository;
import dev.jsongate.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreviousVersionsTest {
  private static final String NEEDS_ID = "{\"required\": [\"id\"]}";

  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  @Test
  void takesATagItselfAndABranchAtItsMergeBase() {
    module.file("schemas/a.json", "{\"enum\": [1, 2]}");
    Repository repository =
        Repository.create(module.path("")).commit().git("checkout", "--quiet", "-b", "fixes");
    module.file("schemas/a.json", "{\"enum\": [1, 2, 3]}");
    repository.commit().git("tag", "v1").git("checkout", "--quiet", "main");
    module.file("schemas/a.json", "{\"enum\": [1]}");

    assertThat(Pair.findings(Pair.compare(module, "against=git:v1")))
        .containsExactly("breaking the document no longer allows 2 and 3");
    assertThat(module.log()).noneMatch(line -> line.contains("merge base"));
    assertThat(Pair.compare(module, "against=git:fixes").findings())
        .singleElement()
        .matches(
            found -> found.message().endsWith("allows 2") && found.help().contains("merge base"));
    assertThat(module.log()).anyMatch(line -> line.contains("the merge base of fixes and HEAD"));
  }

  @Test
  void readsASubmoduleAtItsOldCommitOrIsUndecided() throws IOException {
    module
        .file("common/money.json", "{}")
        .file("schemas/a.json", Json.of("{$ref: '../common/money.json'}"));
    Repository inner = Repository.create(module.path("common")).commit();
    Repository.create(module.path("")).commit();
    module.file("common/money.json", NEEDS_ID);
    inner.commit();

    assertThat(module.places(Pair.compare(module, "against=git:HEAD")))
        .containsExactly("common/money.json:1:2 compat/breaking");

    Files.move(module.path("common/.git"), module.path("moved"));
    assertThat(Pair.compare(module, "against=git:HEAD").findings())
        .singleElement()
        .matches(
            found ->
                found.rule().equals("compat/undecided") && found.message().contains("submodule"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dir:missing", "git:missing", "release:9"})
  void warnsOfAMissingOldStateDespiteAllowEmpty(String against) {
    module.file("schemas/a.json", "{}");
    Repository.create(module.path("")).commit();

    assertThat(Sandbox.rules(Pair.compare(module, "against=" + against, "allowEmpty")))
        .containsExactly("compat/not-compared");
  }

  @Test
  void doesNotMissAnExcludedSchema() {
    module
        .file("schemas/a.json", "{}")
        .file("old/schemas/a.json", "{}")
        .file("old/schemas/draft.json", "{}");

    assertThat(Sandbox.rules(Pair.compare(module, "against=dir:old")))
        .containsExactly("compat/removed");
    assertThat(
            Pair.compare(module, "against=dir:old", "schemaExcludes=schemas/draft.json").findings())
        .isEmpty();
  }

  @Test
  void opensNothingWhenComparisonIsOff() {
    module.file("schemas/a-v1.json", "{}").file("schemas/a-v2.json", NEEDS_ID);
    RunResult run = Pair.compare(module, "against=dir:missing", "mode=none");

    assertThat(run.findings()).isEmpty();
    assertThat(run.comparisons()).isEmpty();
  }

  private ReportedFinding onlyFinding(String against) {
    List<ReportedFinding> findings = Pair.compare(module, "against=" + against).findings();
    assertThat(findings).hasSize(1);
    return findings.get(0);
  }

  @Test
  void saysWhereTheOldVersionOfASchemaWouldBe() {
    module.file("schemas/a.json", "{}").file("old/a.json", "{}");

    ReportedFinding finding = onlyFinding("dir:old");

    assertThat(finding.message()).isEqualTo("against has no old version of any schema");
    assertThat(finding.help()).startsWith("schemas/a.json would pair with old/schemas/a.json.");
    assertThat(Pair.compare(module, "against=dir:old", "allowEmpty").findings()).isEmpty();
  }

  @Test
  void saysThatACommitHasNoSchemaYet() {
    Repository.create(module.path("")).commit();
    module.file("schemas/a.json", "{}");

    assertThat(onlyFinding("git:HEAD").help()).startsWith("that commit has no schemas/a.json.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          HEAD^ => git fetch --deepen=50
          origin/main => git fetch origin main:refs/remotes/origin/main
          v2.0 => git fetch origin tag v2.0
          develop => git fetch origin develop:develop
          abcdef12 => git fetch origin abcdef12
          1bcdef12 => git fetch origin 1bcdef12
          """)
  void saysHowToFetchAMissingRef(String ref, String command) {
    module.file("schemas/a.json", "{}");
    Repository.create(module.path("")).commit();

    assertThat(onlyFinding("git:" + ref).help()).startsWith("fetch it with: " + command + " .");
  }

  @Test
  void takesABranchItselfIfItHasNoMergeBase() {
    module.file("schemas/a.json", "{}");
    Repository repository =
        Repository.create(module.path(""))
            .commit()
            .git("checkout", "--quiet", "--orphan", "rewritten");
    module.file("schemas/a.json", NEEDS_ID);
    repository.commit();

    assertThat(onlyFinding("git:main").message()).isEqualTo("/id is now required");
    assertThat(module.log()).anyMatch(line -> line.contains("main and HEAD have no merge base"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsALinkAsItWasInTheCommit() throws IOException {
    module
        .file("loose/b.json", "{}")
        .file("strict/b.json", NEEDS_ID)
        .file("schemas/a.json", Json.of("{$ref: '../common/b.json'}"));
    Files.createSymbolicLink(module.path("common"), Path.of("loose"));
    Repository.create(module.path("")).commit();
    Files.delete(module.path("common"));
    Files.createSymbolicLink(module.path("common"), Path.of("strict"));

    assertThat(onlyFinding("git:HEAD").message()).isEqualTo("/id is now required");
  }

  @Test
  void findsTheSchemasInASpringBootJar() throws IOException {
    Path jar = module.path("release.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("BOOT-INF/classes/schemas/a.json"));
      out.write("{}".getBytes(UTF_8));
    }
    module.file("src/main/resources/schemas/a.json", NEEDS_ID).withArtifacts(new ReleasedJar(jar));

    RunResult run =
        module.run(
            Goal.VERSIONED_COMPATIBILITY_CHECK,
            "schemas=src/main/resources/schemas/*.json",
            "against=release");

    assertThat(Pair.findings(run)).containsExactly("breaking /id is now required");
    assertThat(run.findings().get(0).help())
        .startsWith("release:1.0:BOOT-INF/classes/schemas/a.json accepts {}");
  }

  private record ReleasedJar(Path jar) implements OneRelease {
    @Override
    public Path resolve(String coordinates) {
      return jar;
    }
  }

  @Test
  void saysThatAShallowCloneLacksTheMergeBase(@TempDir Path origin) {
    Sandbox upstream = new Sandbox(origin).file("schemas/a.json", "{}");
    Repository repository =
        Repository.create(upstream.path("")).commit().git("checkout", "--quiet", "-b", "topic");
    upstream.file("schemas/a.json", NEEDS_ID);
    repository.commit();
    new Repository(module.path(""))
        .git("clone", "--quiet", "--depth=1", "--no-single-branch", origin.toUri().toString(), ".");

    assertThat(onlyFinding("git:origin/main").message()).isEqualTo("/id is now required");
    assertThat(module.log()).anyMatch(line -> line.startsWith("this shallow clone lacks"));
  }
}

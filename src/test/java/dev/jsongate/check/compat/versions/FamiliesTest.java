package dev.jsongate.check.compat.versions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.check.compat.Pair;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  @TempDir Path directory;

  @Test
  void ordersPreReleasesAsSemanticVersioningDoes() {
    List<Path> ordered =
        Stream.of(
                "0.9.0",
                "1.0.0-alpha",
                "1.0.0-alpha.1",
                "1.0.0-alpha.beta",
                "1.0.0-beta",
                "1.0.0-beta.2",
                "1.0.0-beta.11",
                "1.0.0-rc.1",
                "1.0.0")
            .map(version -> directory.resolve("a-" + version + ".json"))
            .toList();
    List<Path> files = new ArrayList<>(ordered);
    files.add(directory.resolve("a-1.0.0-request.json"));
    Collections.shuffle(files, new Random(1));

    assertThat(new Families(directory, files, null).files())
        .containsSequence(ordered)
        .hasSize(ordered.size() + 1);
  }

  @Test
  void doesNotTakeANewYearForAMajorVersion() {
    Sandbox module =
        new Sandbox(directory)
            .file("schemas/2031-11/a.json", "{}")
            .file("schemas/2032-03/a.json", "false");

    assertThat(Sandbox.rules(Pair.compare(module, "versionPattern=\\d{4}-\\d\\d")))
        .containsExactly("compat/breaking");
  }

  @Test
  void namesAVersionThatIsComparedWithNothingAlsoFromTheCache() {
    Sandbox module =
        new Sandbox(directory)
            .file("schemas/a-v1.json", "{}")
            .file("schemas/a-v2.json", "{}")
            .file("schemas/b-v2.json", "{}");
    Pair.compare(module);
    Pair.compare(module);

    assertThat(module.log())
        .filteredOn(line -> line.endsWith("was found: schemas/b-v2.json"))
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"backward", "forward"})
  void reportsEachBreakInTheVersionThatMadeIt(String mode) {
    Sandbox module =
        new Sandbox(directory)
            .file(
                "schemas/a-v1.json",
                Json.of("{properties: {n: {type: 'string'}, k: {const: 1}}, required: ['k']}"))
            .file("schemas/a-v2.json", Json.of("{properties: {k: {const: 2}}, required: ['k']}"))
            .file(
                "schemas/a-v3.json",
                Json.of("{properties: {n: {type: 'integer'}, k: {const: 2}}, required: ['k']}"))
            .file(
                "schemas/a-v4.json",
                Json.of("{properties: {n: {type: 'integer'}, k: {const: 2}}, required: ['k']}"));

    assertThat(Pair.compare(module, "mode=" + mode, "rules=property-removed=off").findings())
        .extracting(found -> Path.of(found.file()).getFileName() + " " + found.pointer())
        .containsExactly("a-v2.json /k", "a-v3.json /n");
  }
}

package dev.jsongate.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import dev.jsongate.testing.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final String[] PROPERTIES = {"includes=d/**", "schema=s.json", "style=fit"};

  private Sandbox module;

  @BeforeEach
  void fillCache(@TempDir Path directory) {
    module =
        new Sandbox(directory)
            .file("s.json", "{\"$ref\": \"part.json\", \"titel\": 1}")
            .file("part.json", "{\"maximum\": 5}")
            .file("d/a.json", "1\n")
            .file("d/b.json", "{\n  \"a\": 1\n}\n")
            .file("d/bad.json", "9\n")
            .file("d/c.md", "```json\n2\n```\n");
    assertThat(module.places(module.check(PROPERTIES)))
        .containsExactly(
            "d/bad.json:1:1 schema/maximum", "s.json:1:23 schema-lint/unknown-keyword");
    assertThat(Corpora.files(module.path("target/jsongate/cache"))).hasSize(1);
  }

  private String report(String... more) {
    RunResult run =
        module.check(Stream.concat(Stream.of(PROPERTIES), Stream.of(more)).toArray(String[]::new));
    return module.render(ReportFormat.JSON, run) + Summary.details(run);
  }

  @Test
  void givesTheSameReportWithAndWithoutItOnAnyNumberOfThreads() {
    String cached = report();

    assertThat(
            List.of(
                report("cache=false", "threads=1"), report("cache=false", "threads=7"), report()))
        .containsOnly(cached);
  }

  @Test
  void seesAnEditThatKeepsSizeAndTime() throws IOException {
    FileTime time = Files.getLastModifiedTime(module.path("d/a.json"));
    Files.setLastModifiedTime(module.file("d/a.json", "7\n").path("d/a.json"), time);

    assertThat(module.places(module.check(PROPERTIES))).contains("d/a.json:1:1 schema/maximum");
  }

  @Test
  void seesAChangeBehindAReferenceAndInEditorConfig() {
    module.file("part.json", "{\"maximum\": 0}").file(".editorconfig", "[*]\nindent_size = 4\n");

    assertThat(module.places(module.check(PROPERTIES)))
        .contains(
            "d/a.json:1:1 schema/maximum",
            "d/c.md:2:1 schema/maximum",
            "d/b.json:2:3 format/style");
  }

  /**
   * After a clean run the schemas aren't even loaded, so every way in which they may change is
   * tried, in a seeded order.
   */
  @Test
  void staysTrueToARunWithoutItThroughAnyEdits(@TempDir Path directory) throws IOException {
    Map<String, List<String>> states =
        new TreeMap<>(
            Map.of(
                "s.json",
                    List.of(
                        "{$ref: 'https://example.com/part'}",
                        "{$ref: 'https://example.com/part', titel: 1}",
                        "{}",
                        ""),
                "vendor/part.json", List.of("{maximum: 5}", "{maximum: 0}", "{maximum: 'x'}", ""),
                "vendor/part", List.of("", "{maximum: 0}"),
                "own.json", List.of("{}", "{required: ['a']}", "{tipe: 1}"),
                "d/a.json", List.of("1", "2", "9", ""),
                "e/b.json", List.of("{$schema: '../own.json'}", "{}", "")));
    module =
        new Sandbox(directory)
            .configure(
                """
                <fileSets>
                  <fileSet><includes><include>d/*</include></includes><schema>s.json</schema></fileSet>
                  <fileSet><includes><include>e/*</include></includes></fileSet>
                </fileSets>
                <allowEmpty>true</allowEmpty>
                <schemaMappings>https://example.com/=vendor</schemaMappings>
                <rules><missing-draft>off</missing-draft></rules>
                """);
    Random random = new Random(8);
    for (int round = 0; round < 60; round++) {
      for (String name : states.keySet()) {
        put(name, states.get(name).get(0));
      }
      assertThat(module.check().findings()).isEmpty();
      for (int edit = 0; edit < 3; edit++) {
        String expected = module.render(ReportFormat.JSON, module.check("cache=false"));
        assertThat(List.of(module.check(), module.check()))
            .extracting(run -> module.render(ReportFormat.JSON, run))
            .containsOnly(expected);
        String name = Texts.pick(random, List.copyOf(states.keySet()));
        put(name, Texts.pick(random, states.get(name)));
      }
    }
  }

  private void put(String name, String json5) throws IOException {
    if (json5.isEmpty()) {
      Files.deleteIfExists(module.path(name));
    } else {
      module.file(name, Json.of(json5));
    }
  }

  @Test
  void ignoresOneThatIsCorrupt() throws IOException {
    String expected = report();
    Path cache = Corpora.files(module.path("target/jsongate/cache")).get(0);
    byte[] bytes = Files.readAllBytes(cache);
    for (int at = 0; at < bytes.length; at += 13) {
      byte[] damaged = Arrays.copyOf(bytes, at % 2 == 0 ? bytes.length : at);
      damaged[damaged.length * at / bytes.length] ^= 0x41;
      Files.write(cache, damaged);

      assertThat(report()).isEqualTo(expected);
    }
  }
}

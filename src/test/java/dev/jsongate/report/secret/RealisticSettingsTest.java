package dev.jsongate.report.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sets of 100 made-up, model-labelled values, each in a file in which it gets a finding.
 *
 * <p>A line has the file's extension and its text, with ⏎ for a line break and «» around the value.
 * After ⇒ may come the schema of its scalars, which otherwise are all rejected. A ¦ keeps scanners
 * from taking a value for a real token. A line that starts with ✗ is known to be decided wrongly.
 */
class RealisticSettingsTest {
  private static final int PIECE = 8;

  @TempDir Path directory;

  private record Sample(
      String name, String text, String value, String schema, boolean isKnownMiss) {
    static Sample of(int number, String line) {
      String[] parts = line.replaceAll("✗ |¦", "").replace('⏎', '\n').split(" ⇒ ", -1);
      String[] file = parts[0].split(" ", 2);
      return new Sample(
          number + "." + file[0],
          file[1].replaceAll("[«»]", "") + "\n",
          file[1].substring(file[1].indexOf('«') + 1, file[1].indexOf('»')),
          parts.length > 1 ? parts[1] : "{type: 'object'}",
          line.startsWith("✗"));
    }

    boolean isNear(ReportedFinding finding) {
      long line = text.substring(0, text.indexOf(value) + 1).lines().count();
      return Path.of(finding.file()).endsWith(name)
          && Math.abs(finding.location().line() - line) <= 2;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"secrets-1.txt", "secrets-2.txt", "secrets-3.txt"})
  void secretsReachNoLogReportOrCache(String set) throws IOException {
    List<Sample> samples = read(set);
    Sandbox module = moduleWith(samples);

    RunResult run = module.check("reports=html,sarif");

    assertThat(samples).allMatch(sample -> run.findings().stream().anyMatch(sample::isNear));
    String outputs = outputs(module, run);
    assertMisses(samples, sample -> piecesOf(sample.value()).anyMatch(outputs::contains));
  }

  @ParameterizedTest
  @ValueSource(strings = {"harmless-1.txt", "harmless-2.txt", "harmless-3.txt"})
  void harmlessValuesStayReadable(String set) throws IOException {
    List<Sample> samples = read(set);

    RunResult run = moduleWith(samples).check();

    assertMisses(
        samples,
        sample ->
            run.findings().stream()
                .filter(sample::isNear)
                .noneMatch(finding -> shows(finding, sample.value())));
  }

  private static boolean shows(ReportedFinding finding, String value) {
    return finding.excerpt().marked().contains(value) && !finding.message().contains("***");
  }

  private static void assertMisses(List<Sample> samples, Predicate<Sample> isMiss) {
    assertThat(samples).hasSize(100);
    assertThat(samples.stream().filter(isMiss).map(Sample::text).toList())
        .isEqualTo(samples.stream().filter(Sample::isKnownMiss).map(Sample::text).toList());
  }

  /** A secret has leaked if its start, middle or end has. */
  private static Stream<String> piecesOf(String secret) {
    int last = Math.max(0, secret.length() - PIECE);
    return Stream.of(0, last / 2, last)
        .map(start -> secret.substring(start, Math.min(secret.length(), start + PIECE)));
  }

  private static List<Sample> read(String set) throws IOException {
    List<Sample> samples = new ArrayList<>();
    try (InputStream in = RealisticSettingsTest.class.getResourceAsStream("/masking/" + set)) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .forEach(line -> samples.add(Sample.of(samples.size() + 1, line)));
    }
    return samples;
  }

  private Sandbox moduleWith(List<Sample> samples) {
    Sandbox module = new Sandbox(directory);
    StringBuilder sets = new StringBuilder();
    for (Sample sample : samples) {
      String schema = "schemas/" + sample.name() + ".json";
      module
          .file(sample.name(), sample.text())
          .file(
              schema,
              Json.of(
                  "{if: {type: ['object', 'array']}, then: {additionalProperties: {$ref: '#'},"
                      + " items: {$ref: '#'}}, else: %s}".formatted(sample.schema())));
      sets.append(
          "<fileSet><includes><include>%s</include></includes><schema>%s</schema></fileSet>"
              .formatted(sample.name(), schema));
    }
    return module.configure("<fileSets>" + sets + "</fileSets>");
  }

  private static String outputs(Sandbox module, RunResult run) throws IOException {
    List<Path> cache = Corpora.files(module.path("target/jsongate/cache"));
    assertThat(cache).isNotEmpty();
    StringBuilder all = new StringBuilder(module.console(run) + module.log());
    for (Path file : cache) {
      all.append(new String(Files.readAllBytes(file), UTF_8).replace("\0", ""));
    }
    return all
        + Stream.of(ReportFormat.values())
            .map(format -> module.render(format, run))
            .collect(joining());
  }
}

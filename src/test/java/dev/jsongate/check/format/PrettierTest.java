package dev.jsongate.check.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.jsongate.document.parse.Parser;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Source;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compares the fit style with Prettier itself. It is skipped unless {@code -Dprettier} names that
 * package's directory.
 */
class PrettierTest {
  private static final ResolvedFormat FIT =
      new ResolvedFormat(Style.FIT, Indent.DEFAULT, 80, LineEnding.LF, false, false, false);

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource(names = {"MINIFIED", "EXPANDED"})
  void givesPrettiersLayout(Style start) throws Exception {
    assumeFalse(System.getProperty("prettier", "").isBlank(), "-Dprettier=DIRECTORY is not set");
    List<Path> samples = Corpora.jsonSamples();
    List<String> texts =
        samples.stream()
            .map(sample -> print(Path.of("a.json"), Corpora.text(sample), FIT.withStyle(start)))
            .toList();
    List<String> expected = prettier(samples, texts);

    List<String> different = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      // Prettier respells numbers, which we keep as they are. Its own output must pass unchanged.
      String printed = print(samples.get(i), texts.get(i), FIT);
      if (!withoutNumbers(printed).equals(withoutNumbers(expected.get(i)))
          || !print(samples.get(i), expected.get(i), FIT).equals(expected.get(i))) {
        different.add(samples.get(i).toString());
      }
    }

    System.out.println(
        "fit from "
            + start
            + ": "
            + (samples.size() - different.size())
            + " of "
            + samples.size()
            + " "
            + different);
    assertThat(different).hasSizeLessThanOrEqualTo(samples.size() / 100);
  }

  private static String withoutNumbers(String text) {
    return text.replaceAll("\\d[\\d.eE+-]*", "0");
  }

  private static String print(Path file, String text, ResolvedFormat format) {
    Source source = Source.of(file, text);
    return FormatCheck.print(
            source, Parser.parse(Syntax.JSON, source, Limits.DEFAULTS).documents(), format)
        .value();
  }

  private List<String> prettier(List<Path> samples, List<String> texts) throws Exception {
    Path input =
        Files.write(
            directory.resolve("input.jsonl"),
            IntStream.range(0, texts.size())
                .mapToObj(
                    i ->
                        "["
                            + JsonWriter.quote(Locations.name(samples.get(i)))
                            + ","
                            + JsonWriter.quote(texts.get(i))
                            + "]")
                .toList());
    Process node =
        new ProcessBuilder(
                "node",
                Path.of(getClass().getResource("/prettier.mjs").toURI()).toString(),
                Path.of(System.getProperty("prettier")).toAbsolutePath().toString())
            .redirectInput(input.toFile())
            .redirectError(directory.resolve("errors").toFile())
            .start();
    List<String> output =
        new String(node.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .map(line -> ((JsonString) Json.value(Syntax.JSON, line)).value())
            .toList();
    assertThat(node.waitFor()).as(Files.readString(directory.resolve("errors"))).isZero();
    return output;
  }
}

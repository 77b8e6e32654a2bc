package dev.jsongate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.report.RunResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What came of one file and one pipeline. The output is null if there is none. */
public record Piped(Sandbox module, RunResult run, String output) {
  /** The pipeline is JSON5, which needs fewer quotes. */
  public static Piped of(
      Path directory, String pipeline, String name, byte[] content, String... properties) {
    Sandbox module = new Sandbox(directory).file("p.json5", pipeline).file(name, content);
    RunResult run =
        module.transform(
            Stream.concat(Stream.of("includes=" + name, "pipeline=p.json5"), Stream.of(properties))
                .toArray(String[]::new));
    String output =
        Stream.of("json", "jsonl", "yaml", "csv", "xml")
            .map(
                extension -> "target/jsongate/transformed/" + name.replaceFirst("\\w+$", extension))
            .filter(path -> Files.exists(module.path(path)))
            .map(module::read)
            .findFirst()
            .orElse(null);
    return new Piped(module, run, output);
  }

  public static Piped of(
      Path directory, String pipeline, String name, String content, String... properties) {
    return of(directory, pipeline, name, content.getBytes(UTF_8), properties);
  }

  /** The output of a run with no finding. */
  public String text() {
    assertThat(console()).isEmpty();
    return output;
  }

  /** The same as compact JSON, with its keys in their order. */
  public String json() {
    return Json.of(text());
  }

  public List<String> places() {
    return module.places(run);
  }

  public String console() {
    return module.console(run);
  }
}

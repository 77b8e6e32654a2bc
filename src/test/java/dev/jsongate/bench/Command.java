package dev.jsongate.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A command to time.
 *
 * @param expected what its output must hold, so that a run which did no work isn't timed
 * @param keepsTarget whether it finds the build directory of the run before it
 */
record Command(
    Path directory, List<String> words, String expected, boolean keepsTarget, String mavenOptions) {
  static Command of(Path directory, String expected, String line) {
    return new Command(directory, List.of(line.split(" ", -1)), expected, false, "");
  }

  static Command maven(Path directory, String expected, String arguments) {
    return of(directory, expected, "mvn -o -B " + arguments);
  }

  Command again() {
    return new Command(directory, words, expected, true, mavenOptions);
  }

  Command inHeap(String size) {
    return new Command(directory, words, expected, keepsTarget, "-Xmx" + size);
  }

  /** Runs it once with the network, so that Maven has all that it needs. */
  void prepare() throws IOException, InterruptedException {
    new Command(
            directory,
            words.stream().filter(word -> !word.equals("-o")).toList(),
            expected,
            keepsTarget,
            mavenOptions)
        .seconds();
  }

  Process start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(directory.toFile()).redirectErrorStream(true);
    builder.environment().put("MAVEN_OPTS", mavenOptions);
    return builder.start();
  }

  double seconds() throws IOException, InterruptedException {
    if (!keepsTarget) {
      Workload.delete(directory.resolve("target"));
    }
    long start = System.nanoTime();
    Process process = start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    boolean failed = process.waitFor() != 0;
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!output.contains(expected) || (failed && expected.isEmpty())) {
      throw new IllegalStateException(
          words + " printed: " + output.substring(Math.max(0, output.length() - 2_000)));
    }
    return seconds;
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}

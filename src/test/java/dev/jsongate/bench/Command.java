package dev.jsongate.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/**
 * A command to time. Its result is checked, so that a run which did no work can't give a figure.
 *
 * @param expected a text that the output must contain
 * @param status the exit status that it must have
 * @param incremental whether it keeps the build directory of the previous run
 * @param heap Maven's maximum heap size, or empty for the default
 */
record Command(
    Project project,
    List<String> words,
    String expected,
    int status,
    boolean incremental,
    String heap) {
  static Command of(Project project, String line) {
    return new Command(project, List.of(line.split(" ", -1)), "", 0, false, "");
  }

  static Command maven(Project project, String arguments) {
    return of(project, "mvn -o -B " + arguments);
  }

  static Command bareMaven(Project project) {
    return maven(project, "validate");
  }

  static Command jsongate(Project project, String goal) {
    return maven(project, "validate -Pjsongate -Dgoal=" + goal);
  }

  Command printing(String text) {
    return new Command(project, words, text, status, incremental, heap);
  }

  Command failingWith(String text) {
    return new Command(project, words, text, 1, incremental, heap);
  }

  /** The same command after a run that has left its build directory. */
  Command again() {
    return new Command(project, words, expected, status, true, heap);
  }

  /** The run that {@link #again} repeats. */
  Command firstRun() {
    return new Command(project, words, expected, status, false, heap);
  }

  Command inHeap(String size) {
    return new Command(project, words, expected, status, incremental, size);
  }

  /** The same command with the network, so that Maven downloads what it needs. */
  Command online() {
    List<String> others = words.stream().filter(word -> !word.equals("-o")).toList();
    return new Command(project, others, expected, status, incremental, heap);
  }

  boolean isMaven() {
    return words.get(0).equals("mvn");
  }

  Process start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(project.directory().toFile()).redirectErrorStream(true);
    builder.environment().put("MAVEN_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap);
    return builder.start();
  }

  /** Runs the command and returns its wall-clock time. */
  double seconds() throws IOException, InterruptedException {
    if (isMaven() && !incremental) {
      project.deleteBuildDirectories();
    }
    long start = System.nanoTime();
    Process process = start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int actualStatus = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (actualStatus != status || !output.contains(expected)) {
      throw new IllegalStateException(
          "%s in %s ended with status %d and printed: %s"
              .formatted(
                  words,
                  project.directory(),
                  actualStatus,
                  output.substring(Math.max(0, output.length() - 2_000))));
    }
    return seconds;
  }
}

package dev.jsongate.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.source.SafeFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The time from saving a file to the summary line of {@code watch}. */
record WatchBenchmark(Workspace workspace) {
  private static final int SAVES = 21;

  void print() throws IOException, InterruptedException {
    System.out.printf("%n| Files watched | Median | Longest |%n|---|---|---|%n");
    for (int count : List.of(50, 10_000)) {
      List<Double> millis = measure(Orders.project(workspace, count));
      System.out.printf(
          "| %d | %.0f ms | %.0f ms |%n", count, Timings.median(millis), Collections.max(millis));
    }
  }

  private List<Double> measure(Project project) throws IOException, InterruptedException {
    Path file = project.directory().resolve("data/0/0.json");
    String order = Files.readString(file);
    Process maven =
        Command.maven(project, "-Pjsongate -Dgoal=check " + workspace.goal("watch")).start();
    try (BufferedReader log = maven.inputReader(UTF_8)) {
      await(log, "watching for changes");
      List<Double> millis = new ArrayList<>();
      for (int save = 0; save < SAVES; save++) {
        Thread.sleep(300);
        long start = System.nanoTime();
        SafeFiles.write(
            file, (save % 2 == 0 ? order.replace("ORD", "BAD") : order).getBytes(UTF_8));
        await(log, save % 2 == 0 ? "jsongate: 1 error" : "jsongate: no findings");
        millis.add((System.nanoTime() - start) / 1e6);
      }
      return millis;
    } finally {
      maven.destroy();
      Files.writeString(file, order);
    }
  }

  private static void await(BufferedReader log, String text) {
    if (log.lines().noneMatch(line -> line.contains(text))) {
      throw new IllegalStateException("watch ended before it printed: " + text);
    }
  }
}

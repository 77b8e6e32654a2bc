package dev.jsongate.bench;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Measures the installed plugin, and prints the tables of {@code docs/speed.md}. That page
 * describes the parts and the system properties.
 */
public final class Benchmark {
  private Benchmark() {}

  /** The arguments are the plugin's version and the comma-separated parts to run. */
  public static void main(String[] arguments) throws Exception {
    String kept = System.getProperty("workloads", "");
    // The default is outside the checkout, whose .mvn and .gitignore would affect the runs.
    Path directory =
        kept.isBlank()
            ? Files.createTempDirectory("jsongate-benchmark")
            : Files.createDirectories(Path.of(kept).toAbsolutePath());
    Workspace workspace = new Workspace(directory, arguments[0]);
    try {
      for (String part : arguments[1].split(",", -1)) {
        run(part, workspace, Integer.getInteger("rounds", 5));
      }
    } finally {
      if (kept.isBlank()) {
        Project.delete(directory);
      }
    }
  }

  private static void run(String part, Workspace workspace, int rounds) throws Exception {
    switch (part) {
      case "gate" -> new GateBenchmark(workspace, rounds).print();
      case "real" -> new RealFilesBenchmark(workspace, rounds).print();
      case "orders" -> new OrdersBenchmark(workspace, rounds).print();
      case "tenfold" -> new TenfoldBenchmark(workspace, rounds).print();
      case "growth" -> new GrowthBenchmark(workspace, rounds).print();
      case "limits" -> new LimitsBenchmark(workspace).print();
      case "watch" -> new WatchBenchmark(workspace).print();
      case "api" -> new ApiBenchmark(workspace, rounds).print();
      case "prover" -> new ProverBenchmark(workspace, rounds).print();
      default -> throw new IllegalArgumentException("unknown part: " + part);
    }
  }
}

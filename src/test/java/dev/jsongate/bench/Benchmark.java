package dev.jsongate.bench;

import java.nio.file.Files;
import java.nio.file.Path;

/** Measures the installed plugin, and prints the tables of {@code docs/speed.md}. */
public final class Benchmark {
  private Benchmark() {}

  /** The arguments are the plugin's version and the parts to run. */
  public static void main(String[] arguments) throws Exception {
    // Outside the checkout, whose .mvn and .gitignore would count.
    Path directory = Files.createTempDirectory("jsongate-benchmark");
    Workload workload = new Workload(directory, arguments[0]);
    try {
      for (String part : arguments[1].split(",", -1)) {
        switch (part) {
          case "peers" -> new Peers(workload).print();
          case "scale" -> new Scale(workload).print();
          case "watch" -> new WatchLatency(workload).print();
          case "prover" -> ProverSpeed.print();
          default -> throw new IllegalArgumentException("there is no part " + part);
        }
      }
    } finally {
      Workload.delete(directory);
    }
  }
}

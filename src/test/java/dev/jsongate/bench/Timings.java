package dev.jsongate.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The times of commands that ran in interleaved rounds, so that a slow minute of the machine
 * affects them all alike.
 */
final class Timings {
  private final Map<Command, List<Double>> seconds = new LinkedHashMap<>();

  private Timings() {}

  /** Runs every command once as a warm-up, and then once in each round. */
  static Timings measure(List<Command> commands, int rounds)
      throws IOException, InterruptedException {
    Timings timings = new Timings();
    // An incremental run directly follows its first run, whose build directory it needs.
    for (Command command : commands) {
      timings.seconds.putIfAbsent(command.firstRun(), new ArrayList<>());
      if (commands.contains(command.again())) {
        timings.seconds.putIfAbsent(command.again(), new ArrayList<>());
      }
    }
    for (Command command : timings.seconds.keySet()) {
      command.online().seconds();
    }
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<Command, List<Double>> entry : timings.seconds.entrySet()) {
        entry.getValue().add(entry.getKey().seconds());
      }
    }
    return timings;
  }

  double median(Command command) {
    return median(seconds.get(command));
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}

package dev.jsongate.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A table with the median time of some whole Maven runs in each row, in a heap of a given size. */
final class HeapTable {
  private final int rounds;

  HeapTable(int rounds) {
    this.rounds = rounds;
    System.out.printf("%n| Input | Heap | Time |%n|---|---|---|%n");
  }

  void row(String input, String heap, Command command) throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      seconds.add(command.inHeap(heap).seconds());
    }
    System.out.printf("| %s | %s | %.1f s |%n", input, heap, Timings.median(seconds));
  }
}

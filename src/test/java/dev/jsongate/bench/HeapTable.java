package dev.jsongate.bench;

import java.io.IOException;

/** A table with the time of one whole Maven run in each row, in a heap of a given size. */
final class HeapTable {
  HeapTable() {
    System.out.printf("%n| Input | Heap | Time |%n|---|---|---|%n");
  }

  void row(String input, String heap, Command command) throws IOException, InterruptedException {
    System.out.printf("| %s | %s | %.1f s |%n", input, heap, command.inHeap(heap).seconds());
  }
}

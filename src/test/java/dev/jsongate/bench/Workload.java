package dev.jsongate.bench;

import java.io.IOException;

/**
 * Some work whose input can have any size.
 *
 * @param description has {@code %,d} in place of the size
 * @param size the smaller of the two sizes that are timed
 */
record Workload(String description, int size, Maker maker) {
  /** Writes the project of one size, and gives the command that does the work in it. */
  interface Maker {
    Command of(int size) throws IOException;
  }
}

package dev.jsongate.check.compat.api;

import java.util.function.BiFunction;
import java.util.function.Function;

/** The old and the new version of one thing. */
record Versions<T>(T older, T newer) {
  <R> Versions<R> map(Function<T, R> part) {
    return new Versions<>(part.apply(older), part.apply(newer));
  }

  /** Combines the old with the old, and the new with the new. */
  <U, R> Versions<R> zip(Versions<U> other, BiFunction<T, U, R> combine) {
    return new Versions<>(combine.apply(older, other.older), combine.apply(newer, other.newer));
  }

  boolean differ() {
    return !older.equals(newer);
  }
}

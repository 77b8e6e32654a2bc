package dev.jsongate.finding;

import dev.jsongate.source.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value of the configuration, and its place in the POM, which is looked up only for a finding.
 */
public record Located<T>(T value, Supplier<@Nullable Span> place) {
  public static <T> Located<T> nowhere(T value) {
    return new Located<>(value, () -> null);
  }

  public <U> Located<U> with(U other) {
    return new Located<>(other, place);
  }

  public @Nullable Span span() {
    return place.get();
  }
}

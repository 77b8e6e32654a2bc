package dev.jsongate.finding;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of a step that can fail, and its findings. The value is null if the step failed. */
public record Outcome<T>(@Nullable T value, List<Finding> findings) {
  public static <T> Outcome<T> of(T value) {
    return new Outcome<>(value, List.of());
  }

  public static <T> Outcome<T> failed(List<Finding> findings) {
    return new Outcome<>(null, findings);
  }

  /** Adds the findings to those of the caller, and returns the value. */
  public @Nullable T reportTo(Collection<Finding> target) {
    target.addAll(findings);
    return value;
  }
}

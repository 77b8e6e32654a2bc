package dev.jsongate.compat;

import dev.jsongate.compat.prover.Policy;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Located;
import dev.jsongate.tree.Pointers;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The options of {@code <compatibility>}. */
public record CompatOptions(
    Mode mode,
    Policy policy,
    @Nullable Located<Against> against,
    MajorBreaks majorBreaks,
    @Nullable Pattern versionPattern,
    List<Located<Accepted>> accepted) {
  /** Whose documents must stay valid. */
  public enum Mode {
    BACKWARD,
    FORWARD,
    FULL;

    List<Comparison.Direction> directions() {
      return this == FULL
          ? List.of(Comparison.Direction.values())
          : List.of(
              this == BACKWARD ? Comparison.Direction.BACKWARD : Comparison.Direction.FORWARD);
    }
  }

  /** Whether a new major version may break. */
  public enum MajorBreaks {
    /** One such as 2.0 may, and one such as v2 may not. */
    SEMVER,
    ALLOW,
    DENY
  }

  /**
   * A break that a team has accepted.
   *
   * @param place a pointer into documents, where {@code *} stands for any key or index, and {@code
   *     /} for the document itself
   */
  public record Accepted(Path schema, String place, String reason) {
    /** The {@code schema} is relative to the module. */
    public static Accepted of(Path module, String schema, String place, String reason) {
      return new Accepted(module.resolve(schema.replace('\\', '/')).normalize(), place, reason);
    }

    boolean covers(Path file, String pointer) {
      List<String> wanted =
          place.equals("/")
              ? List.of()
              : Pointers.steps(place.startsWith("/") ? place : "/" + place);
      List<String> steps = Pointers.steps(pointer);
      return schema.equals(file)
          && wanted.size() == steps.size()
          && IntStream.range(0, steps.size())
              .allMatch(i -> wanted.get(i).equals("*") || wanted.get(i).equals(steps.get(i)));
    }
  }
}

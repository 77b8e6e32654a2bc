package dev.jsongate.engine.config;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Located;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of the goals that work on files rather than check them.
 *
 * @param outputDirectory where {@code transform} writes, if not in its usual place
 * @param output where {@code infer} writes
 * @param overwrite whether an output may replace a file that is not known to be ours
 */
public record TaskOptions(
    @Nullable Path outputDirectory,
    boolean addResources,
    DiffOptions diff,
    @Nullable Located<Path> output,
    SampleOptions samples,
    boolean overwrite,
    @Nullable String publicKey,
    @Nullable String privateKey) {
  /** What {@code diff} compares, and how. */
  public record DiffOptions(
      @Nullable Located<Path> from,
      @Nullable Located<Path> to,
      List<Located<String>> arrayKeys,
      List<Located<String>> ignore,
      boolean failOnDifference,
      @Nullable Located<Path> patch) {}

  /** How many samples each schema gets at most, and the seed of their random choices. */
  public record SampleOptions(int count, long seed) {
    static final int DEFAULT_COUNT = 10;
    private static final int MAX_COUNT = 10_000;

    static SampleOptions of(Section top) {

      Element seed = top.element(OptionTable.SAMPLE_SEED);
      return new SampleOptions(
          requireNonNullElse(
              top.givenNumber(OptionTable.SAMPLE_COUNT, 1, MAX_COUNT), DEFAULT_COUNT),
          seed == null ? 0 : seedOf(seed, top));
    }

    private static long seedOf(Element seed, Section top) {
      try {
        return Long.parseLong(seed.text().value());
      } catch (NumberFormatException e) {
        top.invalid(seed, "use a whole number that fits into 64 bits");
        return 0;
      }
    }
  }

  static TaskOptions of(Section top, Path module) {
    Located<Path> outputDirectory = top.path(OptionTable.OUTPUT_DIRECTORY, module);
    return new TaskOptions(
        outputDirectory == null ? null : outputDirectory.value(),
        top.flag(OptionTable.ADD_RESOURCES),
        new DiffOptions(
            top.path(OptionTable.FROM, module),
            top.path(OptionTable.TO, module),
            top.texts(OptionTable.ARRAY_KEYS),
            rejoined(top.texts(OptionTable.IGNORE)),
            top.flag(OptionTable.FAIL_ON_DIFFERENCE),
            top.path(OptionTable.PATCH, module)),
        top.path(OptionTable.OUTPUT, module),
        SampleOptions.of(top),
        top.flag(OptionTable.OVERWRITE),
        value(top.text(OptionTable.PUBLIC_KEY)),
        value(top.text(OptionTable.PRIVATE_KEY)));
  }

  /** A list is split at commas, also at those inside a path's brackets. */
  private static List<Located<String>> rejoined(List<Located<String>> parts) {
    List<Located<String>> paths = new ArrayList<>();
    for (Located<String> part : parts) {
      String last = paths.isEmpty() ? "" : paths.get(paths.size() - 1).value();
      boolean isOpen =
          last.startsWith("$") && last.replace("[", "").length() < last.replace("]", "").length();
      paths.add(isOpen ? paths.remove(paths.size() - 1).with(last + "," + part.value()) : part);
    }
    return paths;
  }

  private static @Nullable String value(@Nullable Located<String> text) {
    return text == null ? null : text.value();
  }

  /** The options may hold a key. */
  @Override
  public String toString() {
    return "TaskOptions";
  }
}

package dev.jsongate.tool.samples;

import static java.util.Map.entry;

import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses a number: a boundary, an example of the schema, or a plausible one. */
record NumberSampler(SamplingContext context, ValueSpace space, Position position) {
  private static final List<Keyword> LOWER = List.of(Keyword.MINIMUM, Keyword.EXCLUSIVE_MINIMUM);
  private static final List<Keyword> UPPER = List.of(Keyword.MAXIMUM, Keyword.EXCLUSIVE_MAXIMUM);
  private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");
  private static final int TRIES = 6;

  /** A longer boundary, such as the largest double, only stands for "any number". */
  private static final int MAX_DIGITS = 20;

  /** The usual range of a number, by a word of its name. */
  private static final Map<String, List<Integer>> RANGES =
      Map.ofEntries(
          entry("port", List.of(8000, 8999)),
          entry("year", List.of(2000, 2030)),
          entry("month", List.of(1, 12)),
          entry("day", List.of(1, 28)),
          entry("hour", List.of(0, 23)),
          entry("minute", List.of(0, 59)),
          entry("age", List.of(18, 80)),
          entry("id", List.of(1000, 9999)),
          entry("version", List.of(1, 5)),
          entry("retries", List.of(1, 5)),
          entry("min", List.of(1, 20)),
          entry("max", List.of(50, 100)),
          entry("width", List.of(80, 1200)),
          entry("at", List.of(1_700_000_000, 1_800_000_000)),
          entry("timestamp", List.of(1_700_000_000, 1_800_000_000)));

  private static final List<Integer> DEFAULT_RANGE = List.of(1, 100);

  void sample() {
    List<BigDecimal> boundaries =
        Stream.concat(bounds(LOWER), bounds(UPPER))
            .filter(bound -> bound.precision() - bound.scale() <= MAX_DIGITS)
            .toList();
    boolean taken =
        context.style() == SampleStyle.INVALID
            ? boundaries.stream().anyMatch(this::takeNearest)
            : context.chooseBoundary(position, boundaries, this::takeNearest);
    if (!taken && !SchemaExamples.take(context, space, position)) {
      space.takeAny(Stream.generate(this::plausible).limit(TRIES).map(JsonNumber::of));
    }
  }

  private Stream<BigDecimal> bounds(List<Keyword> keywords) {
    return keywords.stream()
        .flatMap(keyword -> position.clauses(keyword).stream())
        .map(Clause::number);
  }

  /** Takes the bound itself, or else a neighbour on the side that is possible. */
  private boolean takeNearest(BigDecimal bound) {
    BigDecimal step = step();
    BigDecimal below = bound.divide(step, 0, RoundingMode.FLOOR).multiply(step);
    return space.takeAny(
        Stream.of(bound, below, below.add(step), below.subtract(step)).map(JsonNumber::of));
  }

  private BigDecimal step() {
    boolean integer =
        position.clauses(Keyword.TYPE).stream().anyMatch(type -> !type.names().contains("number"));
    return position.clauses(Keyword.MULTIPLE_OF).stream()
        .map(Clause::number)
        .findFirst()
        .orElse(integer ? BigDecimal.ONE : HUNDREDTH);
  }

  /** A number in the usual range of its name, moved into the schema's range if they are apart. */
  private BigDecimal plausible() {
    List<Integer> usual =
        PlausibleText.wordsOf(position.name()).stream()
            .flatMap(word -> Stream.ofNullable(RANGES.get(word)))
            .reduce((earlier, later) -> later)
            .orElse(DEFAULT_RANGE);
    BigDecimal low = BigDecimal.valueOf(usual.get(0));
    BigDecimal high = BigDecimal.valueOf(usual.get(1));
    BigDecimal width = high.subtract(low);
    BigDecimal min = bounds(LOWER).max(Comparator.naturalOrder()).orElse(null);
    BigDecimal max = bounds(UPPER).min(Comparator.naturalOrder()).orElse(null);
    if (min != null && min.compareTo(high) >= 0) {
      high = min.add(width);
    } else if (max != null && max.compareTo(low) <= 0) {
      low = max.subtract(width);
    }
    low = min == null ? low : low.max(min);
    high = max == null ? high : high.min(max);
    BigDecimal range = high.subtract(low);
    BigDecimal fraction = BigDecimal.valueOf(context.random().nextInt(101), 2);
    // Many schemas say "number" where they mean a count, so only a narrow range gets fractions.
    boolean whole = !position.has(Keyword.MULTIPLE_OF) && range.compareTo(BigDecimal.TEN) > 0;
    BigDecimal step = whole ? BigDecimal.ONE : step();
    return low.add(range.multiply(fraction)).divide(step, 0, RoundingMode.HALF_UP).multiply(step);
  }
}

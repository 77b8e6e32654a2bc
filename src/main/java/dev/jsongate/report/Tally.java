package dev.jsongate.report;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** What was counted in one file, or in many. */
@SuppressWarnings("EnumOrdinal") // There is one for each file, and an array is the smallest map.
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  /** The things that are counted. */
  public enum Count {
    UNLISTED_ERRORS,
    UNLISTED_WARNINGS,
    BASELINED,
    JUDGED,
    UNJUDGED,
    EXAMPLES,
    EXAMPLES_VALIDATED,
    EXAMPLES_SKIPPED
  }

  private static final int COUNTS = Count.values().length;

  private final long[] counts = new long[COUNTS];
  private final TreeMap<String, Long> documentsBySchema = new TreeMap<>();

  public long of(Count count) {
    return counts[count.ordinal()];
  }

  public void add(Count count, long amount) {
    counts[count.ordinal()] += amount;
  }

  public void addDocuments(String schema, long amount) {
    documentsBySchema.merge(schema, amount, Long::sum);
  }

  /** How many documents each schema judged, by its absolute path or its URI. */
  public SortedMap<String, Long> documentsBySchema() {
    return Collections.unmodifiableSortedMap(documentsBySchema);
  }

  public static Tally sum(Collection<Tally> tallies) {
    return combine(tallies, Long::sum);
  }

  /** Two goals that saw the same file counted the same things. */
  public static Tally most(Tally first, Tally second) {
    return combine(List.of(first, second), Math::max);
  }

  private static Tally combine(Collection<Tally> tallies, BinaryOperator<Long> operator) {
    Tally total = new Tally();
    for (Tally tally : tallies) {
      for (int i = 0; i < COUNTS; i++) {
        total.counts[i] =
            tally.counts[i] == 0
                ? total.counts[i]
                : operator.apply(total.counts[i], tally.counts[i]);
      }
      for (Map.Entry<String, Long> schema : tally.documentsBySchema.entrySet()) {
        total.documentsBySchema.merge(schema.getKey(), schema.getValue(), operator);
      }
    }
    return total;
  }
}

package dev.jsongate.report;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What was counted in one file, or in many. */
@SuppressWarnings("EnumOrdinal") // There is one for each file, and an array is the smallest map.
public final class Counts implements Serializable {
  private static final long serialVersionUID = 1;

  /** The things that are counted. */
  public enum Count {
    UNLISTED_ERRORS,
    UNLISTED_WARNINGS,
    BASELINED,
    /** Documents that were validated against a schema. */
    VALIDATED,
    /** Documents whose schema failed to load. */
    NOT_VALIDATED,
    /** Documents that no schema was applied to. */
    SYNTAX_ONLY,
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

  public boolean isSameAs(Counts other) {
    return Arrays.equals(counts, other.counts) && documentsBySchema.equals(other.documentsBySchema);
  }

  public static Counts sum(Collection<Counts> tallies) {
    Counts total = new Counts();
    for (Counts tally : tallies) {
      total.add(tally);
    }
    return total;
  }

  public void add(Counts other) {
    for (int i = 0; i < COUNTS; i++) {
      counts[i] += other.counts[i];
    }
    if (!other.documentsBySchema.isEmpty()) {
      other.documentsBySchema.forEach(this::addDocuments);
    }
  }

  /** Two goals that saw the same file counted the same things. */
  public static Counts most(Counts first, Counts second) {
    Counts most = sum(List.of(first));
    for (int i = 0; i < COUNTS; i++) {
      most.counts[i] = Math.max(most.counts[i], second.counts[i]);
    }
    second.documentsBySchema.forEach(
        (schema, count) -> most.documentsBySchema.merge(schema, count, Math::max));
    return most;
  }
}

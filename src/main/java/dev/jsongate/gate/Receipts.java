package dev.jsongate.gate;

import dev.jsongate.report.Counts;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Resource;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Sha256;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the cache keeps of a clean file, as a text that many files share: its counts, and each
 * schema that judged it with a hash of every file which that schema reaches.
 */
final class Receipts {
  private static final String SEPARATOR = "\0";
  private static final int FIELDS_PER_SCHEMA = 3;
  private static final List<Counts.Count> COUNTS =
      List.of(
          Counts.Count.VALIDATED,
          Counts.Count.EXAMPLES,
          Counts.Count.EXAMPLES_VALIDATED,
          Counts.Count.EXAMPLES_SKIPPED);

  private record Issued(Counts tally, String receipt) {}

  /** One file's receipt is mostly that of the one before it. */
  private volatile @Nullable Issued last;

  private final Schemas schemas;
  private final Map<String, String> fingerprints = new ConcurrentHashMap<>();
  private final Map<String, Boolean> holding = new ConcurrentHashMap<>();
  private final Map<String, Counts> tallies = new ConcurrentHashMap<>();

  Receipts(Schemas schemas) {
    this.schemas = schemas;
  }

  String of(FileOutcome outcome) {
    Issued known = last;
    if (known == null || !known.tally().isSameAs(outcome.tally())) {
      known = new Issued(outcome.tally(), write(outcome));
      last = known;
    }
    return known.receipt();
  }

  private String write(FileOutcome outcome) {
    StringBuilder receipt = new StringBuilder();
    for (Counts.Count count : COUNTS) {
      receipt.append(outcome.tally().of(count)).append(SEPARATOR);
    }
    for (Schemas.Usable schema : outcome.schemasUsed()) {
      receipt
          .append(schema.uri())
          .append(SEPARATOR)
          .append(fingerprint(schema))
          .append(SEPARATOR)
          .append(outcome.tally().documentsBySchema().get(schema.label()))
          .append(SEPARATOR);
    }
    return receipt.toString();
  }

  /** Whether its schemas are unchanged. */
  boolean holds(String receipt) {
    Boolean known = holding.get(receipt);
    return known != null ? known : holding.computeIfAbsent(receipt, this::load);
  }

  /** Puts its schemas to use, up to the first that has changed. Returns whether none has. */
  boolean load(String receipt) {
    String[] fields = receipt.split(SEPARATOR, 0);
    for (int i = COUNTS.size(); i < fields.length; i += FIELDS_PER_SCHEMA) {
      Schemas.Usable schema = schemas.load(SchemaName.of(fields[i]), problem -> {});
      if (schema == null || !fingerprint(schema).equals(fields[i + 1])) {
        return false;
      }
    }
    return true;
  }

  void replay(String receipt, Counts tally) {
    Counts known = tallies.get(receipt);
    tally.add(known != null ? known : tallies.computeIfAbsent(receipt, Receipts::read));
  }

  private static Counts read(String receipt) {
    String[] fields = receipt.split(SEPARATOR, 0);
    Counts tally = new Counts();
    for (int i = 0; i < COUNTS.size(); i++) {
      tally.add(COUNTS.get(i), Long.parseLong(fields[i]));
    }
    for (int i = COUNTS.size(); i < fields.length; i += FIELDS_PER_SCHEMA) {
      tally.addDocuments(Schemas.labelOf(fields[i]), Long.parseLong(fields[i + 2]));
    }
    return tally;
  }

  private String fingerprint(Schemas.Usable usable) {
    String known = fingerprints.get(usable.uri());
    return known != null
        ? known
        : fingerprints.computeIfAbsent(usable.uri(), uri -> Sha256.of(describe(usable.schema())));
  }

  /**
   * Where each reference led and what a custom metaschema made of each file count, beside the
   * texts.
   */
  private static String describe(Subschema root) {
    StringBuilder text = new StringBuilder();
    Map<Resource, Integer> numbers = new HashMap<>();
    Set<SchemaFile> files = new HashSet<>();
    for (Subschema schema : root.reach(keyword -> true)) {
      Resource resource = schema.resource();
      if (numbers.putIfAbsent(resource, numbers.size()) == null) {
        Dialect dialect = resource.dialect();
        text.append(dialect.draft())
            .append(new TreeSet<>(dialect.without()))
            .append(dialect.assertsFormat());
      }
      if (files.add(resource.file())) {
        text.append(resource.file().document().source().text()).append(SEPARATOR);
      }
      text.append(numbers.get(resource)).append(':').append(schema.node().start()).append(' ');
    }
    return text.toString();
  }
}

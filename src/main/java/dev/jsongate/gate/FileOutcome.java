package dev.jsongate.gate;

import dev.jsongate.finding.Finding;
import dev.jsongate.report.Counts;
import dev.jsongate.schema.model.Subschema;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What the check of one file produces, while it runs. */
final class FileOutcome implements Consumer<Finding> {
  private final Counts tally = new Counts();
  private final Consumer<Finding> findings;
  private final SortedMap<String, Schemas.Usable> schemasUsed = new TreeMap<>();
  private final Set<Subschema> otherSchemas = new HashSet<>();
  private boolean cacheable = true;

  FileOutcome(Consumer<Finding> findings) {
    this.findings = findings;
  }

  @Override
  public void accept(Finding finding) {
    findings.accept(finding);
  }

  Counts tally() {
    return tally;
  }

  void count(Counts.Count count) {
    tally.add(count, 1);
  }

  void judgedBy(Schemas.Usable schema) {
    count(Counts.Count.VALIDATED);
    tally.addDocuments(schema.label(), 1);
    schemasUsed.put(schema.label(), schema);
  }

  /** Notes a schema that no URI stands for, such as one inside the checked file. */
  void judgedBy(Subschema schema) {
    count(Counts.Count.VALIDATED);
    otherSchemas.add(schema);
    cacheable = false;
  }

  Collection<Schemas.Usable> schemasUsed() {
    return schemasUsed.values();
  }

  Set<Subschema> otherSchemas() {
    return otherSchemas;
  }

  /** Notes that the result rests on more than the cache keeps track of. */
  void forbidCaching() {
    cacheable = false;
  }

  boolean isCacheable() {
    return cacheable && tally.of(Counts.Count.NOT_VALIDATED) == 0;
  }
}

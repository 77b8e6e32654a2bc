package dev.jsongate.transform.pipeline;

import static java.util.Objects.requireNonNull;

import dev.jsongate.convert.Input;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The passage of one input, or of one batch of its records, through the steps. */
final class Work {
  /** A pointer takes a search through the input, and no more findings than this are listed. */
  private static final int MOST_POINTERS = 1_000;

  /** The least that a field takes in memory. */
  private static final int BYTES_PER_FIELD = 32;

  private static final Pattern RECORD_INDEX = Pattern.compile("^/\\d+");

  private final Input input;
  private final Limits limits;
  private final Consumer<Finding> findings;
  private final Set<Span> faulted = new HashSet<>();
  private final List<Span> faultedByThisStep = new ArrayList<>();
  private int pointers;
  private long addedFields;

  Work(Input input, Limits limits, Consumer<Finding> findings) {
    this.input = input;
    this.limits = limits;
    this.findings = findings;
  }

  Document document() {
    return input.document();
  }

  boolean hasRecords() {
    return input.hasRecords();
  }

  Limits limits() {
    return limits;
  }

  /** A finding at the text that a key or value came from. */
  Finding at(Rule rule, JsonValue place, String message) {
    Finding finding = rule.at(document().span(place), message);
    if (pointers++ >= MOST_POINTERS) {
      return finding;
    }
    return finding.withPointer(shown(Pointers.of(place, input.root())));
  }

  /** As in the gate, pointers into JSON Lines start at the record. */
  String shown(String pointer) {
    return hasRecords() ? RECORD_INDEX.matcher(pointer).replaceFirst("") : pointer;
  }

  /**
   * What a later step finds in a value that an earlier one has faulted follows from that mistake.
   */
  void report(Finding finding) {
    Span span = requireNonNull(finding.span());
    if (!faulted.contains(span)) {
      faultedByThisStep.add(span);
      findings.accept(finding);
    }
  }

  void endStep() {
    faulted.addAll(faultedByThisStep);
    faultedByThisStep.clear();
  }

  /** Counts fields that the input lacks. A small one can ask for billions. */
  void grow(long fields, JsonValue cause) {
    addedFields += fields;
    if (addedFields > limits.largestDocument() / BYTES_PER_FIELD) {
      throw limits.tooLarge(document().span(cause), "the result");
    }
  }
}

package dev.jsongate.tool.transform.step;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.convert.Input;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The state of one input, or of one batch of its records, while it passes through the steps. */
public final class StepContext {
  /** Finding a pointer searches the input, and reports list no more findings than this. */
  private static final int MAX_POINTERS = 1_000;

  /** The least that a field takes in memory. */
  private static final int BYTES_PER_FIELD = 32;

  private static final Pattern RECORD_INDEX = Pattern.compile("^/\\d+");

  private final Input input;
  private final Limits limits;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Span> reportedByEarlierSteps = new HashSet<>();
  private int pointers;
  private long addedFields;

  public StepContext(Input input, Limits limits) {
    this.input = input;
    this.limits = limits;
  }

  public Document document() {
    return input.document();
  }

  public boolean hasRecords() {
    return input.hasRecords();
  }

  public InputTags tags() {
    return new InputTags(this);
  }

  public Limits limits() {
    return limits;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** A finding at the text that a key or value came from. */
  public Finding at(Rule rule, JsonValue origin, String message) {
    Finding finding = rule.at(document().span(origin), message);
    if (pointers++ >= MAX_POINTERS) {
      return finding;
    }
    return finding.withPointer(displayedPointer(Pointers.of(origin, input.root())));
  }

  /** As in {@code check}, a pointer into JSON Lines starts at the record. */
  public String displayedPointer(String pointer) {
    return hasRecords() ? RECORD_INDEX.matcher(pointer).replaceFirst("") : pointer;
  }

  /** Skips a value that an earlier step reported, since this finding would be a consequence. */
  public void report(Finding finding) {
    if (!reportedByEarlierSteps.contains(requireNonNull(finding.span()))) {
      findings.add(finding);
    }
  }

  public void endStep() {
    findings.stream()
        .filter(Finding::isError)
        .forEach(finding -> reportedByEarlierSteps.add(requireNonNull(finding.span())));
  }

  /** Enforces the size limit on new fields, since a small input can produce billions of them. */
  public void countAddedFields(long fields, JsonValue cause) {
    addedFields += fields;
    if (addedFields > limits.largestDocument() / BYTES_PER_FIELD) {
      throw limits.tooLarge(document().span(cause), "the result");
    }
  }
}

package dev.jsongate.document.parse.json;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Source;
import java.util.ArrayList;
import java.util.List;

/** Collects the errors of one pass over a text. */
final class SyntaxErrors {
  /** Bounds the memory that a large file of noise can take. */
  private static final int MOST = 50_000;

  /** Ends a pass early. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final Source source;
  private final boolean recovering;
  private final List<Finding> found = new ArrayList<>();
  private boolean structureInDoubt;

  /** A pass that isn't {@code recovering} only tells whether there is an error at all. */
  SyntaxErrors(Source source, boolean recovering) {
    this.source = source;
    this.recovering = recovering;
  }

  boolean recovering() {
    return recovering;
  }

  void add(SyntaxRule rule, int start, int end, String message, String help) {
    add(rule, finding(rule, start, end, message, help));
  }

  /** Adds an error that has several readings. The text's fixes rely on one, so they are dropped. */
  void addAmbiguous(SyntaxRule rule, int start, int end, String message, String help) {
    add(rule, start, end, message, help);
    doubtStructure();
  }

  /** Adds an error that is fixed by putting {@code replacement} in its place. */
  void addFixable(
      SyntaxRule rule, int start, int end, String message, String remedy, String replacement) {
    add(
        rule,
        finding(rule, start, end, message, remedy)
            .withFix(Fix.of(remedy, source.edit(start, end, replacement))));
  }

  /** Adds an error whose message starts with the offending text. */
  void addQuoting(SyntaxRule rule, int start, int end, String predicate, String help) {
    String text = Words.shorten(source.text().substring(start, end), 60);
    add(rule, finding(rule, start, end, text + " " + predicate, help).quoting(text));
  }

  /** Adds an error that concerns the bracket at {@code opener}. */
  void addWithOpener(SyntaxRule rule, int start, int end, String message, String help, int opener) {
    add(
        rule,
        finding(rule, start, end, message, help)
            .withRelated(source.span(opener, opener + 1), "it is opened here"));
  }

  private Finding finding(SyntaxRule rule, int start, int end, String message, String help) {
    if (!recovering || found.size() == MOST) {
      throw new Stop();
    }
    return rule.at(source.span(start, end), message, help);
  }

  private void add(SyntaxRule rule, Finding finding) {
    structureInDoubt |= rule.obscuresStructure();
    found.add(finding);
  }

  void doubtStructure() {
    structureInDoubt = true;
  }

  int count() {
    return found.size();
  }

  List<Finding> toList() {
    return structureInDoubt ? found.stream().map(finding -> finding.withFix(null)).toList() : found;
  }
}

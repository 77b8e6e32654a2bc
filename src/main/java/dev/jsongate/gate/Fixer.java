package dev.jsongate.gate;

import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.format.Style;
import dev.jsongate.parse.TextFile;
import dev.jsongate.source.Edit;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Locations;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.tree.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Applies the fixes of one file until none is left, and writes it once. */
final class Fixer {
  /** One round fixes the syntax and the next the form; more are needed only where fixes overlap. */
  private static final int MOST_ROUNDS = 8;

  private final Job job;
  private final Target target;
  private final Map<String, Integer> applied = new LinkedHashMap<>();

  Fixer(Job job, Target target) {
    this.job = job;
    this.target = target;
  }

  /**
   * Returns what was changed, for the log. A file that can't be read is left for the check to
   * report.
   */
  Optional<String> run() {
    if (!target.isNegativeTest()) {
      Guard.run(
          target.file(),
          job.limits(),
          this::failed,
          () ->
              MemoryBudget.OF_HEAP.within(TextFile.attributesOf(target.file()).size(), this::fix));
    }
    String changes =
        applied.entrySet().stream()
            .map(
                fix -> fix.getKey() + (fix.getValue() > 1 ? " (" + fix.getValue() + " times)" : ""))
            .collect(joining("; "));
    return applied.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "fixed "
                + Locations.relative(job.project().directory(), target.file())
                + ": "
                + changes);
  }

  private void failed(Finding reason) {
    applied.clear();
    job.shared().accept(reason);
  }

  private void fix() {
    Checks checks = job.checksOf(target).withoutSchema();
    TextFile original = TextFile.read(target.file(), job.limits());
    TextFile text = original;
    List<Finding> found = findings(text, checks);
    for (int round = 0;
        round < MOST_ROUNDS && found.stream().anyMatch(finding -> finding.fix() != null);
        round++) {
      Map<String, Integer> descriptions = new LinkedHashMap<>();
      TextFile fixed = apply(text, found, descriptions);
      List<Finding> remaining = findings(fixed, checks);
      if (!isSound(text, found, fixed, remaining, checks)) {
        break;
      }
      descriptions.forEach((description, count) -> applied.merge(description, count, Integer::sum));
      text = fixed;
      found = remaining;
    }
    write(original, text);
  }

  private void write(TextFile original, TextFile fixed) {
    try {
      if (!Arrays.equals(original.bytes(), fixed.bytes())) {
        SafeFiles.rewrite(target.file(), original.bytes(), fixed.bytes());
      }
    } catch (IOException e) {
      failed(ConfigRules.unwritable(target.file(), e));
    }
  }

  private List<Finding> findings(TextFile text, Checks checks) {
    List<Finding> found = new ArrayList<>();
    new FileCheck(job, target, checks, new FileOutcome(found::add)).run(text);
    found.removeIf(finding -> !target.file().equals(finding.file()));
    return found;
  }

  private TextFile apply(TextFile text, List<Finding> found, Map<String, Integer> descriptions) {
    Encoding encoding = text.encoding();
    NavigableMap<Integer, Edit> edits = new TreeMap<>();
    for (Finding finding : found) {
      Fix fix = finding.fix();
      if (fix instanceof Fix.Edits some
          && some.edits().stream().allMatch(edit -> fits(edit, edits))) {
        some.edits().forEach(edit -> edits.put(edit.start(), edit));
        descriptions.merge(fix.description(), 1, Integer::sum);
      } else if (fix instanceof Fix.Recode) {
        encoding = Encoding.PLAIN_UTF_8;
        descriptions.put(fix.description(), 1);
      }
    }
    return TextFile.of(
        target.file(),
        encoding.encode(Edit.apply(text.source().text(), List.copyOf(edits.values()))));
  }

  private static boolean fits(Edit edit, NavigableMap<Integer, Edit> taken) {
    Map.Entry<Integer, Edit> before = taken.floorEntry(edit.start());
    Integer after = taken.ceilingKey(edit.start());
    return (before == null || before.getValue().end() <= edit.start())
        && (after == null || (after >= edit.end() && after > edit.start()));
  }

  /**
   * A round may add no mistake of syntax, and where the text had none, it must keep every value and
   * comment.
   */
  private boolean isSound(
      TextFile text, List<Finding> found, TextFile fixed, List<Finding> remaining, Checks checks) {
    long before = found.stream().filter(finding -> finding.isIn(Family.SYNTAX)).count();
    long after = remaining.stream().filter(finding -> finding.isIn(Family.SYNTAX)).count();
    if (before > 0 || after > 0) {
      return after <= before;
    }
    boolean rounds =
        checks.form() != null && checks.form().round() && checks.form().style() == Style.JCS;
    return rounds || content(text).equals(content(fixed));
  }

  private List<String> content(TextFile text) {
    return Documents.in(text.source(), target.syntax(), job.limits()).stream()
        .map(document -> document.comments().size() + " " + Values.key(document.root()))
        .toList();
  }
}

package dev.jsongate.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.jsongate.check.format.ResolvedFormat;
import dev.jsongate.check.format.Style;
import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Values;
import dev.jsongate.engine.cache.CacheStore;
import dev.jsongate.engine.check.FileCheck;
import dev.jsongate.engine.check.Ignores;
import dev.jsongate.engine.check.PartReader;
import dev.jsongate.engine.check.PartRunner;
import dev.jsongate.engine.select.Project;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.engine.work.CrashBarrier;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Fix;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Edit;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Locations;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.TemporaryFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the fixes of each file until none is left, and writes the file once. */
record Fixer(List<FileCheck> checks, Project project, Limits limits) {
  /**
   * One round fixes the syntax and the next the formatting. More are needed only where fixes
   * overlap.
   */
  private static final int MOST_ROUNDS = 8;

  /** What came of one file. */
  private static final class Attempt {
    /** How often each fix was applied. */
    final Map<String, Integer> applied = new LinkedHashMap<>();

    /** Why the file, or the rest of it, was left as it is. */
    @Nullable String declined;

    @Nullable Finding failure;
  }

  /** Fixes the files, except negative tests and those that the store knows to be unchanged. */
  void fixAll(List<SelectedFile> selected, CacheStore store, Stages stages) {
    List<SelectedFile> files =
        withoutNegativeTests(
            selected.stream().filter(file -> store.knownChecksum(file.path()) == null).toList(),
            stages);
    files.stream()
        .map(SelectedFile::path)
        .filter(file -> !leavesRepository(file))
        .flatMap(file -> Stream.ofNullable(Locations.real(file).getParent()))
        .distinct()
        .forEach(TemporaryFiles::removeAbandoned);
    List<Attempt> attempts = stages.fileRunner().map(files, "fixed", this::attempt);
    for (int i = 0; i < files.size(); i++) {
      report(nameOf(files.get(i)), attempts.get(i), stages);
    }
  }

  private List<SelectedFile> withoutNegativeTests(List<SelectedFile> files, Stages stages) {

    Map<Boolean, List<SelectedFile>> isNegative =
        files.stream()
            .collect(
                Collectors.partitioningBy(file -> stages.selection().isNegativeTest(file.path())));
    List<String> names = requireNonNull(isNegative.get(true)).stream().map(this::nameOf).toList();
    if (!names.isEmpty()) {
      stages.log(
          "did not fix "
              + Words.list(names)
              + ": a file in a set with expect=invalid is never changed");
    }
    return requireNonNull(isNegative.get(false));
  }

  private String nameOf(SelectedFile file) {
    return Locations.relative(project.roots().top(), file.path());
  }

  /** Whether the file, or a directory above it, is a link that leads out of the repository. */
  private boolean leavesRepository(Path file) {
    Path real = Locations.real(file);
    Path base = project.roots().repository();
    if (real.startsWith(Locations.real(base))) {
      return false;
    }
    // A pattern may name a file outside on purpose. A link above both is not in the way then.
    while (!file.startsWith(base) && base.getParent() != null) {
      base = base.getParent();
    }
    return !real.equals(Locations.real(base).resolve(Locations.relative(base, file)));
  }

  private static void report(String name, Attempt attempt, Stages stages) {
    if (attempt.failure != null) {
      stages.collector().add(attempt.failure);
      return;
    }
    if (!attempt.applied.isEmpty()) {
      stages.log("fixed " + name + ": " + describe(attempt.applied));
    }
    if (attempt.declined != null) {
      stages.log(
          "did not fix "
              + (attempt.applied.isEmpty() ? "" : "the rest of ")
              + name
              + ": "
              + attempt.declined);
    }
  }

  private static String describe(Map<String, Integer> applied) {
    return applied.entrySet().stream()
        .map(fix -> fix.getKey() + (fix.getValue() > 1 ? " (" + fix.getValue() + " times)" : ""))
        .collect(joining("; "));
  }

  private Attempt attempt(SelectedFile file) {
    Attempt attempt = new Attempt();
    attempt.failure =
        CrashBarrier.runInMemory(file.path(), file::size, limits, () -> fix(file, attempt))
            .orElse(null);
    return attempt;
  }

  private void fix(SelectedFile file, Attempt attempt) {
    if (!new PartRunner(readerOf(file), checks).hasChecks()) {
      return;
    }
    TextFile original = TextFile.read(file.path(), limits);
    byte[] fixed = fixInRounds(file, original, attempt).bytes();
    if (Arrays.equals(original.bytes(), fixed)) {
      return;
    }
    if (leavesRepository(file.path())) {
      attempt.applied.clear();
      attempt.declined = "a link leads out of the repository, to " + Locations.real(file.path());
      return;
    }
    try {
      SafeFiles.rewrite(file.path(), original.bytes(), fixed);
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unwritable(file.path(), e));
    }
  }

  private TextFile fixInRounds(SelectedFile file, TextFile original, Attempt attempt) {
    TextFile text = original;
    List<Finding> found = findings(file, text);
    for (int round = 0; found.stream().anyMatch(finding -> finding.fix() != null); round++) {
      if (round == MOST_ROUNDS) {
        attempt.declined = "fixes are left after " + MOST_ROUNDS + " rounds; run fix again";
        return text;
      }
      Map<String, Integer> descriptions = new LinkedHashMap<>();
      TextFile fixed = apply(file.path(), text, found, descriptions);
      List<Finding> remaining = findings(file, fixed);
      if (!isSound(file, text, found, fixed, remaining)) {
        attempt.declined = "the fix would add a syntax error, or change a value or a comment";
        return text;
      }
      descriptions.forEach(
          (description, count) -> attempt.applied.merge(description, count, Integer::sum));
      text = fixed;
      found = remaining;
    }
    attempt.declined = obstacleIn(found);
    return text;
  }

  /** Names the error that has no fix. An error that obscures the structure blocks all others. */
  private static @Nullable String obstacleIn(List<Finding> unfixed) {
    return unfixed.stream()
        .filter(finding -> finding.isIn(Family.SYNTAX) || finding.isIn(Family.FORMAT))
        .max(Comparator.comparing(SyntaxRule::obscuresStructure))
        .map(
            error ->
                error.rule().id()
                    + " in line "
                    + requireNonNull(error.span()).from().line()
                    + " has no safe fix; correct it by hand")
        .orElse(null);
  }

  private PartReader readerOf(SelectedFile file) {
    return new PartReader(file, limits, project.roots().repository());
  }

  private List<Finding> findings(SelectedFile file, TextFile text) {
    List<Finding> found = new ArrayList<>();
    new PartRunner(readerOf(file), checks.stream().filter(FileCheck::offersFixes).toList())
        .run(text, result -> found.addAll(result.findings()));
    Ignores ignores = Ignores.in(text.source(), file.syntax(), limits);
    found.removeIf(
        finding ->
            !file.path().equals(finding.file())
                || !file.options().rules().isOn(finding.rule())
                || !ignores.hiding(finding).isEmpty());
    return found;
  }

  private static TextFile apply(
      Path file, TextFile text, List<Finding> found, Map<String, Integer> descriptions) {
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
        file, encoding.encode(Edit.apply(text.source().text(), List.copyOf(edits.values()))));
  }

  private static boolean fits(Edit edit, NavigableMap<Integer, Edit> taken) {
    Map.Entry<Integer, Edit> before = taken.floorEntry(edit.start());
    Integer after = taken.ceilingKey(edit.start());
    return (before == null || before.getValue().end() <= edit.start())
        && (after == null || (after >= edit.end() && after > edit.start()));
  }

  /**
   * A round may add no syntax error. If the text had none, it must keep every value and comment.
   */
  private boolean isSound(
      SelectedFile file,
      TextFile text,
      List<Finding> found,
      TextFile fixed,
      List<Finding> remaining) {
    long before = found.stream().filter(finding -> finding.isIn(Family.SYNTAX)).count();
    long after = remaining.stream().filter(finding -> finding.isIn(Family.SYNTAX)).count();
    if (before > 0 || after > 0) {
      return after <= before;
    }
    ResolvedFormat format = file.options().format().resolve();
    return (format.round() && format.style() == Style.JCS)
        || content(file, text).equals(content(file, fixed));
  }

  private List<String> content(SelectedFile file, TextFile text) {
    return readerOf(file).read(text, true).parts().stream()
        .flatMap(part -> part.parsed().documents().stream())
        .map(document -> document.comments().size() + " " + Values.key(document.root()))
        .toList();
  }
}

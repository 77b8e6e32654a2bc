package dev.jsongate.engine.check;

import dev.jsongate.document.parse.ArrayChunk;
import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.json.SimpleJsonScanner;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Counts;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the checks of one file over its text, or over one chunk of its text after another. */
public final class PartRunner {
  private final PartReader reader;
  private final List<FileCheck.PartCheck> checks = new ArrayList<>();
  private boolean started;

  public PartRunner(PartReader reader, List<FileCheck> fileChecks) {
    this.reader = reader;
    for (FileCheck check : fileChecks) {
      FileCheck.PartCheck prepared = check.prepare(reader.file());
      if (prepared != null) {
        checks.add(prepared);
      }
    }
  }

  /** Whether any check applies to the file. */
  public boolean hasChecks() {
    return !checks.isEmpty();
  }

  /** The values that the results depend on, apart from the module, the content and their inputs. */
  public List<Object> key() {
    SelectedFile file = reader.file();
    return List.of(
        file, checks, file.group().isPreset() && reader.templates().isInChart(file.path()));
  }

  /** Hands over each result as soon as it exists, so that a later failure loses none. */
  public void run(TextFile text, Consumer<CheckResult> results) {
    PartReader.Parts read = reader.read(text, !started);
    started = true;
    run(read, results);
  }

  /** What keeps a large root array from being checked in chunks, or null if nothing does. */
  public @Nullable String needsWholeArray(Span opener) {
    SelectedFile file = reader.file();
    if (file.syntax() != Syntax.JSON) {
      return "the syntax " + Words.of(file.syntax());
    }
    if (file.filtering().filter() != null) {
      return "resource filtering";
    }
    if (file.sets().stream().anyMatch(FileSet::expectsInvalid)) {
      return "expect=invalid";
    }
    for (FileCheck.PartCheck check : checks) {
      String cause = check.needsWholeArray(opener);
      if (cause != null) {
        return cause;
      }
    }
    return null;
  }

  /** Checks a well-formed chunk of a large root array. */
  public void run(ArrayChunk chunk, Consumer<CheckResult> results) {
    run(reader.read(chunk), results);
  }

  /** Checks a file that has syntax errors, and starts with this text. */
  public void runMalformed(TextFile start, List<Finding> errors, Consumer<CheckResult> results) {
    run(reader.readMalformed(start, errors), results);
  }

  private void run(PartReader.Parts read, Consumer<CheckResult> results) {
    results.accept(read.result());
    for (Part part : read.parts()) {
      for (FileCheck.PartCheck check : checks) {
        results.accept(check.run(part));
      }
    }
  }

  /**
   * The fast path: the results from the bytes alone, with no tree. It gives null unless the file is
   * simple JSON in which no check can find anything.
   */
  public @Nullable List<CheckResult> runOnBytes(Bytes content) {
    SelectedFile file = reader.file();
    if (file.markup() != null
        || file.syntax() != Syntax.JSON
        || file.filtering().filter() != null
        || !allHaveFastPath()
        || !SimpleJsonScanner.is(content, reader.limits())) {
      return null;
    }
    List<CheckResult> results = new ArrayList<>();
    for (FileCheck.PartCheck check : checks) {
      CheckResult result = check.runOnSimpleJson(content);
      if (result == null) {
        return null;
      }
      results.add(result);
    }
    results.get(0).counts().add(Counts.Count.DOCUMENTS, file.isSchema() ? 0 : 1);
    return results;
  }

  /** The linter is the first check, and is asked last, because it loads its rules to answer. */
  private boolean allHaveFastPath() {
    for (int i = checks.size() - 1; i >= 0; i--) {
      if (!checks.get(i).hasFastPath()) {
        return false;
      }
    }
    return true;
  }
}

package dev.jsongate.gate;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** Keeps one file's trouble from ending the run. */
final class Guard {
  private Guard() {}

  static void run(Path file, Limits limits, Consumer<Finding> findings, Runnable work) {
    try {
      work.run();
    } catch (FindingException e) {
      findings.accept(e.finding());
    } catch (OutOfMemoryError e) {
      // Large files take turns, so what filled the heap was this one's, and is garbage by now.
      findings.accept(limits.outOfMemory(Span.wholeFile(file), "the file").finding());
    } catch (StackOverflowError e) {
      findings.accept(
          limits
              .exceeded(
                  Limit.DEPTH, Span.wholeFile(file), "nesting and references go too deep together")
              .finding());
    } catch (RuntimeException e) {
      String where =
          Arrays.stream(e.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("dev.jsongate."))
              .findFirst()
              .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
              .orElse("");
      findings.accept(
          ConfigRules.INTERNAL_ERROR
              .at(
                  Span.wholeFile(file),
                  "jsongate failed on this file with " + e.getClass().getSimpleName() + where)
              .withHelp(
                  "please report it, with the file if you can; until it is fixed, exclude the"
                      + " file"));
    }
  }
}

package dev.jsongate.engine.work;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Turns a failure in the work on one file into a finding, so that the run can go on. */
public final class CrashBarrier {
  private CrashBarrier() {}

  /** Runs the work, and returns the finding that ended it, if it didn't finish. */
  public static Optional<Finding> run(Path file, Limits limits, Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (FindingException e) {
      return Optional.of(e.finding());
    } catch (OutOfMemoryError e) {
      // Large files take turns, so what filled the heap was this file's, and is garbage by now.
      return Optional.of(limits.outOfMemory(Span.wholeFile(file), "the file").finding());
    } catch (StackOverflowError e) {
      return Optional.of(
          limits
              .exceeded(
                  Limit.DEPTH, Span.wholeFile(file), "nesting and references together are too deep")
              .finding());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return Optional.of(internalError(file, e));
    }
  }

  /** The exception's message is omitted, because it may quote a secret. */
  private static Finding internalError(Path file, RuntimeException cause) {
    String where =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.jsongate."))
            .findFirst()
            .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return ConfigRules.INTERNAL_ERROR
        .at(
            Span.wholeFile(file),
            "jsongate failed on this file with " + cause.getClass().getSimpleName() + where)
        .withHelp(
            "please report this bug, with the file if you can; until it is fixed, exclude the"
                + " file");
  }
}

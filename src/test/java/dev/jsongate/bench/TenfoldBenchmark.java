package dev.jsongate.bench;

import java.io.IOException;
import java.util.List;

/**
 * Repeats the work of {@link RealFilesBenchmark} with ten times the files. A factor of at most 10
 * means that the time grows no more than linearly, and three rounds are enough to show that.
 */
record TenfoldBenchmark(Workspace workspace) {
  void print() throws IOException, InterruptedException {
    System.out.printf("%n| Work | Time | With ten times the files | Factor |%n|---|---|---|---|%n");
    rowAndRepeat("`check`, 20 files", RealFiles.FEW, "check");
    rowAndRepeat("`schema-validate`, 10,010 JSON files", RealFiles.MANY, "schema-validate");
    row("The same files as YAML", RealFiles.MANY_AS_YAML, "schema-validate");
    row("`canonicalize`, the JSON files", RealFiles.MANY, "canonicalize");
  }

  private Command bareMaven() throws IOException {
    return Command.bareMaven(RealFiles.FEW.project(workspace));
  }

  private void rowAndRepeat(String work, RealFiles files, String goal)
      throws IOException, InterruptedException {
    row(work, files, goal);
    row(
        "The same again, nothing changed",
        files.jsongate(workspace, goal).again(),
        files.tenfold().jsongate(workspace, goal).again());
  }

  private void row(String work, RealFiles files, String goal)
      throws IOException, InterruptedException {
    row(work, files.jsongate(workspace, goal), files.tenfold().jsongate(workspace, goal));
  }

  private void row(String work, Command once, Command tenfold)
      throws IOException, InterruptedException {
    Timings timings = Timings.measure(List.of(bareMaven(), once, tenfold), 3);
    double small = timings.median(once) - timings.median(bareMaven());
    double large = timings.median(tenfold) - timings.median(bareMaven());
    System.out.printf("| %s | %.2f s | %.2f s | %.1f |%n", work, small, large, large / small);
  }
}

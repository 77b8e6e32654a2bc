package dev.jsongate.bench;

import java.io.IOException;
import java.util.List;

/**
 * Repeats the work of {@link RealFilesBenchmark} with ten times the files. A factor of at most 10
 * means that the time grows no more than linearly, and one run of each is enough to show that.
 */
record TenfoldBenchmark(Workspace workspace) {
  void print() throws IOException, InterruptedException {
    double bare = Timings.measure(List.of(bareMaven()), 3).median(bareMaven());
    System.out.printf("%n| Work | Time | With ten times the files | Factor |%n|---|---|---|---|%n");
    rowAndRepeat("`check`, 20 files", RealFiles.FEW, "check", bare);
    rowAndRepeat("`schema-validate`, 10,010 JSON files", RealFiles.MANY, "schema-validate", bare);
    row("The same files as YAML", RealFiles.MANY_AS_YAML, "schema-validate", bare);
    row("`canonicalize`, the JSON files", RealFiles.MANY, "canonicalize", bare);
  }

  private Command bareMaven() throws IOException {
    return Command.bareMaven(RealFiles.FEW.project(workspace));
  }

  private void rowAndRepeat(String work, RealFiles files, String goal, double bare)
      throws IOException, InterruptedException {
    row(work, files, goal, bare);
    row(
        "The same again, nothing changed",
        files.jsongate(workspace, goal).again(),
        files.tenfold().jsongate(workspace, goal).again(),
        bare);
  }

  private void row(String work, RealFiles files, String goal, double bare)
      throws IOException, InterruptedException {
    row(work, files.jsongate(workspace, goal), files.tenfold().jsongate(workspace, goal), bare);
  }

  private static void row(String work, Command once, Command tenfold, double bare)
      throws IOException, InterruptedException {
    double small = once.seconds() - bare;
    double large = tenfold.seconds() - bare;
    System.out.printf("| %s | %.2f s | %.2f s | %.1f |%n", work, small, large, large / small);
  }
}

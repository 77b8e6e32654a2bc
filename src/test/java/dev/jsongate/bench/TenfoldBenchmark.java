package dev.jsongate.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Times each kind of work at one size and at ten times that size. A factor of at most 10 means that
 * the time grows no more than linearly.
 */
record TenfoldBenchmark(Workspace workspace, int rounds) {
  void print() throws IOException, InterruptedException {
    System.out.printf("%n| Work | Time | At ten times the size | Factor |%n|---|---|---|---|%n");
    List<Workload> workloads = new ArrayList<>(new CheckWorkloads(workspace).all());
    workloads.addAll(new ToolWorkloads(workspace).all());
    workloads.add(ofRealFiles("`check`, %,d real files", RealFiles.FEW, "check"));
    workloads.add(ofRealFiles("`schema-validate`, %,d", RealFiles.MANY, "schema-validate"));
    workloads.add(ofRealFiles("The same as YAML, %,d", RealFiles.MANY_AS_YAML, "schema-validate"));
    workloads.add(ofRealFiles("`canonicalize`, %,d", RealFiles.MANY, "canonicalize"));
    for (Workload workload : workloads) {
      row(workload);
    }
  }

  private Workload ofRealFiles(String description, RealFiles files, String goal) {
    return new Workload(
        description, files.fileCount(), size -> files.withCount(size).jsongate(workspace, goal));
  }

  private void row(Workload workload) throws IOException, InterruptedException {
    Command once = workload.maker().of(workload.size());
    Command tenfold = workload.maker().of(10 * workload.size());
    Command bare = Command.bareMaven(once.project());
    Timings timings = Timings.measure(List.of(bare, once, tenfold), rounds);
    double small = timings.median(once) - timings.median(bare);
    double large = timings.median(tenfold) - timings.median(bare);
    System.out.printf(
        "| %s | %.1f s | %.1f s | %.1f |%n",
        workload.description().formatted(workload.size()), small, large, large / small);
  }
}

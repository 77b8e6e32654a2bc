package dev.jsongate.bench;

import java.io.IOException;
import java.util.List;

/** Measures {@code check} on the {@link GrowthProjects}. */
final class GrowthBenchmark {
  private final GrowthProjects projects;
  private final int rounds;

  GrowthBenchmark(Workspace workspace, int rounds) {
    this.projects = new GrowthProjects(workspace);
    this.rounds = rounds;
  }

  void print() throws IOException, InterruptedException {
    wholeRuns();
    costPerUnit();
  }

  private void wholeRuns() throws IOException, InterruptedException {
    HeapTable table = new HeapTable(1);
    String schemas = "no findings in " + GrowthProjects.SCHEMAS;
    table.row(
        "2,000 schemas that refer to each other in cycles",
        "256m",
        check(projects.linkedSchemas(true)).printing(schemas));
    table.row(
        "The same without cycles", "256m", check(projects.linkedSchemas(false)).printing(schemas));
    for (int megabytes : List.of(21, 600)) {
      table.row(
          "A root array of " + megabytes + " MB whose last record is invalid",
          "256m",
          check(projects.arrayWithInvalidRecord(megabytes)).failingWith("[schema/required]"));
    }
    table.row(
        "10,000 misspelled values against an enum of 5,000",
        "256m",
        check(projects.enumMisses()).failingWith("10000 errors"));
    table.row(
        "10,000 misspelled keys against 5,000 properties",
        "256m",
        check(projects.keyMisses()).failingWith("10000 errors"));
    table.row(
        "5,000 misspelled references to 5,000 definitions",
        "256m",
        check(projects.referenceMisses()).failingWith("5000 errors"));
  }

  private void costPerUnit() throws IOException, InterruptedException {
    Command withCatalog = check(projects.catalog(true)).printing("no findings");
    Command withoutCatalog = check(projects.catalog(false)).printing("no findings");
    Command modules = check(projects.modules()).printing("no findings");
    Command bareModules = Command.bareMaven(modules.project());
    Timings timings =
        Timings.measure(
            List.of(withCatalog, withoutCatalog, bareModules, modules, modules.again()), rounds);
    double bare = timings.median(bareModules);
    System.out.printf("%n| Input | Added time |%n|---|---|%n");
    System.out.printf(
        "| A catalog of 1,400 entries, for 2,000 files | %.2f ms a file |%n",
        (timings.median(withCatalog) - timings.median(withoutCatalog))
            * 1e3
            / GrowthProjects.CATALOG_FILES);
    System.out.printf(
        "| 120 modules with one file each | %.1f ms a module |%n",
        (timings.median(modules) - bare) * 1e3 / GrowthProjects.MODULES);
    System.out.printf(
        "| The same again, nothing changed | %.1f ms a module |%n",
        (timings.median(modules.again()) - bare) * 1e3 / GrowthProjects.MODULES);
  }

  private static Command check(Project project) {
    return Command.jsongate(project, "check");
  }
}

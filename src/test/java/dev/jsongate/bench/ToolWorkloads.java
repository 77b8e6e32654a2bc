package dev.jsongate.bench;

import dev.jsongate.document.tree.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Random;

/** The work of the goals that write files. */
record ToolWorkloads(Workspace workspace) {

  private static final String PIPELINE =
      """
      {"version": 2, "to": "csv",
       "steps": [{"op": "select", "paths": ["$.items[*]"]}, {"op": "clean"}, {"op": "flatten"}]}
      """;

  List<Workload> all() {
    return List.of(
        new Workload(
            "`transform`, %,d orders to CSV",
            1_000, n -> onOrders(n, "transform", "<pipeline>pipeline.json</pipeline>", "")),
        new Workload(
            "`infer`, %,d orders",
            1_000, n -> onOrders(n, "infer", "", "<output>target/order.json</output>")),
        new Workload(
            "`seal`, %,d orders", 1_000, n -> onOrders(n, "seal", "<sealed>true</sealed>", "")),
        new Workload("`diff`, two arrays of %,d orders", 500, this::diff),
        new Workload("`schema-docs`, %,d versions", 20, this::documentation),
        new Workload("`samples`, %,d required properties", 160, this::samples));
  }

  private Command onOrders(int count, String goal, String ofSet, String ofGoal) throws IOException {
    String fileSets =
        "<fileSets><fileSet><includes>data/**/*.json</includes>%s</fileSet></fileSets>"
            .formatted(ofSet);
    Project project =
        workspace.project(
            goal + "-" + count,
            Workspace.pom(fileSets + ofGoal),
            files -> Orders.write(files.write("pipeline.json", PIPELINE), count));
    return Command.jsongate(project, goal).printing(count + " ");
  }

  /** Every tenth order is another in the second array. */
  private Command diff(int count) throws IOException {
    Project project =
        workspace.project(
            "diff-" + count,
            Workspace.pom("<from>a.json</from><to>b.json</to><patch>target/patch.json</patch>"),
            files ->
                files
                    .write("a.json", Generated.array(count, i -> order(i, i)))
                    .write("b.json", Generated.array(count, i -> order(i, i % 10 == 0 ? ~i : i))));
    return Command.jsongate(project, "diff").printing("[diff/");
  }

  private static String order(int number, long seed) {
    return JsonWriter.pretty(Orders.order(number, new Random(seed)));
  }

  private Command documentation(int versions) throws IOException {
    return Command.jsongate(Generated.family(workspace, versions), "schema-docs")
        .printing("no findings");
  }

  private Command samples(int properties) throws IOException {
    Project project =
        workspace.project(
            "samples-" + properties,
            Workspace.pom(Generated.SCHEMAS),
            files -> files.write("schemas/wide.json", Generated.closedObject(properties, "key")));
    return Command.jsongate(project, "samples").printing("no findings");
  }
}

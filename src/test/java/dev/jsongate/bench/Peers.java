package dev.jsongate.bench;

import dev.jsongate.source.Locations;
import dev.jsongate.testing.Corpora;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times us and our peers in interleaved rounds. A Maven tool's figure is what it adds to a bare
 * {@code mvn -o validate}.
 */
final class Peers {
  private static final int ROUNDS = 5;
  private static final String CLEAN = "no findings in 1000";

  private record Row(String work, Command ours, String peer, List<Command> theirs, double target) {}

  private final Workload workload;
  private final Map<Command, List<Double>> times = new LinkedHashMap<>();

  Peers(Workload workload) {
    this.workload = workload;
  }

  void print() throws IOException, InterruptedException {
    Path many = workload.orders(10_000);
    Command bare = Command.maven(many, "", "validate");
    List<Row> rows = rows(workload.orders(50), many);
    times.put(bare, new ArrayList<>());
    for (Row row : rows) {
      Stream.concat(Stream.of(row.ours()), row.theirs().stream())
          .forEach(command -> times.putIfAbsent(command, new ArrayList<>()));
    }
    for (int round = 0; round <= ROUNDS; round++) {
      for (Command command : times.keySet()) {
        if (round == 0 || command.keepsTarget()) {
          command.prepare();
        }
        if (round > 0) {
          times.get(command).add(command.seconds());
        }
      }
    }
    System.out.printf(
        "%nBare Maven: %.2f s%n%n| Work | jsongate | Peer | Its time | Ratio | Target"
            + " |%n|---|---|---|---|---|---|%n",
        Command.median(times.get(bare)));
    for (Row row : rows) {
      double ours = added(row.ours(), bare);
      double theirs = row.theirs().stream().mapToDouble(command -> added(command, bare)).sum();
      System.out.printf(
          "| %s | %.2f s | %s | %.2f s | %.2f | %.2f |%n",
          row.work(), ours, row.peer(), theirs, ours / theirs, row.target());
    }
  }

  private double added(Command command, Command bare) {
    return Command.median(times.get(command))
        - (command.words().get(0).equals("mvn") ? Command.median(times.get(bare)) : 0);
  }

  private List<Row> rows(Path few, Path many) throws IOException, InterruptedException {
    Command.of(
            workload.directory(),
            "",
            "npm install --prefix tools --silent @biomejs/biome@2.6.11"
                + " @sourcemeta/jsonschema@16.11.0")
        .seconds();
    String biome = binary("@biomejs", "biome");
    Command lint = Command.of(many, "", biome + " lint data");
    Command format =
        Command.of(
            many, "", biome + " format --indent-style=space --json-formatter-expand=always data");
    Command validate =
        Command.of(
            many,
            "",
            binary("@sourcemeta", "jsonschema") + " validate --fast order.schema.json data");
    Command spotless = Command.maven(many, "", "validate -Pspotless");
    return List.of(
        new Row(
            "`check` with a style, 50 files",
            ours(few, "check", "no findings in 51"),
            "yaml-json-validator",
            List.of(Command.maven(few, "", "validate -Pyaml-json-validator")),
            0.7),
        new Row(
            "`schema-validate`, 10,000 files",
            ours(many, "schema-validate", CLEAN),
            "yaml-json-validator",
            List.of(Command.maven(many, "", "validate -Pyaml-json-validator")),
            0.35),
        new Row(
            "`canonicalize`, 10,000 files",
            ours(many, "canonicalize", CLEAN),
            "Spotless",
            List.of(spotless),
            0.5),
        new Row(
            "`lint`, 10,000 files", ours(many, "lint", CLEAN), "`biome lint`", List.of(lint), 0.8),
        new Row(
            "`check`, 10,000 files",
            ours(many, "check", CLEAN),
            "`biome lint`, `biome format` and Sourcemeta",
            List.of(lint, format, validate),
            0.6),
        new Row(
            "`check` again, nothing changed",
            ours(many, "check", CLEAN).again(),
            "Spotless again",
            List.of(spotless.again()),
            0.5),
        new Row(
            "`schema-validate`, 10,000 files",
            ours(many, "schema-validate", CLEAN),
            "Sourcemeta `validate --fast`",
            List.of(validate),
            1));
  }

  private static Command ours(Path project, String goal, String expected) {
    return Command.maven(project, expected, "validate -Pjsongate -Dgoal=" + goal);
  }

  /** The native binary for this system, without npm's launcher. */
  private String binary(String scope, String start) {
    String system = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
    String processor = System.getProperty("os.arch").equals("aarch64") ? "arm64" : "x(86_)?64";
    return Corpora.files(workload.directory().resolve("tools/node_modules/" + scope)).stream()
        .filter(
            file ->
                Files.isExecutable(file)
                    && Locations.name(file).startsWith(start)
                    && file.toString().matches(".*" + system + "-" + processor + "(/.*)?"))
        .findFirst()
        .orElseThrow()
        .toString();
  }
}

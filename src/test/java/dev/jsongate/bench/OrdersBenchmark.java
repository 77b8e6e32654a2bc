package dev.jsongate.bench;

import java.io.IOException;
import java.util.List;

/** Compares jsongate with other tools on uniform files under one small schema. */
record OrdersBenchmark(Workspace workspace, int rounds) {
  void print() throws IOException, InterruptedException {
    Project few = Orders.project(workspace, 50);
    Project many = Orders.project(workspace, 10_000);
    PeerTools tools = new PeerTools(workspace);
    Command lint = Command.of(many, tools.biome() + " lint data");
    Command format =
        Command.of(
            many,
            tools.biome() + " format --indent-style=space --json-formatter-expand=always data");
    Command sourcemeta =
        Command.of(many, tools.sourcemeta() + " validate --fast order.schema.json data");
    Command spotless = Command.maven(many, "validate -Pspotless");
    new PeerTable()
        .row(
            "`check` with a style, 50 files",
            Command.jsongate(few, "check").printing("no findings in 51"),
            "yaml-json-validator",
            List.of(Command.maven(few, "validate -Pyaml-json-validator")),
            0.7)
        .row(
            "`schema-validate`, 10,000 files",
            ours(many, "schema-validate"),
            "yaml-json-validator",
            List.of(Command.maven(many, "validate -Pyaml-json-validator")),
            0.35)
        .row(
            "`canonicalize`, 10,000 files",
            ours(many, "canonicalize"),
            "Spotless",
            List.of(spotless),
            0.5)
        .row("`lint`, 10,000 files", ours(many, "lint"), "`biome lint`", List.of(lint), 0.8)
        .row(
            "`check`, 10,000 files",
            ours(many, "check"),
            "`biome lint`, `biome format` and Sourcemeta",
            List.of(lint, format, sourcemeta),
            0.6)
        .row(
            "`check` again, nothing changed",
            ours(many, "check").again(),
            "Spotless again",
            List.of(spotless.again()),
            0.5)
        .row(
            "`schema-validate`, 10,000 files",
            ours(many, "schema-validate"),
            "Sourcemeta `validate --fast`",
            List.of(sourcemeta),
            1)
        .print(rounds);
  }

  private static Command ours(Project project, String goal) {
    return Command.jsongate(project, goal).printing("no findings in 1000");
  }
}

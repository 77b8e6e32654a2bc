package dev.jsongate.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Times the README's configuration on the kinds of project that it is meant for. */
record GateBenchmark(Workspace workspace, int rounds) {

  private static final int API_RESOURCES = 540;
  private static final int MANIFEST_FILES = 500;

  void print() throws IOException, InterruptedException {
    GateProjects projects = new GateProjects(workspace);
    Command spring =
        Command.jsongate(projects.springBoot(3), "check").printing("no findings in 3 files");
    new PeerTable()
        .row("A Spring Boot application", spring, "The bare Maven run", List.of(), 1.5)
        .row("The same again, nothing changed", spring.again(), "The same", List.of(), 0.9)
        .print(rounds);

    PeerTools tools = new PeerTools(workspace);
    Project api = projects.openApi(API_RESOURCES);
    Project manifests = projects.manifests(MANIFEST_FILES);
    new PeerTable()
        .row(
            "An OpenAPI description of %.1f MB"
                .formatted(Files.size(api.directory().resolve("openapi.json")) / 1e6),
            Command.jsongate(api, "check").printing("no findings in 1 file"),
            "`redocly lint`",
            List.of(Command.of(api, tools.redocly() + " lint openapi.json").printing("is valid")),
            0.5)
        .row(
            "1,500 Kubernetes documents",
            Command.jsongate(manifests, "check").printing("1500 documents validated"),
            "`yamllint`",
            List.of(Command.of(manifests, tools.yamllint() + " deploy")),
            0.5)
        .print(rounds);
  }
}

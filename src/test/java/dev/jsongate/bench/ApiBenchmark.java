package dev.jsongate.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Compares two versions of a large OpenAPI description, with jsongate and with openapi-diff. */
record ApiBenchmark(Workspace workspace, int rounds) {
  private static final int RESOURCES = 460;
  private static final int EDIT_EVERY = 20;
  private static final String HEAP = "512m";

  void print() throws IOException, InterruptedException {
    String pom =
        Workspace.pom(
                "<schemas><schema>api.json</schema></schemas><compatibility><against>dir:old</against></compatibility>")
            .replace("</profiles>", Workspace.resource("openapi-diff-profile.xml") + "</profiles>");
    Project project =
        workspace.project(
            "api",
            pom,
            files ->
                files
                    .write("old/api.json", description(false))
                    .write("api.json", description(true)));
    Command ours =
        Command.jsongate(project, "versioned-compatibility-check")
            .failingWith(RESOURCES / EDIT_EVERY + " errors");
    Command theirs =
        Command.maven(project, "validate -Popenapi-diff")
            .failingWith("broke backward compatibility");
    double megabytes = Files.size(project.directory().resolve("api.json")) / 1e6;
    new PeerTable()
        .row(
            "Comparing two OpenAPI descriptions of %.1f MB".formatted(megabytes),
            ours.inHeap(HEAP),
            "openapi-diff",
            List.of(theirs.inHeap(HEAP)),
            1)
        .print(rounds);
  }

  /** In the new version, some resources get an optional property, and others a shorter name. */
  private static String description(boolean isNew) throws IOException {
    List<String> paths = new ArrayList<>();
    List<String> schemas = new ArrayList<>();
    for (int i = 0; i < RESOURCES; i++) {
      paths.add(Workspace.resource("api-paths.txt").replace("@n@", Integer.toString(i)));
      schemas.add(
          Workspace.resource("api-schemas.txt")
              .replace("@n@", Integer.toString(i))
              .replace("@parent@", Integer.toString(i / 4))
              .replace("@maxLength@", isNew && i % EDIT_EVERY == 0 ? "50" : "100")
              .replace(
                  "@added@",
                  isNew && i % EDIT_EVERY == 1 ? "\"note\": {\"type\": \"string\"}," : ""));
    }
    return """
    {"openapi": "3.0.3", "info": {"title": "Resources", "version": "1.0.0"},
     "paths": {%s},
     "components": {"schemas": {%s}}}
    """
        .formatted(String.join(",", paths), String.join(",", schemas));
  }
}
